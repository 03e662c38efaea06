using System.Runtime.InteropServices;
using Keepscore.Report.Text;

namespace Keepscore.Benchmarks.Speed;

/// <summary>Prints the measurements side by side, with the hardware that gave them.</summary>
internal static class SpeedReport
{
    private const double Megabyte = 1e6;

    public static void Print(TextWriter output, IReadOnlyList<Measurement> sizes, Bench bench)
    {
        object?[] Row(string label, int places, Func<Measurement, double?> figure) =>
            [label, .. sizes.Select(size => Figure.Decimals(figure(size), places))];
        IEnumerable<string> files = sizes
            .SelectMany(size => size.Run.Inputs)
            .Select(input => Path.GetFileName(input.Path))
            .Distinct();
        IEnumerable<string> stages = sizes[0].Run.Timings.Keys.Where(stage => stage != "total");
        RowPrinter.Print(
            output,
            RowFormat.Table,
            new RowSet(
                ["made-up industry", .. sizes.Select(size => size.Name)],
                [
                    Row("companies", 0, size => size.Industry.Size),
                    .. files.Select(file =>
                        Row($"rows of {file}", 0, size =>
                            size.Run.Inputs.Where(input => Path.GetFileName(input.Path) == file)
                                .Sum(input => input.RowsRead)
                        )
                    ),
                    Row("input, MB", 1, size => size.InputBytes / Megabyte),
                    Row("rows written", 0, size => size.Run.RowCounts.Values.Sum()),
                    Row("Parquet written, MB", 1, size => size.OutputBytes / Megabyte),
                    .. stages.Select(stage => Row($"  {stage}, s", 2, size => size.Run.Timings[stage])),
                    Row("  start and exit, s", 2, size => size.Process.Seconds - size.Run.Timings["total"]),
                    Row("keepscore, s", 2, size => size.Process.Seconds),
                    Row("keepscore CPU, s", 2, size => size.Process.CpuSeconds),
                    Row("keepscore peak memory, MB", 0, size => size.Process.PeakBytes / Megabyte),
                    Row("  CSV to Parquet, s", 2, size => size.Baseline.InputSeconds),
                    Row("  Parquet to Parquet, s", 2, size => size.Baseline.OutputSeconds),
                    Row("baseline, s", 2, size => size.Baseline.Seconds),
                    Row("keepscore / baseline", 2, size => size.Process.Seconds / size.Baseline.Seconds),
                    Row("keepscore check, s", 2, size => size.CheckSeconds),
                    Row("keepscore check / baseline", 2, size => size.CheckSeconds / size.Baseline.Seconds),
                ]
            )
        );

        output.WriteLine();
        foreach (
            var (small, large) in sizes
                .Zip(sizes.Skip(1))
                .Where(pair => pair.First.Industry.IeeAndStatementsOnly == pair.Second.Industry.IeeAndStatementsOnly)
        )
        {
            output.WriteLine(
                $"From {small.Name} to {large.Name}: {(double)large.InputBytes / small.InputBytes:0.0} times the input, "
                    + $"{large.Process.Seconds / small.Process.Seconds:0.0} times the time, {(double)large.Process.PeakBytes / small.Process.PeakBytes:0.0} times the memory."
            );
        }

        output.WriteLine($"Threads: {bench.Threads}. Runs of each size: {bench.Repeat}.");
        output.WriteLine(
            $"Hardware: {Processor()}, {Environment.ProcessorCount} cores, {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1e9:0} GB; "
                + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}."
        );
    }

    private static string Processor() =>
        (
            OperatingSystem.IsLinux()
                ? File.ReadLines("/proc/cpuinfo")
                    .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                    ?.Split(':', 2)[1]
                    .Trim()
                : null
        )
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        ?? $"{RuntimeInformation.ProcessArchitecture}";
}
