using Dapper;
using Keepscore.EndToEnd.Tests.Commands;
using Keepscore.EndToEnd.Tests.Nightly;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.EndToEnd.Tests.Windows;

public sealed class WindowsTests(Wine wine) : OutputTest, IClassFixture<Wine>
{
    [WineFact]
    public void Runs_the_sample_twice_answers_a_query_and_gives_the_figures_of_Linux()
    {
        string[] run = ["run", Wine.PathOf(Cli.Sample), "--out", Wine.PathOf(Out)];
        wine.Run(run).Expect(0);
        string first = Current.Id;
        wine.Run(run).Expect(0);
        Assert.Equal([first], Directory.GetDirectories(Path.Combine(Out, "runs")).Select(Path.GetFileName));

        const string Companies = "select count(distinct entity) from scorecard";
        Assert.Equal(
            "30",
            wine.Run("query", Companies, "--out", Wine.PathOf(Out), "--format", "csv").Expect(0).Lines[^1]
        );

        string linux = Scratch.PathTo("linux");
        Cli.Run("run", Cli.Sample, "--out", linux).Expect(0);
        Assert.All(Catalog.Tables, table => AssertSameRows(table, linux, Out));
    }

    [WineFact]
    public async Task A_reader_that_lets_go_in_time_only_delays_a_run()
    {
        string[] run = ["run", Wine.PathOf(Feldblum), "--out", Wine.PathOf(Out)];
        wine.Run(run).Expect(0);
        string first = Current.Id;

        IDisposable reader = wine.Hold(Current.Folder);
        using Cli second = wine.Start(run);
        await Eventually.TrueAsync(() => Directory.GetFiles(Out, "run.json", SearchOption.AllDirectories).Length > 1);
        await Task.Delay(TimeSpan.FromSeconds(3));
        Assert.Equal(first, Current.Id);
        reader.Dispose();

        second.Wait().Expect(0);
        Assert.NotEqual(first, Current.Id);
    }

    [WineFact]
    public void A_reader_that_stays_costs_no_night_and_the_database_does_not_get_ahead()
    {
        using var postgres = new ScratchPostgres();
        string database = postgres.NewDatabase();
        using var site = new Site($"\"postgres\": \"{database}\"");
        string[] once = ["worker", "--config", Wine.PathOf(site.Config), "--once"];
        wine.Run(once).Expect(0);
        string first = site.Current!.Id;

        site.File(Enumerable.Range(0, 6));
        using (wine.Hold(site.Current.Folder))
        {
            wine.Run(once).Expect(3);
            Assert.Equal(first, site.Current.Id);
            Loaded.MustEqual(database, site.Out, mayBeEmpty: true);
        }

        string waiting = StoredRun.In(Path.Combine(site.Out, ".keepscore-pending"))!.Id;
        wine.Run(once).Expect(0);
        Assert.Equal(waiting, site.Current.Id);
        Loaded.MustEqual(database, site.Out, mayBeEmpty: true);
    }

    // The two systems' powers and logarithms differ in the last bits, and a difference of large amounts magnifies that.
    private static void AssertSameRows(Table table, string linux, string windows)
    {
        IDictionary<string, object?>[] Rows(string output)
        {
            using var run = PublishedRuns.Open(output);
            return [.. run.Query($"FROM {table.Name}").Cast<IDictionary<string, object?>>()];
        }

        var expected = Rows(linux);
        var actual = Rows(windows);
        Assert.Equal(expected.Length, actual.Length);
        foreach (var (ours, theirs) in expected.Zip(actual))
        {
            foreach (Column column in table.Columns.Where(column => column.Name != "file"))
            {
                if (ours[column.Name] is double figure)
                {
                    double tolerance = Math.Max(1e-9 * Math.Abs(figure), column.Unit == Unit.Dollars ? 0.005 : 1e-9);
                    Near.Within(figure, (double?)theirs[column.Name], tolerance);
                }
                else
                {
                    Assert.Equal(ours[column.Name], theirs[column.Name]);
                }
            }
        }
    }
}
