namespace Keepscore.Transform.Rates;

/// <summary>The rates at which 26 USC 846 discounts each accident year's loss reserves, as the IRS published them.</summary>
internal static class StatutoryRates
{
    /// <summary>From this accident year on, the published rate is compounded half-yearly.</summary>
    public const int FirstHalfYearly = 2018;

    // In percent. Those of 2018, 2022, 2024 and 2025 are as accounting firms report them.
    private static readonly Dictionary<int, (double Percent, string Authority)> Published = new()
    {
        [1987] = (7.20, "Rev. Rul. 87-34"),
        [1994] = (7.45, "Rev. Proc. 94-47"),
        [1995] = (6.99, "Rev. Proc. 95-40"),
        [1996] = (6.63, "Rev. Proc. 96-44"),
        [1997] = (6.33, "Rev. Proc. 98-12"),
        [1998] = (6.31, "Rev. Proc. 99-15"),
        [2000] = (6.09, "Rev. Proc. 2000-44"),
        [2001] = (6.00, "Rev. Proc. 2001-60"),
        [2002] = (5.71, "Rev. Proc. 2003-18"),
        [2003] = (5.27, "Rev. Proc. 2004-9"),
        [2004] = (4.82, "Rev. Proc. 2004-70"),
        [2005] = (4.44, "Rev. Proc. 2005-72"),
        [2006] = (3.98, "Rev. Proc. 2007-9"),
        [2007] = (3.97, "Rev. Proc. 2008-11"),
        [2009] = (4.06, "Rev. Proc. 2009-55"),
        [2010] = (3.81, "Rev. Proc. 2010-50"),
        [2011] = (3.46, "Rev. Proc. 2011-54"),
        [2012] = (2.89, "Rev. Proc. 2012-45"),
        [2013] = (2.16, "Rev. Proc. 2013-36"),
        [2014] = (1.79, "Rev. Proc. 2014-59"),
        [2015] = (1.68, "Rev. Proc. 2015-52"),
        [2016] = (1.56, "Rev. Proc. 2016-58"),
        [2018] = (3.12, "Rev. Proc. 2019-06, before its revision"),
        [2020] = (3.08, "Rev. Proc. 2020-48"),
        [2021] = (2.84, "Rev. Proc. 2021-54"),
        [2022] = (2.67, "Rev. Proc. 2023-10"),
        [2023] = (2.90, "Rev. Proc. 2023-41"),
        [2024] = (3.18, "Rev. Proc. 2025-15"),
        [2025] = (3.57, "Rev. Proc. 2026-13"),
    };

    /// <summary>The published rate of an accident year, or unknown where none is built in.</summary>
    public static Term Of(int year) =>
        Published.TryGetValue(year, out var rate)
            ? Given.BuiltIn(
                $"section_846_rate[{year}]",
                rate.Percent / 100,
                $"built-in rate of {year} (IRS, {rate.Authority})"
            )
            : Term.Unknown;
}
