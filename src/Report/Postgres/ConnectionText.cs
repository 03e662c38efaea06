using System.Data.Common;
using System.Text.RegularExpressions;

namespace Keepscore.Report.Postgres;

/// <summary>Splits a connection into keys and values, whether it is written for Npgsql, for libpq or as a URL.</summary>
internal static partial class ConnectionText
{
    private static readonly string[] NamesOfParts = ["user", "password", "host", "port", "dbname"];

    /// <summary>What was written, or null if the text has none of the three forms.</summary>
    public static WrittenConnection? Split(string text)
    {
        if (Url().Match(text) is { Success: true } url)
        {
            return new([.. PartsOf(url), .. PairsOf(url, Uri.UnescapeDataString).Select(FromJdbc)], IsForLibpq: true);
        }

        if (SpacedPairs().Match(text) is { Success: true } spaced)
        {
            List<(string Key, string Value)> pairs = [.. PairsOf(spaced, value => Escape().Replace(value, "$1"))];

            // A lone pair has no separator to tell the forms apart, but libpq's keys have no capitals.
            return new(pairs, IsForLibpq: pairs.Count > 1 || !pairs[0].Key.Any(char.IsUpper));
        }

        try
        {
            var keywords = new DbConnectionStringBuilder { ConnectionString = text };
            return new([.. keywords.Keys.Cast<string>().Select(key => (key, $"{keywords[key]}"))], IsForLibpq: false);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Whether a text has a password in it, as a keyword or in a URL.</summary>
    public static bool HoldsPassword(string text) => Password().IsMatch(text);

    // Hosts and ports are listed apart, so that the query can replace either and leave the other.
    private static IEnumerable<(string Key, string Value)> PartsOf(Match url) =>
        from part in NamesOfParts
        let value = string.Join(',', url.Groups[part].Captures.Select(capture => capture.Value))
        where value.Length > 0
        select (part, Uri.UnescapeDataString(value));

    private static (string Key, string Value) FromJdbc((string Key, string Value) pair) =>
        pair is ("ssl", "true") ? ("sslmode", "require") : pair;

    private static IEnumerable<(string Key, string Value)> PairsOf(Match match, Func<string, string> unescape) =>
        match
            .Groups["key"]
            .Captures.Zip(match.Groups["value"].Captures, (key, value) => (key.Value, unescape(value.Value)));

    // The password runs to the last @ before any query, so that one with unescaped punctuation is still kept whole.
    [GeneratedRegex(
        """
            ^postgres(ql)?://
            ((?<user>[^:/?]*)(:(?<password>((?!\?\w+=).)*))?@)?
            (?<host>\[[^\]]+\]|[^:/?@,]*)(:(?<port>\d+)|(?<port>))
            (,(?<host>\[[^\]]+\]|[^:/?@,]+)(:(?<port>\d+)|(?<port>)))*
            (/(?<dbname>[^?@]*))?
            (\?((?<key>\w+)=(?<value>[^&]*)(&|$))*)?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Url();

    [GeneratedRegex(
        @"^((?<key>\w+)\s*=\s*('(?<value>(\\.|[^'\\])*)'|(?<value>(\\\s|[^\s';])+|$))(\s+|$))+$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex SpacedPairs();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    [GeneratedRegex(@"(password|pwd|psw)\s*[=:]|://[^:/]*:.*@", RegexOptions.IgnoreCase)]
    private static partial Regex Password();
}

/// <summary>A connection's pairs in the order in which they were written, and whether its form is one of libpq's two.</summary>
internal sealed record WrittenConnection(List<(string Key, string Value)> Pairs, bool IsForLibpq);
