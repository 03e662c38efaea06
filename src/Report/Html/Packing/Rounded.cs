using Keepscore.Report.Tables;

namespace Keepscore.Report.Html.Packing;

/// <summary>
/// A figure with just the digits that the page shows, which keeps the file small and rounds only once. Its value is
/// the digits times ten to the power.
/// </summary>
internal readonly record struct Rounded(long Digits, int Power)
{
    private const int DollarDigits = 4;

    // JavaScript's numbers hold every whole number of this many digits.
    private const int MostDigits = 15;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 309).Select(power => Math.Pow(10, power))];

    /// <summary>
    /// Dollars from a thousand up keep four digits, a fraction keeps a tenth of a point, and all else two decimals.
    /// </summary>
    public static Rounded? Of(double? figure, Unit unit)
    {
        if (figure is not { } value || !double.IsFinite(value))
        {
            return null;
        }

        int decimals = unit switch
        {
            Unit.Dollars => Math.Abs(value) >= 1000 ? DollarDigits - WholeDigits(value) : 2,
            Unit.Fraction => 3,
            Unit.Years or Unit.None => 2,
        };
        return ToDecimals(value, decimals);
    }

    public static Rounded? ToDecimals(double? figure, int decimals)
    {
        if (figure is not { } value || !double.IsFinite(value))
        {
            return null;
        }

        if (decimals >= 0 && Math.Abs(value) >= PowersOfTen[MostDigits - decimals])
        {
            decimals = MostDigits - WholeDigits(value);
        }

        double scaled = decimals >= 0 ? value * PowersOfTen[decimals] : value / PowersOfTen[-decimals];
        return new((long)Math.Round(scaled, MidpointRounding.AwayFromZero), -decimals);
    }

    private static int WholeDigits(double value) => (int)Math.Log10(Math.Abs(value)) + 1;
}
