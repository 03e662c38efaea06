using System.Text.RegularExpressions;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>
/// A database and the way in, from Npgsql's keywords, libpq's, or a postgres:// URL. It prints without its password,
/// and no complaint about a connection repeats any of its text, since a slip can put the password anywhere in it.
/// </summary>
internal sealed partial class PostgresAddress
{
    private const string Forms =
        "Write it as Host=HOST;Database=NAME;Username=USER;Password=PASSWORD, with quotes around a value that holds a semicolon, "
        + "or as postgres://USER:PASSWORD@HOST:PORT/NAME, with %-escapes for punctuation in the password.";

    private static readonly Dictionary<string, string> LibpqKeywords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
    };

    private readonly NpgsqlConnectionStringBuilder _keywords;

    private PostgresAddress(NpgsqlConnectionStringBuilder keywords) => _keywords = keywords;

    /// <summary>Holds the password: for Npgsql alone.</summary>
    public string ConnectionString => _keywords.ConnectionString;

    /// <exception cref="FormatException">The text is no connection. The message is for the user.</exception>
    public static PostgresAddress Parse(string text)
    {
        NpgsqlConnectionStringBuilder? keywords = Keywords(text.Trim());
        if (keywords is null || string.IsNullOrEmpty(keywords.Host) || HasStrayPassword(keywords))
        {
            throw new FormatException($"The PostgreSQL connection cannot be read, or names no host. {Forms}");
        }

        keywords.ApplicationName ??= "keepscore";
        return new(keywords);
    }

    /// <summary>A connection for statements that may take minutes, and so relies on keep-alives to notice a dead server.</summary>
    public NpgsqlConnection NewConnection() =>
        new(
            new NpgsqlConnectionStringBuilder(ConnectionString)
            {
                Pooling = false,
                CommandTimeout = 0,
                TcpKeepAlive = true,
                TcpKeepAliveTime = 60,
                TcpKeepAliveInterval = 10,
                WriteBufferSize = 256 * 1024,
            }.ConnectionString
        );

    /// <summary>For connections whose locks must not outlive a host that dies or freezes in the middle of a transaction.</summary>
    public string ConnectionStringGivingUpAfter(TimeSpan silence) =>
        new NpgsqlConnectionStringBuilder(ConnectionString)
        {
            Options =
                $"{_keywords.Options} -c idle_in_transaction_session_timeout={(long)silence.TotalMilliseconds}".TrimStart(),
        }.ConnectionString;

    public override string ToString() =>
        $"{_keywords.Host}:{_keywords.Port}/{_keywords.Database ?? _keywords.Username}";

    private static NpgsqlConnectionStringBuilder? Keywords(string text)
    {
        try
        {
            return Url().Match(text) is { Success: true } url ? FromLibpq(PairsOfUrl(url))
                : SpacedPairs().Match(text) is { Success: true } pairs
                    ? FromLibpq(PairsOf(pairs, value => Escape().Replace(value, "$1")))
                : new(text);
        }
        catch (Exception problem)
            when (problem is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            return null;
        }
    }

    private static IEnumerable<(string Key, string Value)> PairsOfUrl(Match url) =>
        ((string[])["user", "password", "host", "port", "dbname"])
            .Where(part => url.Groups[part].Length > 0)
            .Select(part => (part, Uri.UnescapeDataString(url.Groups[part].Value)))
            .Concat(PairsOf(url, Uri.UnescapeDataString));

    private static IEnumerable<(string Key, string Value)> PairsOf(Match match, Func<string, string> unescape) =>
        match
            .Groups["key"]
            .Captures.Zip(match.Groups["value"].Captures, (key, value) => (key.Value, unescape(value.Value)));

    private static NpgsqlConnectionStringBuilder FromLibpq(IEnumerable<(string Key, string Value)> pairs)
    {
        var keywords = new NpgsqlConnectionStringBuilder();
        foreach ((string key, string value) in pairs)
        {
            keywords[LibpqKeywords.GetValueOrDefault(key, key)] =
                key == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }

        return keywords;
    }

    // A missing separator leaves the password inside a name, which the server's own messages repeat.
    private static bool HasStrayPassword(NpgsqlConnectionStringBuilder keywords) =>
        keywords.Host!.Contains('@', StringComparison.Ordinal) && !keywords.Host.StartsWith('@')
        || keywords.Keys.Any(key =>
            !key.EndsWith("Password", StringComparison.Ordinal) && PasswordKeyword().IsMatch($"{keywords[key]}")
        );

    // The password runs to the last @ before any query, so that one with unescaped punctuation is still kept whole.
    [GeneratedRegex(
        """
            ^postgres(ql)?://
            ((?<user>[^:/?]*)(:(?<password>((?!\?\w+=).)*))?@)?
            (\[(?<host>[^\]]+)\]|(?<host>[^:/?@]*))(:(?<port>\d+))?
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

    [GeneratedRegex(@"(password|pwd|psw)\s*[=:]", RegexOptions.IgnoreCase)]
    private static partial Regex PasswordKeyword();
}
