using Keepscore.Compute.Payout;

namespace Keepscore.Compute.Tests.Payout;

public class StabilityTests
{
    // Auto liability of accident years 1977 to 1984, from Woll's Exhibit VIII.
    private static readonly Triangle AutoLiability = Filed.Paid(
        "B",
        1985,
        [373, 652, 793, 884, 938, 969, 984, 990, 993],
        [373, 659, 799, 888, 940, 970, 983, 988],
        [377, 662, 796, 890, 939, 967, 981],
        [369, 669, 807, 894, 941, 967],
        [363, 658, 805, 892, 939],
        [367, 659, 805, 891],
        [350, 651, 805],
        [346, 656],
        [340]
    );

    [Theory]
    [InlineData(1977, 0.43, 0.71, 0.94, 1.12, 1.24, 1.31, 1.35, 1.37)]
    [InlineData(1980, 0.45, 0.71, 0.94, 1.09, 1.20)]
    [InlineData(1983, 0.46, 0.76)]
    public void The_dates_are_those_of_Wolls_Exhibit_VI(int accidentYear, params double[] printed)
    {
        List<DateToAge> dates = DatesOf(AutoLiability).FindAll(date => date.AccidentYear == accidentYear);
        Assert.Equal(printed.Length, dates.Count);
        Assert.All(dates, date => Near.Within(printed[date.Age - 2], date.Date.Value, 0.012));
    }

    [Fact]
    public void Slower_payment_is_a_rise_over_the_three_years_before()
    {
        List<DateToAge> dates = DatesOf(
                Filed.Paid("D", 2024, [5, 10, 10, 10, 10], [6, 10, 10, 10], [7, 10, 10], [2, 10], [1])
            )
            .FindAll(date => date.Age == 2);
        Assert.Equal([false, false, false, true], dates.Select(date => date.Change.IsKnown));
        Near.Equal(0.8 - 0.4, dates[^1].Change.Value);
        Assert.All(dates, date => Assert.True(date.IsSmallBook));
    }

    [Fact]
    public void A_gap_or_nothing_paid_gives_no_date() =>
        Assert.DoesNotContain(DatesOf(Filed.Paid("D", 2024, [5, double.NaN, 9], [0, 0], [1])), date =>
            date.Date.IsKnown
        );

    private static List<DateToAge> DatesOf(Triangle triangle) =>
        new Scored(new CompanyFilings("1") { Triangles = [triangle] }).At<DateToAge>(
            "1",
            triangle.ValuationYear,
            triangle.Line.Code
        );
}
