using CsCheck;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class PatternSelectionTests
{
    private static readonly SteadyTriangle Industry = SteadyTriangle.AtRate(0.3);

    // Gaps, zeros, negative and falling amounts, and paid above incurred, as real triangles have them.
    private static readonly Gen<(double[] Paid, double[] Incurred)> Wild =
        from years in Gen.Int[2, 14]
        from blank in Gen.Int[1, 30]
        let cells = Gen.Frequency(
            (blank, Gen.Int[0, 2].Select(kind => kind == 0 ? double.NaN : 0)),
            (3, Gen.Int[-3, 3].Select(amount => amount * 1e3)),
            (10, Gen.Int[0, 1_000_000].Select(amount => amount * 1e3))
        ).Array[years * years]
        from paid in cells
        from incurred in cells
        select (paid, incurred);

    [Fact]
    public void A_company_that_is_the_whole_industry_has_its_pattern()
    {
        LossExperience both = (Industry with { Noise = 0.2, Adequacy = 1.3 }).Experience;

        AssertSame(PatternSelection.OfIndustry(both, new()), Select(both, both).Pattern, 1e-9);
    }

    [Fact]
    public void A_triangle_without_scatter_keeps_its_own_factors_and_tail()
    {
        Selection selection = Select(
            (SteadyTriangle.AtRate(0.5) with { Adequacy = double.NaN }).Experience,
            Industry.Experience
        );

        Assert.All(Enumerable.Range(1, 10), age =>
            Assert.Equal(Math.Pow(0.5, age), selection.Pattern.Unpaid(age), 1e-9)
        );
        Assert.All(selection.Credibility, z => Assert.Equal(1, z, 1e-9));
    }

    [Fact]
    public void A_heavy_tail_is_not_counted_again_as_slowness_before_it()
    {
        var heavy = new SteadyTriangle([.22, .38, .46, .51, .54, .56, .575, .585, .593, .6]);
        PayoutPattern pattern = Select(heavy.Experience, Industry.Experience).Pattern;

        Assert.All(Enumerable.Range(1, 10), age =>
            Assert.Equal(heavy.Shares[age - 1], pattern.CumulativePaid(age), 1e-9)
        );
    }

    [Fact]
    public void Credibility_is_volume_over_volume_plus_so_many_lumps()
    {
        // Two accident years paid 40 and 60 of 100 at age 1: the lump is (10² + 10²) / (100 × ½ × ½) = 8, and the volume 100 + 70.
        LossExperience own = SteadyTriangle.ExperienceOf([40, 100, 100, 60, 100, 0, 50, 0, 0], new double[9]);

        Assert.Equal(170.0 / (170 + (50 * 8)), Select(own, Industry.Experience).Credibility[0], 1e-12);
    }

    [Fact]
    public void Speed_at_early_ages_carries_over_to_ages_that_the_company_has_not_reached()
    {
        PayoutPattern slow = Select(SteadyTriangle.AtRate(0.2, ages: 4).Experience, Industry.Experience).Pattern;
        PayoutPattern fast = Select(SteadyTriangle.AtRate(0.5, ages: 4).Experience, Industry.Experience).Pattern;

        Assert.All(Enumerable.Range(5, 6), age =>
            Assert.InRange(Math.Pow(0.7, age), fast.Unpaid(age) * 1.1, slow.Unpaid(age) / 1.1)
        );
    }

    [Fact]
    public void High_reserves_slow_a_pattern_unless_the_whole_industry_has_them()
    {
        LossExperience strong = (Industry with { Adequacy = 1.5 }).Experience;
        static double PaidFirst(Selection selection) =>
            selection.Pattern.CumulativePaid(1) / selection.Pattern.CumulativePaid(10);
        double truth = Industry.Shares[0] / Industry.Shares[9];

        Assert.True(PaidFirst(Select(strong, Industry.Experience)) < truth - 0.03);
        Assert.Equal(truth, PaidFirst(Select(strong, strong)), 1e-9);
        Assert.Equal(truth, PaidFirst(Select(strong, Industry.Experience, new() { PayoutReserveWeight = 0 })), 1e-9);
    }

    [Fact]
    public void Any_triangles_give_a_pattern_that_the_scale_of_money_does_not_change() =>
        Gen.Select(Wild, Wild, Gen.Int[-20, 20], Gen.Bool)
            .ForAll(
                given =>
                {
                    var (own, industry, doublings, extreme) = given;
                    Assumptions settings = extreme
                        ? new()
                        {
                            PayoutSpeedLumps = 0,
                            PayoutFactorLumps = 0,
                            PayoutReserveWeight = 1,
                            PayoutRecency = 1,
                        }
                        : new();
                    static LossExperience Scaled((double[] Paid, double[] Incurred) cells, int by) =>
                        SteadyTriangle.ExperienceOf(
                            Array.ConvertAll(cells.Paid, amount => Math.ScaleB(amount, by)),
                            Array.ConvertAll(cells.Incurred, amount => Math.ScaleB(amount, by))
                        );

                    // A pattern that falls or leaves 0 to 1 cannot be built, so that would throw.
                    Selection selection = Select(Scaled(own, 0), Scaled(industry, 0), settings);

                    Assert.InRange(selection.Pattern.AveragePaymentDate, 0, 14 + 15);
                    Assert.All(selection.Credibility, z => Assert.InRange(z, 0, 1));
                    AssertSame(
                        selection.Pattern,
                        Select(Scaled(own, doublings), Scaled(industry, doublings), settings).Pattern,
                        1e-12
                    );
                },
                count: 5000
            );

    private static Selection Select(LossExperience own, LossExperience industry, Assumptions? settings = null) =>
        PatternSelection.Select(
            own,
            PatternSelection.OfIndustry(industry, settings ?? new()),
            industry,
            settings ?? new()
        );

    private static void AssertSame(PayoutPattern expected, PayoutPattern actual, double within) =>
        Assert.All(Enumerable.Range(1, 12), age => Assert.Equal(expected.Unpaid(age), actual.Unpaid(age), within));
}
