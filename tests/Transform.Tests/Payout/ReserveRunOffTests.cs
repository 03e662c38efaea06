using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class ReserveRunOffTests
{
    [Fact]
    public void General_liability_reserves_of_Exhibit_IX_are_paid_half_a_year_after_Wolls_date()
    {
        var runOff = new ReserveRunOff(new([.173, .334, .476, .592, .681, .749, .800, .841, .873, .898], 0.20));
        Assert.Equal(3.99 + 0.5, runOff.AveragePaymentDate, 0.01);
    }

    [Theory]
    [InlineData(0.047, 1.95)]
    [InlineData(0.075, 1.77)]
    public void All_lines_reserves_have_the_durations_of_Table_XVIII_plus_half_a_year(double yield, double duration)
    {
        var runOff = new ReserveRunOff(new([.355, .547, .677, .768, .831, .875, .906, .929, .946, .960], 0.22));
        Assert.Equal(duration + 0.5, runOff.Duration(yield), 0.01);
    }

    [Fact]
    public void Each_reserve_runs_off_along_the_rest_of_the_pattern()
    {
        // Age 1's 60 pays 36 and 24; age 2's 20 pays all next year.
        var pattern = new PayoutPattern([.5, .8, 1, 1, 1, 1, 1, 1, 1, 1], 0.5);
        ReserveRunOff runOff = ReserveRunOff.Of(pattern, age => age switch
            {
                1 => 60,
                2 => 20,
                _ => 0,
            })!;
        Near.Equal(((56 * 0.5) + (24 * 1.5)) / 80, runOff.AveragePaymentDate);
        Near.Equal(1 - (((56 / Math.Pow(1.1, 0.5)) + (24 / Math.Pow(1.1, 1.5))) / 80), runOff.InvestmentCredit(0.1));
    }

    [Fact]
    public void The_prior_rows_reserve_is_paid_at_the_tail_rate()
    {
        ReserveRunOff runOff = ReserveRunOff.Of(WollPatterns.Nearest(LineCode.Of("H1")), age =>
            age > PayoutPattern.Ages ? 100 : 0
        )!;
        Near.Equal(0.2, runOff.Flow.PaidAt(1));
        Near.Equal(0.16, runOff.Flow.PaidAt(2));
    }
}
