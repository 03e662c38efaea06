using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Payout;

/// <summary>
/// A made-up line that writes the same premium every year, loses three quarters of it, and pays the same share of what is
/// left each year. Its payment date and its reserve ratio are both (1 - rate) / rate.
/// </summary>
internal sealed record SteadyLine(string Code, double Rate, double Premium = 1e8)
{
    public double Losses => 0.75 * Premium;

    public double Date => (1 - Rate) / Rate;

    public double Unpaid(int age) => Losses * Math.Pow(1 - Rate, age);
}

/// <summary>The filings of a made-up insurer whose lines are steady and share one Schedule P line.</summary>
internal sealed class SteadyInsurer(string code, params SteadyLine[] lines)
{
    public const int LastYear = 2020;

    public int FirstYear { get; init; } = 2015;

    /// <summary>The group in each year, if any.</summary>
    public Func<int, string?> Group { get; init; } = _ => null;

    public Func<int, bool> FilesScheduleP { get; init; } = _ => true;

    public bool HasPriorRow { get; init; } = true;

    /// <summary>The age of an accident year that Schedule P lacks.</summary>
    public int? MissingAge { get; init; }

    public CompanyFilings Filings =>
        new(code)
        {
            Statements = [.. Years.Select(year => Filed.Statement(year, 1e8, 1e7) with { GroupCode = Group(year) })],
            Net = [.. from year in Years from line in lines select Iee(year, line)],
            Triangles = [.. Years.Where(FilesScheduleP).Select(ScheduleP)],
            StatePages = [.. from year in Years from line in lines select StatePage(year, line)],
            Quarters =
            [
                .. from year in Years
                from quarter in Enumerable.Range(1, 4)
                from line in lines
                select Quarter(year, quarter, line),
            ],
        };

    public CompanyFilings SchedulePAlone => new(code) { Triangles = [ScheduleP(LastYear)] };

    private IEnumerable<int> Years => Enumerable.Range(FirstYear, LastYear - FirstYear + 1);

    private static IeeLine Iee(int year, SteadyLine line) =>
        Filed.Iee(
            year,
            line.Code,
            (PremiumsWritten, line.Premium),
            (PremiumsEarned, line.Premium),
            (UnearnedPremiums, line.Premium / 2),
            (Commissions, line.Premium / 5),
            (LossesIncurred, line.Losses),
            (LossesUnpaid, line.Losses * line.Date)
        );

    private static StateLine StatePage(int year, SteadyLine line) =>
        new(
            year,
            "OH",
            LineCode.Of(line.Code),
            Figures<StateColumn>.Of(
                (StateColumn.PremiumsEarned, line.Premium),
                (StateColumn.LossesIncurred, line.Losses),
                (StateColumn.LossesUnpaid, line.Losses * line.Date)
            )
        );

    // Losses scatter around their mean in a way that differs by line.
    private static QuarterLine Quarter(int year, int quarter, SteadyLine line)
    {
        double scatter = 0.1 * Math.Sin(((4 * year) + quarter) / line.Rate);
        return new(year, quarter, LineCode.Of(line.Code), line.Premium / 4, line.Losses * (1 + scatter) / 4);
    }

    private Triangle ScheduleP(int year)
    {
        double[] paid = new double[100];
        double[] incurred = new double[100];
        double[] premiums = new double[10];
        for (int row = 0; row < 10; row++)
        {
            double unless = 10 - row == MissingAge ? double.NaN : 1;
            premiums[row] = unless * lines.Sum(line => line.Premium);
            for (int age = 1; age <= 10; age++)
            {
                incurred[(10 * row) + age - 1] = unless * lines.Sum(line => line.Losses);
                paid[(10 * row) + age - 1] = unless * lines.Sum(line => line.Losses - line.Unpaid(age));
            }
        }

        return new(LineCode.Of(lines[0].Code).ScheduleP, year, year - 9, paid, incurred, new double[100], premiums)
        {
            PriorReserve = HasPriorRow ? lines.Sum(line => line.Unpaid(11) / line.Rate) : null,
            PriorPaidInYear = HasPriorRow ? lines.Sum(line => line.Unpaid(10)) : null,
        };
    }
}
