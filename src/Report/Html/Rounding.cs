using System.Text.Json;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>Writes a figure with just the digits that the page shows, which keeps the file small and rounds only once.</summary>
internal static class Rounding
{
    private const int DollarDigits = 4;
    private const double Largest = 1e15;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 16).Select(power => Math.Pow(10, power))];

    /// <summary>Dollars from a thousand up keep four digits, a fraction a tenth of a point, and all else two decimals.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, double? figure, Unit unit)
    {
        if (figure is not { } value || !double.IsFinite(value))
        {
            json.WriteNullValue();
        }
        else if (Math.Abs(value) >= Largest)
        {
            json.WriteNumberValue(value);
        }
        else
        {
            Write(
                json,
                value,
                unit switch
                {
                    Unit.Dollars when Math.Abs(value) >= 1000 => DollarDigits - WholeDigits(value),
                    Unit.Fraction => 3,
                    _ => 2,
                }
            );
        }
    }

    public static void WriteWhole(this Utf8JsonWriter json, int? number)
    {
        if (number is { } value)
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private static int WholeDigits(double value)
    {
        int digits = 0;
        while (Math.Abs(value) >= PowersOfTen[digits])
        {
            digits++;
        }

        return digits;
    }

    // Integers and decimals format several times faster than doubles.
    private static void Write(Utf8JsonWriter json, double value, int decimals)
    {
        double scale = PowersOfTen[Math.Abs(decimals)];
        if (decimals <= 0)
        {
            json.WriteNumberValue((long)(Math.Round(value / scale, MidpointRounding.AwayFromZero) * scale));
            return;
        }

        long units = (long)Math.Round(Math.Abs(value) * scale, MidpointRounding.AwayFromZero);
        json.WriteNumberValue(new decimal((int)units, (int)(units >> 32), 0, value < 0 && units > 0, (byte)decimals));
    }
}
