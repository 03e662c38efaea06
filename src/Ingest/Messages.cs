using System.Globalization;
using System.Text;
using Keepscore.Domain;

namespace Keepscore.Ingest;

/// <summary>How places, numbers and users' text are written in findings.</summary>
internal static class Messages
{
    public static string Place(SourceRow source) =>
        source.Row > 0 ? $"{source.File}, row {source.Row}" : $"{source.File}";

    public static string Number(double value) => value.ToString("#,0.######", CultureInfo.InvariantCulture);

    /// <summary>A finding whose message begins with its place.</summary>
    public static Finding At(FindingKind kind, SourceRow source, string message) =>
        kind.With($"{Place(source)}: {message}") with
        {
            Source = source,
        };

    /// <summary>A user's text as a message shows it: short, on one line, and without control characters.</summary>
    public static string Quote(string text)
    {
        const int Longest = 60;
        IEnumerable<string> letters = text.EnumerateRunes()
            .Take(Longest)
            .Select(rune => Rune.IsControl(rune) ? " " : rune.ToString());
        return $"'{string.Concat(letters)}{(text.Length > Longest ? "..." : "")}'";
    }

    /// <summary>The first few of some texts, quoted.</summary>
    public static string QuoteSome(IReadOnlyCollection<string> texts) =>
        string.Join(", ", texts.Take(12).Select(Quote)) + (texts.Count > 12 ? " and others" : "");
}
