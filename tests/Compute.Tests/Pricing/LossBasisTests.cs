using Keepscore.Compute.Pricing;
using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Tests.Pricing;

public class LossBasisTests
{
    private static readonly Assumptions Booked = new() { AssumedAoToLoss = 0.1 };
    private static readonly Assumptions Estimated = Booked with { LossBasis = LossBasis.Estimated };

    [Fact]
    public void A_company_that_books_too_little_is_priced_on_the_estimate_which_is_nearer_the_truth()
    {
        CompanyFilings company = Books.With("1", Books.Triangle("D", 1e8, 0.8, firstBooked: 0.6));

        // Of the three years' losses, 0.7, 0.45 and 0.3 are unpaid, and two fifths of that is not booked.
        Near.Equal(0.88 * (1 - (0.4 * 1.45 / 3)), LossRatio(new(company, Booked), "1", "D"));
        var run = new Scored(company, Estimated);
        Near.Equal(OfAccidentYears(run, "1"), LossRatio(run, "1", "D"));
        Assert.True(
            Math.Abs(0.88 - LossRatio(run, "1", "D")) < Math.Abs(0.88 - LossRatio(new(company, Booked), "1", "D")) / 2
        );
    }

    [Fact]
    public void A_small_erratic_line_leans_on_the_industry_and_a_large_steady_one_does_not()
    {
        FilingSet filings = FilingSet.Of(
            Books.With("1", Books.Triangle("D", 1e9, 0.6)),
            Books.With("2", Books.Triangle("D", 1e8, 0.9)),
            Books.With("3", Books.Triangle("D", 2e4, 1.5, noise: 0.25))
        );
        var run = new Scored(filings, Estimated);
        double industry = OfAccidentYears(run, "INDUSTRY");
        double credibility = run.Only<PricingInputs>("3", "D").Experience.Estimate!.Credibility.Value;
        Assert.InRange(credibility, 0.001, 0.7);
        Near.Equal(
            (credibility * OfAccidentYears(run, "3")) + ((1 - credibility) * industry),
            LossRatio(run, "3", "D")
        );
        Assert.Equal(0.99, LossRatio(run, "2", "D"), 0.01);
    }

    [Fact]
    public void Lines_that_share_a_triangle_keep_their_proportions_and_add_up_to_its_estimate()
    {
        CompanyFilings company = Books.With("1", Books.Triangle("E", 2e8, 0.75)) with
        {
            Net = [Books.Iee(2024, "5.1", 1e8, 0.4), Books.Iee(2024, "5.2", 1e8, 0.8)],
        };
        var run = new Scored(company, Estimated);
        Assert.Equal(0.5 * 1.1, LossRatio(run, "1", "5.1"), 0.005);
        Assert.Equal(1.0 * 1.1, LossRatio(run, "1", "5.2"), 0.005);
    }

    [Fact]
    public void A_line_without_a_triangle_stays_as_booked_and_says_so()
    {
        var run = new Scored(new CompanyFilings("1") { Net = [Books.Iee(2024, "16", 1e6, 0.7)] }, Estimated);
        Near.Equal(0.77, LossRatio(run, "1", "16"));
        Assert.Contains(run.Findings, finding => finding is { Code: "priced_as_booked", Entity: "1" });
    }

    // What accident_years publishes for the latest three years, with A&O.
    private static double OfAccidentYears(Scored run, string entity)
    {
        var years = run.At<AccidentYearResult>(entity, 2024, "D")
            .Select(row => row.Losses)
            .Where(year => year.Age <= 3)
            .ToList();
        return 1.1 * years.Sum(year => year.Estimated.Value) / years.Sum(year => year.Premium.Value);
    }

    private static double LossRatio(Scored run, string entity, string line) =>
        run.Only<PricingInputs>(entity, line).Experience.LossRatio.Value;
}
