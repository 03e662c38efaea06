using System.CommandLine;
using System.Reflection;
using Keepscore.Generator;

namespace Keepscore.Benchmarks.Speed;

/// <summary>Times the published program on made-up industries, beside a baseline that only moves the data.</summary>
internal static class SpeedCommand
{
    public static readonly Option<int> Companies = AtLeast(
        10,
        "--companies",
        "The number of companies at full size.",
        MadeUpIndustry.Full.Size
    );
    private static readonly Option<int> Threads = AtLeast(
        1,
        "--threads",
        "The threads of both keepscore and the baseline.",
        Environment.ProcessorCount
    );
    private static readonly Option<int> Repeat = AtLeast(
        1,
        "--repeat",
        "Run each this many times, and give the median.",
        1
    );
    private static readonly Option<bool> Tenth = new("--tenth") { Description = "Also time a tenth of the companies." };
    private static readonly Option<bool> Tenfold = new("--tenfold")
    {
        Description = "Also time IEE and statement rows alone, at full size and at ten times the companies.",
    };
    public static readonly Option<FileInfo?> Executable = new("--program")
    {
        Description = "A keepscore executable to time, instead of publishing this checkout's.",
    };

    public static Command Create()
    {
        var command = new Command(
            "speed",
            "Time a whole run by stage, with peak memory, against DuckDB copying the same data."
        )
        {
            Companies,
            Tenth,
            Tenfold,
            Threads,
            Repeat,
            Executable,
        };
        command.SetAction(Measure);
        return command;
    }

    private static void Measure(ParseResult given)
    {
        var full = new MadeUpIndustry(given.GetValue(Companies));
        var ieeOnly = full with { IeeAndStatementsOnly = true };
        (string Name, MadeUpIndustry Industry, bool Wanted)[] sizes =
        [
            ("tenth", full with { Size = full.Size / 10 }, given.GetValue(Tenth)),
            ("full", full, true),
            ("IEE only", ieeOnly, given.GetValue(Tenfold)),
            ("IEE tenfold", ieeOnly with { Size = full.Size * 10 }, given.GetValue(Tenfold)),
        ];
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("keepscore-speed-");
        try
        {
            var bench = new Bench(
                given.GetValue(Executable)?.FullName ?? Publish(scratch),
                scratch,
                given.GetValue(Threads),
                given.GetValue(Repeat)
            );
            SpeedReport.Print(
                Console.Out,
                [.. sizes.Where(size => size.Wanted).Select(size => bench.Measure(size.Name, size.Industry))],
                bench
            );
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    public static string Publish(DirectoryInfo scratch)
    {
        Console.Error.WriteLine("Publishing keepscore with ReadyToRun");
        string project = typeof(SpeedCommand)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "WorkerProject")
            .Value!;
        string folder = scratch.CreateSubdirectory("program").FullName;

        // Build servers would outlive the build, and compete with what is being timed.
        TimedProcess.Run(
            "dotnet",
            "publish",
            project,
            "-c",
            "Release",
            "--use-current-runtime",
            "--no-self-contained",
            "-p:PublishReadyToRun=true",
            "--disable-build-servers",
            "-o",
            folder
        );
        return Path.Combine(folder, OperatingSystem.IsWindows() ? "keepscore.exe" : "keepscore");
    }

    private static Option<int> AtLeast(int least, string name, string description, int byDefault)
    {
        var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => byDefault };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out int number) && number < least)
            {
                result.AddError($"{name} must be at least {least}.");
            }
        });
        return option;
    }
}
