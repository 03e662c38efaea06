using System.Text.Json;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class RunTests : OutputTest
{
    [Fact]
    public void The_sample_fills_every_table_with_the_same_bytes_on_any_number_of_threads()
    {
        Ended run = Run(Cli.Sample, "--threads", "1").Expect(0);
        Dictionary<string, string> single = Hashes(Current.Folder, "*.parquet");
        Run(Cli.Sample, "--threads", "5").Expect(0);

        Assert.Equal(single, Hashes(Current.Folder, "*.parquet"));
        Assert.Equal(Catalog.Tables.Select(table => table.Name + ".parquet").Order(), single.Keys.Order());

        // No triangle of the sample goes beyond age 10.
        Assert.Equal(
            ["late_payout_patterns"],
            Current.Manifest.RowCounts.Where(table => table.Value == 0).Select(table => table.Key)
        );
        Assert.Contains("The industry in 2024", run.Output);
        Assert.Contains($"for 30 companies to {Current.Folder}", run.Output);
        Assert.Contains("Reading 5 files", run.Error);
        Assert.DoesNotContain('\e', run.Output + run.Error);
    }

    [Fact]
    public void The_order_of_the_rows_changes_no_result()
    {
        var random = new Random(1);
        foreach (string file in Directory.GetFiles(Cli.Sample))
        {
            string[] lines = File.ReadAllLines(file);
            random.Shuffle(lines.AsSpan(1));
            Scratch.Write(Path.Combine("in", Path.GetFileName(file)), string.Join('\n', lines));
        }

        // The findings name files and rows.
        Dictionary<string, string> ResultsOf(string input)
        {
            Run(input).Expect(0);
            return Hashes(Current.Folder, "*.parquet").Where(file => file.Key != "findings.parquet").ToDictionary();
        }

        Assert.Equal(ResultsOf(Cli.Sample), ResultsOf(Scratch.PathTo("in")));
    }

    [Fact]
    public void Run_json_names_the_inputs_and_holds_assumptions_that_repeat_the_run()
    {
        Run(Feldblum, "--set", "yield_shift=0.01", "--set", "lines.17.report_delay=3").Expect(0);
        Dictionary<string, string> first = Hashes(Current.Folder, "*.parquet");
        var json = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Current.PathTo("run.json")));

        Assert.Equal(1, json.GetProperty("format_version").GetInt32());
        Assert.Equal(Cli.Run("--version").Output.Trim(), json.GetProperty("product_version").GetString());
        Assert.Equal(
            Hashes(Feldblum, "*.csv"),
            json.GetProperty("inputs")
                .EnumerateArray()
                .ToDictionary(
                    input => Path.GetFileName(input.GetProperty("path").GetString()!),
                    input => input.GetProperty("sha256").GetString()!
                )
        );
        Assert.Equal(
            ["ingest", "transform", "compute", "report", "total"],
            json.GetProperty("timings").EnumerateObject().Select(stage => stage.Name)
        );
        Assert.Equal(0.01, json.GetProperty("assumptions").GetProperty("yield_shift").GetDouble());

        Run(Feldblum, "--assumptions", Scratch.Write("again.json", json.GetProperty("assumptions").GetRawText()))
            .Expect(0);
        Assert.Equal(first, Hashes(Current.Folder, "*.parquet"));
    }

    [Fact]
    public void A_bad_row_is_named_and_the_rest_is_published_unless_the_run_is_strict()
    {
        string input = Companies("1", "2");
        Edit("iee.csv", "2,1996,16,500", "2,1996,16,lots");

        Assert.Matches(
            @"(?m)^ +\S[^,]*iee\.csv, row 8(?!.*row 8).*premiums_written.*lots",
            Run(input).Expect(1).Output
        );
        Assert.Equal(
            ["1", "INDUSTRY"],
            Cli.Query(Out, "select distinct entity from iee_allocation order by 1")
                .Select(row => row.GetProperty("entity").GetString())
        );

        string published = Current.Id;
        Assert.Contains("Nothing was published", Run(input, "--strict").Expect(1).Output);
        Assert.Equal(published, Current.Id);
    }

    [Fact]
    public void The_summary_says_why_cells_are_empty_only_if_some_are()
    {
        const string Why = "could not be computed";
        Assert.Contains(Why, Run(Feldblum).Expect(0).Output);

        string iee = Path.Combine(Companies("1"), "iee.csv");
        File.WriteAllLines(
            iee,
            File.ReadAllLines(iee).Select((line, row) => line + (row == 0 ? ",losses_incurred" : ",100"))
        );
        Assert.DoesNotContain(Why, Run(Scratch.PathTo("in")).Expect(0).Output);
    }

    [Fact]
    public void A_run_is_not_written_into_the_folder_of_another()
    {
        Run(Feldblum).Expect(0);
        string[] before = Directory.GetFileSystemEntries(Current.Folder);

        Assert.Contains("is the folder of one run", Cli.Run("run", Feldblum, "--out", Current.Folder).Expect(3).Error);
        Assert.Equal(before, Directory.GetFileSystemEntries(Current.Folder));
    }

    [Fact]
    public void Very_many_bad_rows_give_a_short_summary()
    {
        string input = Companies("1");
        Scratch.Write(
            "in/bad.csv",
            "company_code,line,accident_year,development_year,paid\n"
                + string.Concat(Enumerable.Range(0, 100_000).Select(row => $"{2 + (row % 500)},D,1990,1995,x{row}\n"))
        );
        Ended run = Run(input).Expect(1);
        Assert.Contains("100,000 rejected", run.Output);
        Assert.InRange(run.Lines.Length + run.Error.Count('\n'), 10, 60);
    }

    [Fact]
    public void Nothing_usable_publishes_nothing()
    {
        Assert.Contains("No company has a usable", Run(Scratch.Write("notes.csv", "a,b\n1,2\n")).Expect(2).Error);
        Run(Path.Combine(Feldblum, "statement.csv")).Expect(2);
        Assert.Null(new OutputFolder(Out).FindCurrent());
    }

    [Fact]
    public void An_output_folder_among_the_inputs_is_passed_over()
    {
        string input = Companies("1");
        Cli.Run("run", input, "--out", Path.Combine(input, "results")).Expect(0);
        Run(input).Expect(0);
        Assert.Equal(2, Current.Manifest.Inputs.Count);
    }

    [Fact]
    public void A_moved_folder_answers_from_its_own_run_and_an_earlier_run_can_be_asked_too()
    {
        const string Count = "select count(*) as n from entities where entity_type = 'company'";
        Run(Companies("1")).Expect(0);
        Run(Companies("1", "2")).Expect(0);
        var moved = new OutputFolder(Scratch.PathTo("moved"));
        Directory.Move(Out, moved.Root);

        Assert.Equal(["n", "2"], Cli.Run("query", Count, "--out", moved.Root, "--format", "csv").Expect(0).Lines);
        Assert.Equal(
            ["n", "1"],
            Cli.Run("query", Count, "--out", moved.Find("previous").Folder, "--format", "csv").Expect(0).Lines
        );
        Assert.Contains("There is no run", Cli.Run("query", Count, "--out", Out).Expect(2).Error);
        Assert.Contains("evaa", Cli.Run("query", "from evaa", "--out", moved.Root).Expect(2).Error);
    }

    [Theory]
    [InlineData("state-pages.csv", "")]
    [InlineData("iee.csv", ",net,")]
    public void A_run_on_direct_business_alone_sums_that_up(string file, string without)
    {
        string[] lines =
        [
            .. File.ReadLines(Path.Combine(Cli.Sample, file))
                .Where(line => without.Length == 0 || !line.Contains(without, StringComparison.Ordinal)),
        ];
        Ended run = Run(Scratch.Write(file, string.Join('\n', lines))).Expect(0);
        Assert.Contains("The industry's direct business in 2024", run.Output);
        Assert.Contains(run.Lines, line => line.StartsWith("TOTAL", StringComparison.Ordinal));
    }

    [RealDataFact]
    public void A_run_on_schedule_p_alone_sums_up_payment_dates_and_provisions()
    {
        Ended run = Run(RealData.PathTo("cas-other-layouts", "clrd.csv")).Expect(0);
        Assert.Contains("Read 42,845 rows", run.Output);
        Assert.Matches(@"D +Workers' compensation +\d\.\d\d +\d\.\d\d( +-?[\d.]+%){4}", run.Output);
        Assert.Equal(0, Current.Manifest.RowCounts["eva"]);
    }
}
