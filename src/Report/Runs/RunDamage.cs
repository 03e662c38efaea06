using System.Data.Common;
using System.IO.Hashing;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Sql;

namespace Keepscore.Report.Runs;

/// <summary>Finds the files of a stored run that are no longer as they were written.</summary>
internal static class RunDamage
{
    public static string Checksum(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 20);
        var checksum = new Crc32();
        checksum.Append(file);
        return $"{checksum.GetCurrentHashAsUInt32():x8}";
    }

    /// <param name="areFilingsWhole">Tests a file of stored filings, whose format only the reader of inputs knows.</param>
    /// <exception cref="QueryException">A file is missing or damaged.</exception>
    public static void RequireWhole(StoredRun run, Func<string, bool> areFilingsWhole)
    {
        // A run may be passed on without its filings, and is whole without them.
        string[] files = [.. run.Manifest.Files.Where(file => File.Exists(run.PathTo(file)))];
        if (run.Manifest.Files.Except([.. files, StoredRun.FilingsFile]).FirstOrDefault() is { } missing)
        {
            throw new QueryException($"Run {run.Id} lacks its file {missing}, and cannot be made current.");
        }

        bool IsWhole(string file) =>
            run.Manifest.Checksums.TryGetValue(file, out string? written)
                ? Checksum(run.PathTo(file)) == written
                : CanBeRead(run, file, areFilingsWhole);
        if (files.FirstOrDefault(file => !IsWhole(file)) is { } damaged)
        {
            throw new QueryException(
                $"'{run.PathTo(damaged)}' is damaged, so run {run.Id} cannot be made current. Restore the file from a backup, or name another run."
            );
        }
    }

    /// <summary>Without a checksum, all that can be asked is that the file reads to its end.</summary>
    private static bool CanBeRead(StoredRun run, string file, Func<string, bool> areFilingsWhole)
    {
        string path = run.PathTo(file);
        try
        {
            return Path.GetExtension(file) switch
            {
                ".parquet" => RowsIn(path)
                    == run.Manifest.RowCounts.GetValueOrDefault(Path.GetFileNameWithoutExtension(file)),
                ".duckdb" => !run.Manifest.RowCounts.Keys.Except(TablesIn(run)).Any(),
                ".html" => File.ReadLines(path).LastOrDefault()?.EndsWith("</html>", StringComparison.Ordinal) == true,
                _ => file != StoredRun.FilingsFile || areFilingsWhole(path),
            };
        }
        catch (Exception problem) when (problem is DbException or QueryException)
        {
            return false;
        }
    }

    // Hashing a row makes DuckDB decode every cell, where a plain count would go by the file's footer.
    private static long RowsIn(string path)
    {
        using DuckDBConnection duck = DuckDb.Open();
        string rows = DuckDb.ReadParquet(DuckDb.Literal(Path.GetFullPath(path)));
        return duck.ExecuteScalar<long>($"SELECT count(*), max(hash(cells)) FROM {rows} cells");
    }

    private static string[] TablesIn(StoredRun run)
    {
        using DuckDBConnection database = RunDatabase.Open(run);
        return [.. database.Query<string>("SHOW TABLES")];
    }
}
