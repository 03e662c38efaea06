using System.Data.Common;
using System.Text.RegularExpressions;

namespace Keepscore.Report.Postgres;

/// <summary>Splits a connection into keys and values, whether it is written for Npgsql, for libpq or as a URL.</summary>
internal static partial class ConnectionText
{
    private static readonly string[] PartsOfUrl = ["user", "password", "host", "dbname"];

    /// <summary>The pairs in the order in which they were written, or null if the text has none of the three forms.</summary>
    public static List<(string Key, string Value)>? Pairs(string text)
    {
        if (Url().Match(text) is { Success: true } url)
        {
            IEnumerable<(string, string)> parts =
                from part in PartsOfUrl
                where url.Groups[part].Length > 0
                select (part, Uri.UnescapeDataString(url.Groups[part].Value));
            return [.. parts, .. PairsOf(url, Uri.UnescapeDataString)];
        }

        if (SpacedPairs().Match(text) is { Success: true } spaced)
        {
            return [.. PairsOf(spaced, value => Escape().Replace(value, "$1"))];
        }

        try
        {
            var keywords = new DbConnectionStringBuilder { ConnectionString = text };
            return [.. keywords.Keys.Cast<string>().Select(key => (key, $"{keywords[key]}"))];
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Whether a text has a password in it, as a keyword or in a URL.</summary>
    public static bool HoldsPassword(string text) => Password().IsMatch(text);

    private static IEnumerable<(string Key, string Value)> PairsOf(Match match, Func<string, string> unescape) =>
        match
            .Groups["key"]
            .Captures.Zip(match.Groups["value"].Captures, (key, value) => (key.Value, unescape(value.Value)));

    // The password runs to the last @ before any query, so that one with unescaped punctuation is still kept whole.
    [GeneratedRegex(
        """
            ^postgres(ql)?://
            ((?<user>[^:/?]*)(:(?<password>((?!\?\w+=).)*))?@)?
            (?<host>(\[[^\]]+\]|[^:/?@,]*)(:\d+)?(,(\[[^\]]+\]|[^:/?@,]+)(:\d+)?)*)
            (/(?<dbname>[^?@]*))?
            (\?((?<key>\w+)=(?<value>[^&]*)(&|$))*)?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Url();

    [GeneratedRegex(
        @"^((?<key>\w+)\s*=\s*('(?<value>(\\.|[^'\\])*)'|(?<value>[^\s';]+))(\s+|$))+$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex SpacedPairs();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    [GeneratedRegex(@"(password|pwd|psw)\s*[=:]|://[^:/]*:.*@", RegexOptions.IgnoreCase)]
    private static partial Regex Password();
}
