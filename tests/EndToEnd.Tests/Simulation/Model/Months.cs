namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>The simulation's clock. Months are numbered from zero, and everything happens in mid-month.</summary>
internal static class Months
{
    /// <summary>Early enough for the slowest claims to reach a steady state before the first filing.</summary>
    public const int FirstYear = 1950;

    public const int FirstFiledYear = 2014;
    public const int LastYear = 2019;
    public const int Count = (LastYear - FirstYear + 1) * 12;

    public static IEnumerable<int> FiledYears => Years(FirstFiledYear, LastYear);

    public static IEnumerable<int> Years(int first, int last) => Enumerable.Range(first, last - first + 1);

    public static IEnumerable<int> Of(int year) => Enumerable.Range(January(year), 12);

    public static int January(int year) => (year - FirstYear) * 12;

    public static int December(int year) => January(year) + 11;

    public static int YearOf(int month) => FirstYear + month / 12;

    /// <summary>The middle of a month as a date in years, where 2018.0 is the start of 2018.</summary>
    public static double Middle(int month) => FirstYear + (month + 0.5) / 12;
}
