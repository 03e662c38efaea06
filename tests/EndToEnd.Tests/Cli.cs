using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Text;

namespace Keepscore.EndToEnd.Tests;

/// <summary>The real program, in a process of its own. Disposing it kills it if it still runs.</summary>
internal sealed class Cli : IDisposable
{
    // Only ends a test that has hung.
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    private readonly Process _process;
    private readonly StringBuilder _error = new();
    private readonly Task<string> _output;

    private Cli(ProcessStartInfo start)
    {
        _process = Process.Start(start)!;
        _output = Task.Factory.StartNew(_process.StandardOutput.ReadToEnd, TaskCreationOptions.LongRunning);
        _process.ErrorDataReceived += (_, line) =>
        {
            lock (_error)
            {
                _error.Append(line.Data is null ? null : line.Data + '\n');
            }
        };
        _process.BeginErrorReadLine();
    }

    /// <summary>The made-up sample industry.</summary>
    public static string Sample => Repository.PathTo("data-samples", "industry");

    public static string Program =>
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "keepscore.exe" : "keepscore");

    public bool HasExited => _process.HasExited;

    /// <summary>Standard error so far.</summary>
    public string Error
    {
        get
        {
            lock (_error)
            {
                return _error.ToString();
            }
        }
    }

    public static Ended Run(params string[] arguments)
    {
        using Cli program = Start(arguments);
        return program.Wait();
    }

    /// <summary>Starts the program by way of another command, which takes the program and its arguments last.</summary>
    public static Cli StartUnder(string[] command, params string[] arguments) =>
        Start(
            start =>
            {
                start.FileName = command[0];

                // The runtime's own double mapping of code would be the first to meet a limit on the size of files.
                start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
            },
            [.. command[1..], Program, .. arguments]
        );

    public static Cli Start(params string[] arguments) => Start(_ => { }, arguments);

    /// <param name="prepare">Changes the environment or the working folder.</param>
    public static Cli Start(Action<ProcessStartInfo> prepare, params string[] arguments)
    {
        var start = new ProcessStartInfo(Program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment.Remove("KEEPSCORE_POSTGRES");
        start.Environment.Remove("KEEPSCORE_WEBHOOK");
        start.Environment.Remove("NOTIFY_SOCKET");

        // The program runs on the runtime that the tests run on, wherever that is installed.
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(
            Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "..", "..", "..")
        );
        prepare(start);
        return new(start);
    }

    /// <summary>The rows that the query command would print as JSON, without the cost of starting it.</summary>
    public static JsonElement[] Query(string outputFolder, string sql)
    {
        using RunDatabase.Answer answer = new OutputFolder(outputFolder).ReadCurrent(run =>
            RunDatabase.Query(run, sql, CancellationToken.None)
        );
        using var json = new StringWriter(CultureInfo.InvariantCulture);
        JsonPrinter.Print(json, answer.Rows);
        return JsonSerializer.Deserialize<JsonElement[]>(json.ToString())!;
    }

    public Ended Wait()
    {
        Assert.True(_process.WaitForExit(Limit), $"keepscore did not end.\n{Error}");
        _process.WaitForExit();
        return new(_process.ExitCode, _output.Result, Error);
    }

    /// <summary>Ends the process with no chance to clean up.</summary>
    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    /// <summary>Sends a signal such as TERM, INT, STOP or CONT.</summary>
    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {_process.Id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}

/// <summary>How the program ended, and what it wrote.</summary>
internal sealed record Ended(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public string[] Lines => Output.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    /// <summary>Fails, showing what the program wrote, unless it ended with this code.</summary>
    public Ended Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Output}\n{Error}");
        return this;
    }
}
