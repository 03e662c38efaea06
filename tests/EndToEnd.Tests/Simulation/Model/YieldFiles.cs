using System.Globalization;
using Row = System.Collections.Generic.Dictionary<string, object?>;

namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>Writes a rates file if an economy's curves are flat, and else a download in H.15's layout.</summary>
/// <param name="yearsBack">How many years earlier than the simulation's the files are dated.</param>
internal sealed class YieldFiles(Economy economy, int yearsBack)
{
    private const int FirstYear = Months.FirstFiledYear - 1;

    public void Write(string folder)
    {
        if (economy.HasFlatCurves)
        {
            CsvFile.Write(folder, "rates.csv", Months.Years(FirstYear, Months.LastYear).Select(Rates));
        }
        else
        {
            CsvFile.Write(folder, "h15.csv", Weekdays().Select(Quotes));
        }
    }

    private Row Rates(int year) =>
        new()
        {
            ["year"] = year - yearsBack,
            ["average_yield"] = Math.Round(Months.Of(year).Average(month => economy.CurveIn(month).YieldAt(2)), 8),
            ["year_end_yield"] = Math.Round(economy.CurveOn(year + 1).YieldAt(2), 8),
            ["tax_rate"] = economy.TaxRateIn(year),
        };

    private static IEnumerable<DateOnly> Weekdays()
    {
        for (var day = new DateOnly(FirstYear, 1, 1); day.Year <= Months.LastYear; day = day.AddDays(1))
        {
            if (day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday))
            {
                yield return day;
            }
        }
    }

    private Row Quotes(DateOnly day)
    {
        double daysInYear = new DateOnly(day.Year, 12, 31).DayOfYear;
        Curve curve = economy.CurveOn(day.Year + day.DayOfYear / daysInYear);
        string date = day.AddYears(-yearsBack).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var row = new Row { ["Series Description"] = date };
        foreach ((double term, double percent) in Curve.Terms.Zip(curve.Percents))
        {
            row[Caption(term)] = percent.ToString("F2", CultureInfo.InvariantCulture);
        }

        return row;
    }

    private static string Caption(double term)
    {
        string maturity = term < 1 ? $"{(int)Math.Round(term * 12)}-month" : $"{(int)term}-year";
        return $"\"Market yield on U.S. Treasury securities at {maturity}  constant maturity, quoted on investment basis\"";
    }
}
