using System.Globalization;
using Keepscore.Transform.Rates;

namespace Keepscore.Transform.Tests.Rates;

public class RateTableTests
{
    private static readonly RateTable BuiltIn = new([], new());

    [Theory]
    [InlineData(1978, .48)]
    [InlineData(1979, .46)]
    [InlineData(1986, .46)]
    [InlineData(1987, .40)]
    [InlineData(1992, .34)]
    [InlineData(1993, .35)]
    [InlineData(2017, .35)]
    [InlineData(2018, .21)]
    public void Has_the_top_federal_tax_rate(int year, double rate) => Assert.Equal(rate, BuiltIn[year].TaxRate.Value);

    [RealDataFact]
    public void Has_the_mean_and_the_last_of_each_years_daily_yields()
    {
        var years = File.ReadLines(RealData.PathTo("treasury", "FRB_H15_daily.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Where(cells => cells[5] is not ("" or "NaN"))
            .GroupBy(
                cells => int.Parse(cells[0][..4], CultureInfo.InvariantCulture),
                cells => double.Parse(cells[5], CultureInfo.InvariantCulture) / 100
            )
            .Where(days => days.Count() > 240)
            .ToList();
        Assert.True(years.Count >= 49);
        Assert.All(years, days =>
        {
            Assert.Equal(days.Average(), BuiltIn[days.Key].AverageYield.Value, 0.0000051);
            Near.Equal(days.Last(), BuiltIn[days.Key].YearEndYield.Value);
        });
    }

    [Fact]
    public void A_year_outside_the_table_takes_the_nearest_with_a_warning()
    {
        Near.Equal(0.0722, BuiltIn[1970].YearEndYield.Value);
        Assert.Equal(1970, Assert.Single(BuiltIn.Warnings([1970, 1985])).Year);
    }

    [Fact]
    public void A_rates_file_wins_for_its_own_years()
    {
        var rates = new RateTable([new(1985, 0.05, 0.06, 0.3)], new());
        Assert.Equal(
            (0.05, 0.06, 0.3),
            (rates[1985].AverageYield.Value, rates[1985].YearEndYield.Value, rates[1985].TaxRate.Value)
        );
        Near.Equal(0.0566, rates[1997].YearEndYield.Value);
    }
}
