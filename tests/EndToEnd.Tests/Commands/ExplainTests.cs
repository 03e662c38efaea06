using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

public class ExplainTests : OutputTest
{
    [Fact]
    public void Traces_Feldblums_gain_to_its_formula_assumption_and_rows_after_the_inputs_have_gone()
    {
        string input = Companies("7", "8");
        Run(input, "--set", "gain=with_unrealized").Expect(0);
        Directory.Delete(input, true);

        JsonElement[] rows =
        [
            .. Explain(
                    "iee_allocation.gain_on_insurance_funds",
                    "8",
                    "1996",
                    "workers compensation",
                    "--format",
                    "json"
                )
                .Expect(0)
                .Json.EnumerateArray(),
        ];
        JsonElement Row(string kind, string name) =>
            rows.First(row =>
                (row.GetProperty("kind").GetString(), row.GetProperty("name").GetString()) == (kind, name)
            );
        Near.Equal(450 / 2900.0 * 1590, rows[0].GetProperty("value").GetDouble());
        Assert.Equal(
            ("investment_gain_ratio * insurance_funds", "Feldblum, column 18"),
            (rows[0].GetProperty("formula").GetString(), rows[0].GetProperty("reference").GetString())
        );
        Assert.Equal(1590, Row("operand", "insurance_funds").GetProperty("value").GetDouble());
        Assert.Equal(150, Row("operand", "unrealized_gains[1996]").GetProperty("value").GetDouble());
        Assert.Equal("with_unrealized", Row("assumption", "gain").GetProperty("value").GetString());
        Assert.Equal(
            ("8-9", "5"),
            (
                Row("source", "IEE 1996").GetProperty("rows").GetString(),
                Row("source", "statement 1996").GetProperty("rows").GetString()
            )
        );
        Assert.EndsWith("iee.csv", Row("source", "IEE 1996").GetProperty("file").GetString());

        // A line's own funds need no other line, and the industry's need every company's.
        Assert.Contains(
            "iee.csv, row 8",
            Explain("iee_allocation.insurance_funds", "8", "1996", "16").Expect(0).Output
        );
        Assert.Contains(
            "iee.csv, rows 4, 8",
            Explain("iee_allocation.insurance_funds", "industry", "1996", "16").Expect(0).Output
        );
    }

    [Slow]
    [Fact]
    public void Says_what_there_is_when_there_is_no_such_figure()
    {
        Run(Feldblum).Expect(0);
        Assert.Contains("It has: 16, 17, TOTAL.", Explain("eva.eva_funds", "10001", "1996", "4").Expect(2).Error);
        Assert.Contains("no rows for 10001 in 1995", Explain("eva.eva_funds", "10001", "1995", "16").Expect(2).Error);
        Assert.Contains(
            "has no figure 'apt'. It has: apd,",
            Explain("payment_dates.apt", "10001", "1996", "16").Expect(2).Error
        );
        Assert.Contains("cannot be explained", Explain("peer_ranks.value", "10001", "1996", "16").Expect(2).Error);
    }

    [Slow]
    [Fact]
    public void Refuses_workings_that_do_not_lead_to_the_published_figure()
    {
        Run(Feldblum).Expect(0);
        string manifest = Current.PathTo("run.json");
        File.WriteAllText(
            manifest,
            File.ReadAllText(manifest).Replace("\"statutory\"", "\"risk_free\"", StringComparison.Ordinal)
        );
        Assert.Contains(
            "does not arrive at it",
            Explain("iee_allocation.gain_on_surplus", "10001", "1996", "16").Expect(2).Error
        );
    }

    [Slow]
    [Fact]
    public void Names_a_table_whose_file_has_gone()
    {
        Run(Feldblum).Expect(0);
        File.Delete(Current.PathTo("eva.parquet"));

        Assert.Matches(
            @"^keepscore: .*cannot be read.*eva\.parquet.*\s*$",
            Explain("eva.eva_funds", "10001", "1996", "16").Expect(2).Error
        );
    }

    private Ended Explain(string figure, string entity, string year, string line, params string[] more) =>
        Cli.Run(["explain", figure, "--entity", entity, "--year", year, "--line", line, "--out", Out, .. more]);
}
