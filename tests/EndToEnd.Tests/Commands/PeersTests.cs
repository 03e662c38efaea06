using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Dapper;
using ExcelDataReader;

namespace Keepscore.EndToEnd.Tests.Commands;

[Collection(PublishedRuns.Collection)]
[Slow]
public sealed class PeersTests(PublishedRuns runs) : OutputTest
{
    [Theory]
    [InlineData("0900001", "900001", 2024)]
    [InlineData("harbor GROUP", "G9001", 2019, "--year", "2019")]
    public void By_default_the_ranks_are_those_of_the_run(string asked, string entity, int year, params string[] more)
    {
        JsonElement[] published = Cli.Query(
            runs.Sample,
            $"SELECT entity, year, line, metric, value, percentile, peer_count, peer_q1, peer_median, peer_q3 FROM peer_ranks WHERE entity = '{entity}' AND year = {year}"
        );
        Assert.NotEmpty(published);
        Assert.Equal(
            published.Select(row => row.GetRawText()),
            Peers([asked, "--format", "json", .. more]).Expect(0).Json.EnumerateArray().Select(row => row.GetRawText())
        );
    }

    [Fact]
    public void Named_peers_are_ranked_among_themselves_whatever_their_size()
    {
        using var tables = PublishedRuns.Open(runs.Sample);
        var (own, second, lower, quartile, median) = tables.QuerySingle<(double, double, int, double, double)>(
            """
            WITH ratios AS (SELECT entity, estimated_economic_profit / earned_premium AS ratio FROM eva WHERE year = 2024 AND line = 'TOTAL')
            SELECT min(own.ratio), min(peer.ratio) FILTER (peer.entity = '900002'), count(*) FILTER (peer.ratio < own.ratio), quantile_cont(peer.ratio, 0.25), median(peer.ratio)
            FROM ratios peer, ratios own WHERE own.entity = '900001' AND peer.entity IN ('900001', '900002', '900003', '900010')
            """
        );
        JsonElement row = Peers(
                "900001",
                "--with",
                "900002, 900003,900001",
                "--with",
                "900010,900002",
                "--line",
                "total",
                "--format",
                "json"
            )
            .Expect(0)
            .Json[0];
        Assert.Equal(
            ("estimated_economic_profit_ratio", 4),
            (row.GetProperty("metric").GetString(), row.GetProperty("peer_count").GetInt32())
        );
        foreach (
            var (column, expected) in ((string, double)[])
                [
                    ("value", own),
                    ("value_900002", second),
                    ("percentile", (lower + 0.5) / 4),
                    ("peer_q1", quartile),
                    ("peer_median", median),
                ]
        )
        {
            Near.Equal(expected, row.GetProperty(column).GetDouble());
        }
    }

    [Theory]
    [InlineData("economic_profit_ratio", "4", "economic_profit / earned_premium FROM eva WHERE")]
    [InlineData(
        "estimated_loss_ratio",
        "A",
        "estimated_incurred / premiums_earned FROM accident_years WHERE age = 1 AND"
    )]
    [InlineData(
        "accident_year_profit_ratio",
        "A",
        "economic_profit / premiums_earned FROM accident_years WHERE age = 1 AND"
    )]
    [InlineData("reserve_deficiency_ratio", "TOTAL", "deficiency / booked_reserves FROM reserve_adequacy WHERE")]
    [InlineData(
        "direct_profit_ratio",
        "4",
        "sum(economic_profit) / sum(premiums_earned) FROM state_profitability WHERE"
    )]
    public void A_measure_is_its_tables_figure(string metric, string line, string query)
    {
        using var tables = PublishedRuns.Open(runs.Sample);
        string key = $"entity = '900001' AND year = 2024 AND line = '{line}'";
        Near.Equal(
            tables.QuerySingle<double>($"SELECT {query} {key}"),
            tables.QuerySingle<double>($"SELECT value FROM peer_ranks WHERE metric = '{metric}' AND {key}")
        );
    }

    [Fact]
    public void A_line_that_was_filed_under_another_code_is_found_and_assumed_expenses_are_marked()
    {
        Assert.Contains(
            "Auto physical damage (21)",
            Peers("900006", "--line", "21.1", "--year", "2019").Expect(0).Lines
        );
        string alone = Cli.Run("peers", "900001", "--line", "4", "--out", runs.ScheduleP).Expect(0).Output;
        Assert.Contains("Homeowners and farmowners (A)", alone);
        Assert.Contains("accident_year_profit_ratio (assumed expenses)", alone);
        Assert.DoesNotContain("assumed", Peers("900001").Expect(0).Output);
    }

