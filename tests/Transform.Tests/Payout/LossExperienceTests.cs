using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Tests.Payout;

public class LossExperienceTests
{
    [Fact]
    public void A_factor_is_the_ratio_of_sums_over_the_latest_years_or_all()
    {
        var experience = LossExperience.Of(Filed.Paid("D", 2020, [10, 50], [20, 40], [30, 60], [50, 80], [70]));
        Near.Equal(180 / 100.0, experience.Paid.Factor(1, 3));
        Near.Equal(230 / 110.0, experience.Paid.Factor(1));
    }

    [Fact]
    public void A_zero_is_data_and_a_gap_is_not() =>
        Near.Equal(
            70 / 20.0,
            LossExperience.Of(Filed.Paid("D", 2020, [0, 30], [double.NaN, 999], [20, 40], [70])).Paid.Factor(1, 3)
        );

    [Fact]
    public void A_factor_is_null_unless_its_divisor_is_positive() =>
        Assert.Null(LossExperience.Of(Filed.Paid("D", 2020, [0, 30], [-5, 10], [70])).Paid.Factor(1, 3));

    [Fact]
    public void A_cell_after_the_valuation_year_is_not_used() =>
        Near.Equal(2, LossExperience.Of(Filed.Paid("D", 2020, [10, 20], [10, 999])).Paid.Factor(1, 3));

    [Fact]
    public void One_members_gap_does_not_distort_the_sum()
    {
        var sum = LossExperience.Of(Filed.Paid("D", 2020, [10, 20], [10]));
        sum.Add(LossExperience.Of(Filed.Paid("D", 2020, [1000, double.NaN], [1000])));
        Near.Equal(2, sum.Paid.Factor(1, 3));
    }
}
