using Keepscore.Generator;
using Keepscore.Report.Runs;

namespace Keepscore.Benchmarks.Speed;

/// <summary>One size's run and baseline.</summary>
/// <param name="CheckSeconds">The time of <c>keepscore check</c>, which reads and cross-checks, but runs no model and writes nothing.</param>
/// <param name="OutputBytes">The size of the Parquet files.</param>
internal sealed record Measurement(
    string Name,
    MadeUpIndustry Industry,
    TimedProcess Process,
    double CheckSeconds,
    RunManifest Run,
    long OutputBytes,
    Baseline Baseline
)
{
    public long InputBytes => Run.Inputs.Sum(input => input.Bytes);
}

/// <summary>Generates an industry, and runs keepscore and the baseline on it by turns.</summary>
internal sealed record Bench(string Program, DirectoryInfo Scratch, int Threads, int Repeat)
{
    /// <summary>The run of median time, with the baseline of median time and the highest peak of memory.</summary>
    public Measurement Measure(string name, MadeUpIndustry industry)
    {
        Console.Error.WriteLine($"Generating {industry.Size:N0} companies ({name})");
        DirectoryInfo input = Scratch.CreateSubdirectory("input");
        CsvExtract.Write(industry, input.FullName);
        List<Measurement> trials = [.. Enumerable.Range(0, Repeat).Select(_ => Once(name, industry, input.FullName))];
        input.Delete(recursive: true);

        Measurement Median(Func<Measurement, double> seconds) => trials.OrderBy(seconds).ElementAt(Repeat / 2);
        Measurement median = Median(trial => trial.Process.Seconds);
        return median with
        {
            Process = median.Process with { PeakBytes = trials.Max(trial => trial.Process.PeakBytes) },
            CheckSeconds = Median(trial => trial.CheckSeconds).CheckSeconds,
            Baseline = Median(trial => trial.Baseline.Seconds).Baseline,
        };
    }

    private Measurement Once(string name, MadeUpIndustry industry, string input)
    {
        DirectoryInfo trial = Scratch.CreateSubdirectory("trial");
        var output = new OutputFolder(Path.Combine(trial.FullName, "out"));

        // The generator's garbage is not to be collected while keepscore is timed.
        GC.Collect();
        var process = TimedProcess.Run(Program, "run", input, "--out", output.Root, "--threads", $"{Threads}");
        var baseline = Baseline.Measure(
            input,
            output.CurrentPath,
            trial.CreateSubdirectory("copies").FullName,
            Threads
        );
        Console.Error.WriteLine($"  keepscore {process.Seconds:0.00} s, baseline {baseline.Seconds:0.00} s");

        var check = TimedProcess.Run(Program, "check", input, "--threads", $"{Threads}");
        RunManifest run = RunManifest.Read(Path.Combine(output.CurrentPath, RunManifest.FileName))
            ?? throw new InvalidOperationException($"{Program} published no run.");
        long outputBytes = new DirectoryInfo(output.CurrentPath).GetFiles("*.parquet").Sum(file => file.Length);
        trial.Delete(recursive: true);
        return new(name, industry, process, check.Seconds, run, outputBytes, baseline);
    }
}
