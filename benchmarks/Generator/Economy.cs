namespace Keepscore.Generator;

/// <summary>The calendar, and the conditions that every company shares. The returns are invented, to resemble the period's.</summary>
internal static class Economy
{
    /// <summary>Business starts long before the first statement, so that its reserves are those of a going concern.</summary>
    public const int FirstAccidentYear = 1992;

    public const int FirstYear = 2015;
    public const int LastYear = 2024;
    public const int CatastropheYear = 2017;

    /// <summary>The year from which the blank divides auto physical damage into private passenger and commercial.</summary>
    public const int SplitOfLine21 = 2022;

    private static readonly double[] PortfolioYields =
    [
        .033,
        .032,
        .030,
        .030,
        .033,
        .031,
        .028,
        .026,
        .029,
        .032,
        .036,
    ];
    private static readonly double[] StockReturns = [.11, -.01, .10, .19, -.06, .27, .15, .25, -.19, .22, .21];

    /// <summary>The statement years, and the year before them, whose balances open the first.</summary>
    public static IEnumerable<int> YearsWithOpening => Enumerable.Range(FirstYear - 1, LastYear - FirstYear + 2);

    public static double PortfolioYield(int year) => PortfolioYields[year - FirstYear + 1];

    public static double StockReturn(int year) => StockReturns[year - FirstYear + 1];

    public static double TaxRate(int year) => year < 2018 ? .35 : .21;

    /// <summary>Catastrophe losses as a multiple of a normal year's.</summary>
    public static double Catastrophes(int year) =>
        year switch
        {
            CatastropheYear => 3.5,
            2020 or 2022 => 1.3,
            _ => 0.7,
        };
}
