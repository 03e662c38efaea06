using Keepscore.Compute;
using Keepscore.Compute.Eva;
using Keepscore.Compute.Reserves;
using Keepscore.Compute.Watch;
using Keepscore.Ingest;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>One event befalls company 1 of six exactly reserved insurers, each with $100 million of premium a year.</summary>
public sealed class OneEventTests : IDisposable
{
    private const double Million = 1e6;

    private readonly ScratchFolder _scratch = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_release_of_32_million_leaves_the_years_own_profit_whether_or_not_AO_follows(bool aoFollows)
    {
        List<Results> run = Run("reserve-release-ao", "iee.csv", row =>
        {
            if (aoFollows)
            {
                row["ao_incurred"] = Text(Number(row["losses_incurred"]) / 10);
            }
        });

        EvaSheet eva = Total<EvaSheet>(run);
        Near.Within(8.67 * Million, eva[EvaItem.EconomicProfit], 0.6 * Million);
        Near.Within(8.67 * Million, eva[EvaItem.EstimatedEconomicProfit], 0.6 * Million);
        Near.Within(8.67 * Million, Year(run, 2024).Profit.Booked, 0.6 * Million);
    }

    [Fact]
    public void Strengthening_one_old_year_by_25_million_makes_no_other_year_short()
    {
        List<Results> run = Run("one-old-year");

        Near.WithinShare(180.5 * Million, Total<ReserveAdequacy>(run).Reserves.Estimated, 0.05);
        Near.WithinShare(90 * Million, Year(run, 2016).Losses.Estimated, 0.01);
        Assert.Empty(Rows<Signal>(run));
    }

    [Fact]
    public void A_catastrophe_is_not_underestimated_and_leaves_the_next_year_alone()
    {
        List<Results> run = Run("catastrophe-year-before");

        Near.Within(300 * Million, Year(run, 2023).Losses.Estimated, 2 * Million);
        Near.Within(65 * Million, Year(run, 2024).Losses.Estimated, 2 * Million);
        Near.Within(4.07 * Million, Total<EvaSheet>(run)[EvaItem.EstimatedEconomicProfit], 2 * Million);
    }

    [Fact]
    public void A_group_carries_its_members_odd_year_as_booked_and_estimates_the_rest()
    {
        List<Results> run = Run("one-old-year", "statement.csv", row => row["group_code"] = "7", companies: ["1", "2"]);

        ReserveAdequacy group = Total<ReserveAdequacy>(run, "G7");
        Near.WithinShare((180.5 + 155.5) * Million, group.Reserves.Estimated, 0.02);
    }

    [Fact]
    public void A_gap_that_a_discount_would_explain_is_warned_of_but_raises_no_signal()
    {
        List<Results> run = Run("tabular-discount");

        Assert.Contains(Findings(run), finding => finding.Code == "schedule_p_reserve_mismatch");
        Assert.Empty(Rows<Signal>(run));
    }

    [Theory]
    [InlineData(0.06, false)]
    [InlineData(0.01, true)]
    public void A_discount_that_is_given_must_close_the_gap(double share, bool isListed)
    {
        List<Results> run = Run("tabular-discount", "iee.csv", row =>
            row["reserve_discount"] = Text(Number(row["losses_unpaid"]) / 0.94 * share)
        );

        Assert.Equal(isListed, Findings(run).Any(finding => finding.Code == "schedule_p_reserve_mismatch"));
        Assert.Equal(isListed, Rows<Signal>(run).Any(row => row.Value.Code == SignalCode.CrossCheckFailure));
    }

    [Fact]
    public void A_gap_too_wide_for_a_discount_raises_the_signal()
    {
        List<Results> run = Run("tabular-discount", "iee.csv", row =>
            row["losses_unpaid"] = Text(Number(row["losses_unpaid"]) / 2)
        );

        Assert.Contains(Rows<Signal>(run), row => row.Value.Code == SignalCode.CrossCheckFailure);
    }

    [Theory]
    [InlineData("paid", -1, "paid_below_zero")]
    [InlineData("premiums_earned", 0.1, "premium_dip")]
    public void A_mistyped_cell_of_one_accident_year_is_warned_of(string column, double factor, string code)
    {
        List<Results> run = Run("one-old-year", "schedule-p.csv", row =>
        {
            if (row["accident_year"] == "2020" && row[column] != "")
            {
                row[column] = Text(Number(row[column]) * factor);
            }
        });

        Finding warning = Assert.Single(Findings(run), finding => finding.Code == code);
        Assert.Equal(("1", Severity.Warning), (warning.Entity, warning.Severity));
        Assert.Contains("accident year 2020", warning.Message);
    }

    public void Dispose() => _scratch.Dispose();

    private static double Number(string cell) => double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture);

    private static string Text(double amount) => FormattableString.Invariant($"{amount:0}");

    private static IEnumerable<Finding> Findings(List<Results> run) => run.SelectMany(results => results.Findings);

    private static IEnumerable<Row<T>> Rows<T>(List<Results> run) => run.SelectMany(results => results.Rows<T>());

    private static T Total<T>(List<Results> run, string entity = "1") =>
        Rows<T>(run).Single(row => row.Entity == entity && row is { Year: 2024, Line.IsTotal: true }).Value;

    private static AccidentYearResult Year(List<Results> run, int accidentYear) =>
        Rows<AccidentYearResult>(run)
            .Single(row => row.Entity == "1" && row.Value.Losses.AccidentYear == accidentYear)
            .Value;

    // The change is made to the companies' rows in one of the files, and a new column is empty for the others.
    private List<Results> Run(
        string name,
        string? file = null,
        Action<Dictionary<string, string>>? change = null,
        string[]? companies = null
    )
    {
        foreach (string path in Directory.GetFiles(Repository.PathTo("tests", "Cases", "profit", name)))
        {
            string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
            List<Dictionary<string, string>> rows = [.. lines[1..].Select(cells => lines[0].Zip(cells).ToDictionary())];
            if (Path.GetFileName(path) == file)
            {
                rows.FindAll(row => (companies ?? ["1"]).Contains(row["company_code"])).ForEach(change!);
            }

            string[] columns = [.. rows.SelectMany(row => row.Keys).Distinct()];
            IEnumerable<string> text = rows.Select(row => string.Join(',', columns.Select(row.GetValueOrDefault)));
            _scratch.Write(Path.GetFileName(path), string.Join('\n', text.Prepend(string.Join(',', columns))));
        }

        return [.. Analysis.Prepare(FilingReader.Read([_scratch.Root], new()).Filings, new(), 1).Run()];
    }
}
