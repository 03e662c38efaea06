using Keepscore.Compute.Eva;
using Keepscore.Compute.States;
using Keepscore.Compute.Surplus;

namespace Keepscore.Compute.Tests.Payout;

/// <summary>A group's year must be just what it would have been, had the group always had that year's members.</summary>
public class MembershipTests
{
    private const int Year = SteadyInsurer.LastYear;

    private static readonly SteadyLine[] Fast = [new("5.1", 0.6), new("5.2", 0.4)];
    private static readonly SteadyLine[] Slow = [new("5.1", 0.5, 5e7), new("5.2", 0.15, 4e8)];

    [Theory]
    [InlineData(null, "1")]
    [InlineData("1", null)]
    public void Buying_or_selling_a_company_moves_nothing(string? groupBefore, string? groupNow)
    {
        Scored changed = Run(new("2", Slow) { Group = year => year < Year ? groupBefore : groupNow });
        Scored always = Run(new("2", Slow) { Group = _ => groupNow });

        AssertSameYear(always, changed, "G1");
    }

    [Fact]
    public void A_company_that_stops_filing_leaves_the_industrys_history()
    {
        CompanyFilings stays = new SteadyInsurer("1", Fast).Filings;
        CompanyFilings all = new SteadyInsurer("2", Slow).Filings;
        var stops = new CompanyFilings("2")
        {
            Statements = [.. all.Statements.Where(row => row.Year < Year)],
            Net = [.. all.Net.Where(row => row.Year < Year)],
            Triangles = [.. all.Triangles.Where(triangle => triangle.ValuationYear < Year)],
            StatePages = [.. all.StatePages.Where(row => row.Year < Year)],
            Quarters = [.. all.Quarters.Where(row => row.Year < Year)],
        };

        AssertSameYear(new(stays), new(FilingSet.Of(stays, stops)), "INDUSTRY");
    }

    [Fact]
    public void A_member_with_one_years_Schedule_P_is_in_both_ends_of_the_year()
    {
        Scored latestOnly = Run(new("2", Slow) { Group = _ => "1", FilesScheduleP = year => year == Year });
        Scored every = Run(new("2", Slow) { Group = _ => "1" });

        Assert.Equal(Profit(every, "G1"), Profit(latestOnly, "G1"), 1.0);
    }

    [Fact]
    public void A_newcomer_without_a_history_is_not_taken_for_growth()
    {
        Scored run = Run(new("2", Slow) { Group = _ => "1", FirstYear = Year - 1 });

        Near.Equal(Fast[1].Date, StateDate(run, "G1"));
    }

    private static Scored Run(SteadyInsurer other) =>
        new(FilingSet.Of(new SteadyInsurer("1", Fast) { Group = _ => "1" }.Filings, other.Filings));

    private static void AssertSameYear(Scored expected, Scored actual, string entity)
    {
        double Share(Scored run) =>
            run.At<SurplusShare>(entity, Year, "5.2")
                .Single(row => row.Method == SurplusMethod.Unpredictability)
                .Share!.Value;
        IEnumerable<double?> Movements(Scored run) =>
            run.At<SurplusCriteria>(entity, Year, "TOTAL")
                .Select(row => (double?)Math.Round(row.ShareMovement!.Value, 6));

        // A thousand dollars of premiums of two hundred million or more.
        Assert.Equal(Profit(expected, entity), Profit(actual, entity), 1000.0);
        Near.Equal(StateDate(expected, entity), StateDate(actual, entity));
        Near.Equal(Share(expected), Share(actual));
        Assert.Equal(Movements(expected), Movements(actual));
    }

    private static double Profit(Scored run, string entity) =>
        run.At<EvaSheet>(entity, Year, "TOTAL").Single()[EvaItem.InsuranceProfit].Value;

    private static double StateDate(Scored run, string entity) =>
        run.At<StateResult>(entity, Year, "5.2").Single().McclenahanApd!.Value;
}
