using System.Diagnostics;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>Whatever befalls a run, the current folder holds one whole run.</summary>
[Slow]
public sealed class InterruptionTests : OutputTest
{
    private string Staging => new OutputFolder(Out).StagingPath;

    [Fact]
    public void A_run_killed_at_any_point_leaves_one_whole_run_current_and_the_next_clears_up()
    {
        // Each run differs from the current one, so that a mix of the two would show.
        string[] Arguments(int variant) =>
            ["run", Feldblum, "--out", Out, "--set", "keep_runs=1", "--set", $"yield_shift=0.0{variant}"];
        var tables = new List<Dictionary<string, string>>();
        var clock = new Stopwatch();
        foreach (int variant in new[] { 0, 1 })
        {
            clock.Restart();
            Cli.Run(Arguments(variant)).Expect(0);
            tables.Add(Hashes(Current.Folder, "*.parquet"));
        }

        TimeSpan whole = clock.Elapsed;
        string previous = "";
        int Variant() => Current.Manifest.Assumptions["yield_shift"]!.GetValue<double>() > 0 ? 1 : 0;
        Func<bool> Staged(string file) =>
            () => new FileInfo(Path.Combine(Staging, file)) is { Exists: true, Length: > 0 };
        Func<bool>[] points =
        [
            .. Enumerable.Range(1, 12).Select(step => (Func<bool>)(() => clock.Elapsed > whole * step / 12)),
            () => Current.Id != previous,
            Staged("filings.bin"),
            () => Current.Id != previous,
            Staged("eva.parquet"),
            () => Current.Id != previous,
            Staged("run.json"),
        ];
        int interrupted = 0;
        foreach (Func<bool> reached in points)
        {
            previous = Current.Id;
            clock.Restart();
            using (Cli run = Cli.Start(Arguments(1 - Variant())))
            {
                while (!reached() && !run.HasExited)
                {
                    Thread.Yield();
                }
            }

            interrupted += Directory.Exists(Staging) ? 1 : 0;
            Assert.Equal(tables[Variant()], Hashes(Current.Folder, "*.parquet"));
            Assert.Equal(Current.Manifest.Files.Append("run.json").Order(), Hashes(Current.Folder).Keys.Order());
        }

        Assert.True(interrupted > 0);
        Assert.NotEmpty(Cli.Query(Out, "from eva"));
        Cli.Run(Arguments(0)).Expect(0);
        AssertTidy();
        Assert.Equal(
            Assert.Single(new OutputFolder(Out).Earlier).Folder,
            Assert.Single(Directory.GetFileSystemEntries(Path.Combine(Out, "runs")))
        );
    }

    [UnixFact]
    public void A_cancelled_run_cleans_up_and_a_second_run_meanwhile_is_refused()
    {
        Run(Feldblum).Expect(0);
        Dictionary<string, string> before = Hashes(Current.Folder);
        using Cli first = Cli.Start("run", Cli.Sample, "--out", Out);
        SpinWait.SpinUntil(() => Directory.Exists(Staging) || first.HasExited);
        first.Signal("STOP");

        Assert.Contains("Another run is writing", Run(Feldblum).Expect(3).Error);
        Assert.NotEmpty(Cli.Query(Out, "from eva"));

        first.Signal("TERM");
        first.Signal("CONT");
        Assert.Contains("Cancelled", first.Wait().Expect(3).Error);
        Assert.Equal(before, Hashes(Current.Folder));
        AssertTidy();
    }

    [UnixFact]
    public void A_run_that_finds_no_room_leaves_the_previous_one()
    {
        Run(Feldblum).Expect(0);
        Dictionary<string, string> before = Hashes(Current.Folder);

        // A limit on a file's size stands in for a full disk, and needs no rights. These stop the database, the filings and a table.
        foreach (var (input, blocks) in new[] { (Feldblum, 200), (Cli.Sample, 200), (Feldblum, 16) })
        {
            using Cli run = Cli.Start(
                start =>
                {
                    // The runtime's own double mapping of code would meet the limit first.
                    start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
                    start.FileName = "sh";
                },
                "-c",
                $"trap '' XFSZ; ulimit -f {blocks}; exec \"$@\"",
                "sh",
                Cli.Program,
                "run",
                input,
                "--out",
                Out
            );
            Assert.Contains("The previous run stays current", run.Wait().Expect(3).Error);
            Assert.Equal(before, Hashes(Current.Folder));
            AssertTidy();
        }
    }

    [Fact]
    public void An_output_that_cannot_be_made_is_exit_code_3() =>
        Assert.Contains(
            "could not be written",
            Cli.Run("run", Feldblum, "--out", Scratch.Write("a file", "mine")).Expect(3).Error
        );

    [UnixFact]
    public void A_reader_that_holds_the_files_open_keeps_them_and_does_not_stop_a_run()
    {
        Run(Feldblum).Expect(0);
        var held = Directory
            .GetFiles(Current.Folder)
            .Select(file => (Bytes: File.ReadAllBytes(file), Stream: File.OpenRead(file)))
            .ToList();

        Run(Feldblum, "--set", "yield_shift=0.02", "--set", "keep_runs=0").Expect(0);

        foreach (var (bytes, stream) in held)
        {
            using var reader = new BinaryReader(stream);
            Assert.Equal(bytes, reader.ReadBytes(bytes.Length + 1));
        }
    }

    [UnixFact]
    public void A_client_that_keeps_the_database_open_can_tell_that_another_run_has_become_current()
    {
        Run(Feldblum).Expect(0);
        using var client = new DuckDBConnection(
            $"DataSource={Current.PathTo("keepscore.duckdb")};ACCESS_MODE=READ_ONLY"
        );
        client.Open();
        client.Execute("BEGIN");
        string first = Current.Id;
        Assert.Equal(first, client.ExecuteScalar<string>("SELECT run_id()"));

        Run(Feldblum).Expect(0);

        Assert.NotEqual(first, Current.Id);
        Assert.Equal(Current.Id, client.ExecuteScalar<string>("SELECT run_id()"));
        Assert.Equal(Current.Id, Cli.Query(Out, "SELECT run_id() AS id")[0].GetProperty("id").GetString());
    }

    private void AssertTidy() =>
        Assert.Equal(
            [".keepscore", "current"],
            Directory.GetFileSystemEntries(Out).Select(Path.GetFileName).Except(["runs"]).Order()
        );
}
