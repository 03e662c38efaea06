using System.ComponentModel;
using System.Diagnostics;

namespace Keepscore.Benchmarks.Speed;

/// <summary>What a process cost, from its start to its exit.</summary>
/// <param name="PeakBytes">The most physical memory that it held.</param>
internal sealed record TimedProcess(double Seconds, double CpuSeconds, long PeakBytes)
{
    private static readonly TimeSpan SampleEvery = TimeSpan.FromMilliseconds(50);

    /// <exception cref="InvalidOperationException">The process did not exit with zero.</exception>
    public static TimedProcess Run(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());

        // An ended process can no longer be asked, so the last sample of the system's running totals stands.
        (double cpuSeconds, long peak) = (0, 0);
        do
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
                cpuSeconds = process.TotalProcessorTime.TotalSeconds;
            }
            catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
            {
                process.WaitForExit();
            }
        } while (!process.WaitForExit(SampleEvery));

        return process.ExitCode == 0
            ? new(clock.Elapsed.TotalSeconds, cpuSeconds, peak)
            : throw new InvalidOperationException(
                $"{program} {arguments[0]} ended with code {process.ExitCode}.\n{output.Result}{errors.Result}"
            );
    }
}
