using Keepscore.Compute.Surplus;
using Keepscore.Compute.Tests.Iee;
using MathNet.Numerics.LinearRegression;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Surplus;

/// <summary>The methods worked by hand on Feldblum's company, with losses of 400 in line 16 and of 100 otherwise. Its year-end surplus is 700.</summary>
public class SurplusMethodTests
{
    private static readonly CompanyFilings Company = FeldblumsIllustration.With((LossesIncurred, 400));
    private static readonly Scored Run = new(Company, new() { TargetOperatingMargin = 0.25 });

    [Theory]
    [InlineData(nameof(SurplusMethod.Iee), 490)]
    [InlineData(nameof(SurplusMethod.WrittenPremium), 500)]
    [InlineData(nameof(SurplusMethod.IncurredLoss), 560)]
    [InlineData(nameof(SurplusMethod.ImputedEquity), 200)]
    [InlineData(nameof(SurplusMethod.Reserves), 700 * 1700 / 2300.0)]
    [InlineData(nameof(SurplusMethod.TotalLiabilities), 700 * 1825 / 2525.0)]
    [InlineData(nameof(SurplusMethod.Nycb), 700 * (1700 + (125 * 0.625)) / (1700 + (125 * 0.625) + 650))]
    public void Allocates_year_end_surplus(string method, double surplus) =>
        Near.Equal(surplus, Share(Run, Enum.Parse<SurplusMethod>(method)).AllocatedSurplus);

    [Fact]
    public void The_NYCB_rule_first_funds_the_loss_in_the_unearned_premium()
    {
        const double UnearnedLoss = 125 * ((800 / 800.0) + (226 / 900.0) - 1);
        SurplusShare share = Share(new(FeldblumsIllustration.With((LossesIncurred, 700))), SurplusMethod.Nycb);
        Near.Equal(UnearnedLoss + ((700 - UnearnedLoss) * 1825 / (1825 + 650)), share.AllocatedSurplus);
    }

    [Fact]
    public void A_return_earns_the_gain_on_the_methods_own_surplus()
    {
        const double Surplus = 600 * 5 / 7.0;
        Near.Equal((-80 + 210) / 420.0, Share(Run, SurplusMethod.Iee).ReturnOnSurplus);
        Near.Equal(
            (-80 + (300 / 2900.0 * (1610 + Surplus))) / Surplus,
            Share(Run, SurplusMethod.WrittenPremium).ReturnOnSurplus
        );
    }

    [Fact]
    public void The_spread_and_the_result_against_target_are_reported()
    {
        LineReturns line = Assert.Single(Run.At<LineReturns>("1", 1996, "16"));
        Assert.Equal(
            (SurplusMethod.IncurredLoss, SurplusMethod.ImputedEquity),
            (line.Lowest?.Method, line.Highest?.Method)
        );
        Near.Equal((-80 + (300 / 2900.0 * 1610)) * ((3.5 / 600) - (1 / 480.0)), line.ReturnSpread);
        Near.Within((0.25 * 450) - (-80 + 164.48), line.ShortfallAgainstTarget, 0.005);
    }

    [Fact]
    public void Kneuers_criteria_tell_the_methods_apart()
    {
        static SurplusCriteria Criteria(Scored run, SurplusMethod method) =>
            run.At<SurplusCriteria>("1", 1996, "TOTAL").Single(criteria => criteria.Method == method);
        Assert.True(Criteria(Run, SurplusMethod.WrittenPremium) is { AddsUp: true, ExposedLinesPositive: true });
        Near.Equal((5 / 7.0) - (4 / 6.0), Criteria(Run, SurplusMethod.WrittenPremium).ShareMovement);
        Assert.False(Criteria(Run, SurplusMethod.ImputedEquity).AddsUp);
        Assert.False(
            Criteria(
                new(FeldblumsIllustration.With((PremiumsWritten, 0))),
                SurplusMethod.WrittenPremium
            ).ExposedLinesPositive
        );
    }

    [Fact]
    public void Unpredictability_weighs_losses_by_the_root_error_of_formula_10()
    {
        var random = new Random(1);
        QuarterLine[] quarters =
        [
            .. from t in Enumerable.Range(0, 20)
            from line in (string[])["16", "17"]
            select new QuarterLine(
                1992 + (t / 4),
                (t % 4) + 1,
                LineCode.Of(line),
                100 + random.Next(30),
                60 + t + random.Next(40)
            ),
        ];

        // The whole regression at once, where the product fits premium to what the other terms leave.
        double RelativeError(string line)
        {
            QuarterLine[] rows = Array.FindAll(quarters, row => row.Line.Code == line);
            double[][] terms =
            [
                .. rows.Select(
                    (row, t) =>
                        (double[])[1, t, row.PremiumsEarned, t % 4 == 1 ? 1 : 0, t % 4 == 2 ? 1 : 0, t % 4 == 3 ? 1 : 0]
                ),
            ];
            double[] fit = MultipleRegression.Svd(terms, [.. rows.Select(row => row.LossesIncurred)]);
            return Math.Sqrt(
                    rows.Select((row, t) => Math.Pow(row.LossesIncurred - terms[t].Zip(fit, (x, b) => x * b).Sum(), 2))
                        .Sum()
                ) / rows.Sum(row => row.LossesIncurred);
        }

        var (first, second) = (400 * RelativeError("16"), 100 * RelativeError("17"));
        Near.Equal(
            first / (first + second),
            Share(new(Company with { Quarters = quarters }), SurplusMethod.Unpredictability).Share
        );
        Assert.Contains(Run.Findings, finding =>
            finding.Code == SurplusModel.MethodUnavailable.Code
            && finding.Message.StartsWith("unpredictability", StringComparison.Ordinal)
        );
    }

    private static SurplusShare Share(Scored run, SurplusMethod method) =>
        run.At<SurplusShare>("1", 1996, "16").Single(share => share.Method == method);
}
