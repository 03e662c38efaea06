namespace Keepscore.Transform.Rates;

/// <summary>The rates of the federal tax code that are built in.</summary>
internal static class PublishedRates
{
    /// <summary>The top federal corporate income tax rate.</summary>
    public static double TaxRate(int year) =>
        year switch
        {
            <= 1978 => 0.48,
            <= 1986 => 0.46,
            1987 => 0.40,
            <= 1992 => 0.34,
            <= 2017 => 0.35,
            _ => 0.21,
        };
}
