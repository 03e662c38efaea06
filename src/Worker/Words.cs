using System.Globalization;

namespace Keepscore.Worker;

internal static class Words
{
    /// <summary>A number with its noun, such as "1 file" or "3,000 companies".</summary>
    public static string Count(long count, string one, string? many = null) =>
        $"{Number(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Shortened(string text, int longest) =>
        text.Length > longest ? text[..(longest - 3)] + "..." : text;
}
