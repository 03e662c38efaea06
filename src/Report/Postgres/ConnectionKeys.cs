using System.Text.RegularExpressions;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>
/// Sorts a connection's keys into those that Npgsql can take as they are, those that need libpq's rules, and those
/// that are refused. A complaint never repeats a value.
/// </summary>
internal static partial class ConnectionKeys
{
    // These mean the same to both.
    private static readonly Dictionary<string, string> NpgsqlNames = new()
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["sslcert"] = "SSL Certificate",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    private static readonly string[] Interpreted =
    [
        "application_name",
        "channel_binding",
        "client_encoding",
        "connect_timeout",
        "fallback_application_name",
        "gssencmode",
        "keepalives",
        "keepalives_count",
        "keepalives_idle",
        "keepalives_interval",
        "load_balance_hosts",
        "port",
        "require_auth",
        "requiressl",
        // Nothing reads this one: it only offers compression, which PostgreSQL 14 and later always decline.
        "sslcompression",
        "sslmode",
        "sslnegotiation",
        "sslrootcert",
        "sslsni",
        "tcp_user_timeout",
    ];

    private static readonly string[] Unsupported =
    [
        "gssdelegation",
        "gsslib",
        "hostaddr",
        "max_protocol_version",
        "min_protocol_version",
        "oauth_client_id",
        "oauth_client_secret",
        "oauth_issuer",
        "oauth_scope",
        "replication",
        "requirepeer",
        "scram_client_key",
        "scram_server_key",
        "service",
        "ssl_max_protocol_version",
        "ssl_min_protocol_version",
        "sslcertmode",
        "sslcrl",
        "sslcrldir",
        "sslkeylogfile",
    ];

    /// <exception cref="FormatException">A key is unknown, or its value will not do. The message is a clause for the user.</exception>
    public static (NpgsqlConnectionStringBuilder Settings, LibpqValues Libpq) Read(
        WrittenConnection connection,
        Func<string, string?> environment
    )
    {
        var settings = new NpgsqlConnectionStringBuilder { TcpKeepAlive = true };
        Dictionary<string, string> interpreted = [];
        bool followsPassword = false;
        foreach ((string written, string value) in connection.Pairs)
        {
            string key = written.ToLowerInvariant();
            RequireKnown(key, settings, followsPassword);
            followsPassword = ConnectionText.HoldsPassword(key + "=");
            bool isNpgsqls = !connection.IsForLibpq && key is ("sslmode" or "sslnegotiation");
            if (key == "requiressl")
            {
                interpreted["sslmode"] = value.StartsWith('1') ? "require" : "prefer";
            }
            else if (Interpreted.Contains(key) && !isNpgsqls)
            {
                interpreted[key] = value;
            }
            else
            {
                Set(settings, key, value);
            }
        }

        return (settings, new LibpqValues(interpreted, connection.IsForLibpq, environment));
    }

    private static void RequireKnown(string key, NpgsqlConnectionStringBuilder settings, bool followsPassword)
    {
        if (Unsupported.Contains(key))
        {
            throw new FormatException($"libpq's key '{key}' is not supported");
        }

        bool isKnown = NpgsqlNames.ContainsKey(key) || Interpreted.Contains(key) || settings.ContainsKey(key);
        if (!isKnown)
        {
            // What looks like a key may be the rest of a password that lacks its quotes.
            bool isSafeToShow = !followsPassword && PlainWords().IsMatch(key);
            string which = followsPassword ? "the key after the password" : "one of its keys";
            throw new FormatException(isSafeToShow ? $"its key '{key}' is not known" : $"{which} is not known");
        }
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string key, string value)
    {
        try
        {
            settings[NpgsqlNames.GetValueOrDefault(key, key)] =
                key == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }
        catch (Exception problem) when (problem is ArgumentException or FormatException or OverflowException)
        {
            throw new FormatException($"the value of its key '{key}' will not do");
        }
    }

    [GeneratedRegex("^[a-z_ ]+$")]
    private static partial Regex PlainWords();
}
