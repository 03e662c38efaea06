using Keepscore.Compute.Eva;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Tests.Payout;

/// <summary>Accident years that Schedule P lacks, and reserves that a line does not have.</summary>
public class MissingFigureTests
{
    private const int Year = SteadyInsurer.LastYear;

    private static readonly SteadyLine Line = new("16", 0.2);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public void A_missing_accident_year_is_zero_in_neither_the_company_nor_the_industry(int age)
    {
        CompanyFilings whole = new SteadyInsurer("1", Line).SchedulePAlone;
        CompanyFilings lacking = new SteadyInsurer("2", Line) { MissingAge = age }.SchedulePAlone;
        var run = new Scored(FilingSet.Of(whole, lacking));
        PaymentDates Dates(string entity) => run.At<PaymentDates>(entity, Year, "D").Single();
        double? Premium(string entity) => run.At<PricingInputs>(entity, Year, "D").Single().Experience.Premium.OrNull;

        Near.Equal(Line.Date, Dates("INDUSTRY").ReserveRatio.Value);
        Assert.Equal(0, Dates("INDUSTRY").LossGrowth.Value, 1e-12);
        Near.Equal(Dates("1").Reserves.Apd.Value, Dates("INDUSTRY").Reserves.Apd.Value);
        Assert.False(Dates("2").ReserveRatio.IsKnown);
        Assert.False(Dates("2").Reserves.Duration.IsKnown);
        Assert.Equal((1e8, 2e8), (Premium("2"), Premium("INDUSTRY")));

        List<Finding> findings = run.Findings.FindAll(finding => finding.Code == "accident_year_missing");
        Assert.Equal(["INDUSTRY", "2"], findings.Select(finding => finding.Entity));
        Assert.All(findings, finding => Assert.Contains($"accident year {Year - age + 1}", finding.Message));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(3, true)]
    [InlineData(null, false)]
    public void Years_that_a_triangle_lacks_are_not_charged_to_the_current_one(int? missingAge, bool hasPriorRow)
    {
        var insurer = new SteadyInsurer("1", Line) { MissingAge = missingAge, HasPriorRow = hasPriorRow };
        EvaSheet eva = new Scored(insurer.Filings).At<EvaSheet>("1", Year, "16").Single();

        Assert.Equal(Line.Unpaid(1), eva[EvaItem.CurrentLossReserves].Value, 1.0);
        Assert.Equal(Line.Losses - Line.Unpaid(1), eva[EvaItem.CurrentPaidLoss].Value, 1.0);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_line_without_reserves_has_no_reserve_duration(bool withIee)
    {
        var paysAtOnce = new SteadyInsurer("1", Line with { Rate = 1 });
        var run = new Scored(withIee ? paysAtOnce.Filings with { Triangles = [] } : paysAtOnce.SchedulePAlone);
        ReserveDates reserves = run.At<PaymentDates>("1", Year, "D").Single().Reserves;

        Assert.Equal(
            (null, null, null),
            (reserves.Apd.OrNull, reserves.InvestmentCreditRatio.OrNull, reserves.Duration.OrNull)
        );
        Assert.Contains(run.Findings, finding => finding is { Code: "no_reserves", Entity: "1" });
    }
}
