using System.Globalization;
using Keepscore.Transform.Rates;

namespace Keepscore.Transform.Tests.Rates;

public class YieldCurveTests
{
    private static readonly RateTable BuiltIn = new([], new());

    [Theory]
    [InlineData(0, 0.02)]
    [InlineData(1, 0.02)]
    [InlineData(2, 0.025)]
    [InlineData(4.3, 0.0365)]
    [InlineData(5, 0.04)]
    [InlineData(80, 0.04)]
    public void Is_straight_between_its_terms_and_flat_beyond_them(double years, double yield)
    {
        var curve = new YieldCurve([1, 5], [0.02, 0.04]);
        Near.Equal(yield, curve.YieldAt(years));
        Near.Equal(1, curve.Discount(years) * Math.Pow(1 + yield, years));
    }

    [Fact]
    public void A_term_that_was_not_quoted_lies_between_its_neighbours()
    {
        // There was no 20-year yield in 1990, which ended with 8.08% for 10 years and 8.26% for 30.
        Near.Equal(0.0817, BuiltIn[1990].YearEndCurve.YieldAt(20));
    }

    [Fact]
    public void Two_year_yields_alone_mean_a_flat_curve_and_the_shift_moves_it()
    {
        YearRates rates = new RateTable([new(2013, 0.00307, 0.0038, null)], new() { YieldShift = 0.01 })[2013];
        Near.Equal(0.01307, rates.AverageCurve.YieldAt(30));
        Near.Equal(0.0138, rates.YearEndCurve.YieldAt(0.25));
    }

    [Theory]
    [InlineData(0.0038, 0.0304)]
    [InlineData(0.05, 0.05)]
    public void A_download_of_two_year_yields_keeps_the_curve_that_it_agrees_with(double yearEnd, double tenYears)
    {
        var download = new SuppliedRates(2013, 0.003072, yearEnd, null) { Curve = [new(2, 0.003072, yearEnd)] };
        Near.Equal(tenYears, new RateTable([download], new())[2013].YearEndCurve.YieldAt(10));
    }

    [RealDataFact]
    public void Has_the_mean_and_the_last_of_every_term_that_was_quoted_all_year()
    {
        double[] terms = [0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30];
        var years = File.ReadLines(RealData.PathTo("treasury", "FRB_H15_daily.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Where(cells => cells[5] is not ("" or "NaN"))
            .GroupBy(cells => int.Parse(cells[0][..4], CultureInfo.InvariantCulture), cells => cells[2..])
            .Where(days => days.Count() > 240);
        int compared = 0;
        foreach (var days in years)
        {
            foreach (
                var (column, term) in terms.Index().Where(term => days.All(day => day[term.Index] is not ("" or "NaN")))
            )
            {
                double[] yields =
                [
                    .. days.Select(day => double.Parse(day[column], CultureInfo.InvariantCulture) / 100),
                ];
                Assert.Equal(yields.Average(), BuiltIn[days.Key].AverageCurve.YieldAt(term), 0.0000051);
                Near.Equal(yields[^1], BuiltIn[days.Key].YearEndCurve.YieldAt(term));
                compared++;
            }
        }

        Assert.True(compared > 450);
    }
}