    [Fact]
    public void A_named_peer_without_a_rank_in_a_line_is_said_to_be_left_out()
    {
        Ended ended = Peers("900001", "--with", "900002", "--line", "4").Expect(0);
        Assert.Equal("Fictive Harbor Insurance (900001) beside its peers in 2024", ended.Lines[0]);
        Assert.Contains("Fictive Harbor Casualty (900002) is left out where it has no rank: line 4.", ended.Error);
        Assert.Contains("peer_minimum_premium of $1,000,000", ended.Error);
    }

    [Theory]
    [InlineData("  Fictive Harbor Casualty (900002)\n  Fictive Harbor Group (G9001)", "fictive harbor")]
    [InlineData("has the code or name '9000'", "9000")]
    [InlineData("has the code or name 'x' OR 1=1'", "900001", "--with", "x' OR 1=1")]
    [InlineData("has the code or name ''", "900001", "--with", ",")]
    [InlineData("someone other than", "900001", "--with", "900001")]
    [InlineData("The industry has no peers", "industry")]
    [InlineData("has no rank in 1999. Its ranked years are 2015, 2016", "900001", "--year", "1999")]
    [InlineData("has no rank in line 16. Its ranked lines are 4, 17.1", "900001", "--line", "workers' compensation")]
    [InlineData("has no state 'ZZ'. Its states are", "900001", "--state", "zz")]
    [InlineData("'99' is not a line", "900001", "--line", "99")]
    [InlineData("ends in .xlsx", "900001", "--xlsx", "statement.csv")]
    public void A_question_without_an_answer_says_why(string message, params string[] arguments)
    {
        Ended ended = Peers(arguments).Expect(2);
        Assert.Contains(message, ended.Error);
        Assert.Empty(ended.Output);
    }

    [Fact]
    public void The_workbook_has_formatted_numbers_and_names_that_stay_text()
    {
        string path = Scratch.Write("peers.xlsx", "an older file");
        JsonElement printed = Cli.Run(
                "peers",
                "=1+1",
                "--out",
                runs.Flawed,
                "--with",
                "900001",
                "--line",
                "17.1",
                "--xlsx",
                path,
                "--format",
                "json"
            )
            .Expect(0)
            .Json;

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader book = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        List<(object? Value, string Format)[]> Sheet()
        {
            List<(object?, string)[]> rows = [];
            while (book.Read())
            {
                rows.Add([
                    .. Enumerable
                        .Range(0, book.FieldCount)
                        .Select(column =>
                            (book.GetValue(column), book.GetNumberFormatString(column, CultureInfo.InvariantCulture))
                        ),
                ]);
            }

            book.NextResult();
            return rows[1..];
        }

        var (ranks, peers) = (Sheet(), Sheet());
        Assert.Equal(
            printed.EnumerateArray().Select(row => (object)row.GetProperty("value").GetDouble()),
            ranks.Select(row => row[3].Value)
        );
        Assert.Equal(
            ["@", "@", "@", "0.0%", "0.0%", "#,##0", "0.0%", "0.0%", "0.0%"],
            ranks[0].Select(cell => cell.Format)
        );
        Assert.Equal("0.00", ranks.Single(row => row[2].Value is "Payment date, years")[3].Format);
        Assert.Equal(
            [("17.1", "900002", PublishedRuns.FormulaName), ("17.1", "900001", PublishedRuns.MarkupName)],
            peers.Select(row => (row[0].Value as string, row[1].Value as string, row[2].Value as string))
        );
        Assert.Equal(printed[0].GetProperty("value_900001").GetDouble(), peers[1][3].Value);

        using ZipArchive parts = ZipFile.OpenRead(path);
        Assert.All(parts.Entries, part => Assert.DoesNotMatch("<f[ >]", new StreamReader(part.Open()).ReadToEnd()));
    }

    [Fact]
    public void A_workbook_that_cannot_be_saved_is_reported_and_leaves_nothing_behind()
    {
        string taken = Directory.CreateDirectory(Scratch.PathTo("taken.xlsx")).FullName;
        Assert.Contains($"could not be saved as '{taken}'", Peers("900001", "--xlsx", taken).Expect(3).Error);
        Assert.Empty(Directory.GetFiles(Scratch.Root));
    }

    private Ended Peers(params string[] arguments) => Cli.Run(["peers", .. arguments, "--out", runs.Sample]);
}
