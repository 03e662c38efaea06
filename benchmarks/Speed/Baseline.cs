using System.Diagnostics;
using Dapper;
using DuckDB.NET.Data;

namespace Keepscore.Benchmarks.Speed;

/// <summary>What it takes only to move a run's data: DuckDB copying its input CSV files, and its output Parquet files, to new Parquet files.</summary>
internal sealed record Baseline(double InputSeconds, double OutputSeconds)
{
    public double Seconds => InputSeconds + OutputSeconds;

    public static Baseline Measure(string input, string output, string copies, int threads)
    {
        using var duckDb = new DuckDBConnection("Data Source=:memory:");
        duckDb.Open();
        duckDb.Execute($"SET threads = {threads}");
        double Copy(string folder, string extension)
        {
            var clock = Stopwatch.StartNew();
            foreach (string file in Directory.GetFiles(folder, $"*.{extension}"))
            {
                string copy = Path.Combine(copies, $"{Path.GetFileName(file)}.parquet");
                duckDb.Execute(
                    $"COPY (FROM read_{extension}($file)) TO $copy (FORMAT parquet, COMPRESSION snappy)",
                    new { file, copy }
                );
            }

            return clock.Elapsed.TotalSeconds;
        }

        return new(Copy(input, "csv"), Copy(output, "parquet"));
    }
}
