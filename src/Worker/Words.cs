using System.Globalization;

namespace Keepscore.Worker;

internal static class Words
{
    /// <summary>A number with its noun, such as "1 file" or "3,000 companies".</summary>
    public static string Count(long count, string one, string? many = null) =>
        $"{Number(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string Companies(long count) => Count(count, "company", "companies");

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> names, int most)
    {
        string listed = string.Join(", ", names.Take(most));
        return names.Count > most ? $"{listed} and {Number(names.Count - most)} more" : listed;
    }

    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Shortened(string text, int longest) =>
        text.Length > longest ? text[..(longest - 3)] + "..." : text;
}
