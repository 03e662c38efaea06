using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>Turns a connection's keys, Npgsql's or libpq's, into Npgsql's settings. A complaint never repeats a value.</summary>
internal static partial class ConnectionKeys
{
    private const int DefaultPort = 5432;

    private static readonly Dictionary<string, string> NpgsqlNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["client_encoding"] = "Client Encoding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
        ["krbsrvname"] = "Kerberos Service Name",
        ["require_auth"] = "Require Auth",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    // Npgsql has no counterpart for these, and a connection is no less safe without them.
    private static readonly string[] PassedOver =
    [
        "fallback_application_name",
        "keepalives_count",
        "sslcompression",
        "sslsni",
        "tcp_user_timeout",
    ];

    // Nor for these, which decide where a connection goes or whom it trusts.
    private static readonly string[] Unsupported =
    [
        "gssdelegation",
        "gsslib",
        "hostaddr",
        "replication",
        "requirepeer",
        "requiressl",
        "service",
        "ssl_max_protocol_version",
        "ssl_min_protocol_version",
        "sslcertmode",
        "sslcrl",
        "sslcrldir",
    ];

    /// <exception cref="FormatException">A key is unknown, or its value will not do. The message is a clause for the user.</exception>
    public static NpgsqlConnectionStringBuilder Read(List<(string Key, string Value)> pairs)
    {
        var settings = new NpgsqlConnectionStringBuilder { TcpKeepAlive = true };
        string? ports = null;
        bool followsPassword = false;
        foreach ((string written, string value) in pairs)
        {
            string key = written.ToLowerInvariant();
            RequireKnown(key, settings, followsPassword);
            followsPassword = ConnectionText.HoldsPassword(key + "=");
            if (key == "port")
            {
                ports = value;
            }
            else if (!PassedOver.Contains(key))
            {
                Set(settings, key, value);
            }
        }

        SetHosts(settings, ports);
        return settings;
    }

    private static void RequireKnown(string key, NpgsqlConnectionStringBuilder settings, bool followsPassword)
    {
        if (Unsupported.Contains(key))
        {
            throw new FormatException($"libpq's key '{key}' is not supported");
        }

        bool isKnown =
            key is "keepalives" or "load_balance_hosts"
            || NpgsqlNames.ContainsKey(key)
            || PassedOver.Contains(key)
            || settings.ContainsKey(key);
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
            switch (key)
            {
                case "keepalives":
                    settings.TcpKeepAlive = int.Parse(value, CultureInfo.InvariantCulture) != 0;
                    break;
                case "load_balance_hosts":
                    settings.LoadBalanceHosts = value == "random";
                    break;
                case "sslmode":
                    settings[key] = value.Replace("-", "", StringComparison.Ordinal);
                    break;
                case "require_auth":
                    settings.RequireAuth = value.Replace("-", "", StringComparison.Ordinal);
                    break;
                default:
                    settings[NpgsqlNames.GetValueOrDefault(key, key)] = value;
                    break;
            }
        }
        catch (Exception problem) when (problem is ArgumentException or FormatException or OverflowException)
        {
            throw new FormatException($"the value of its key '{key}' will not do");
        }
    }

    // libpq lists hosts and ports apart, and Npgsql wants each port beside its host.
    private static void SetHosts(NpgsqlConnectionStringBuilder settings, string? portList)
    {
        string[] hosts = (settings.Host ?? "").Split(',', StringSplitOptions.TrimEntries);
        string[] ports = (portList ?? "").Split(',', StringSplitOptions.TrimEntries);
        if (ports.Length != 1 && ports.Length != hosts.Length)
        {
            throw new FormatException("its key 'port' must give one port, or one for each host");
        }

        (string Host, int Port)[] servers = [.. hosts.Select((host, i) => Server(host, ports[i % ports.Length]))];
        if (servers.Any(server => server.Host.Length == 0))
        {
            throw new FormatException("it names no host");
        }

        if (settings.TargetSessionAttributes is "standby" or "read-only")
        {
            throw new FormatException("its key 'target_session_attrs' asks for a server that cannot be written");
        }

        if (servers is [var only])
        {
            settings.Host = only.Host.Trim('[', ']');
            settings.Port = only.Port;

            // Npgsql takes this key only with several hosts. One that cannot be written fails the load by itself.
            settings.Remove("Target Session Attributes");
            return;
        }

        settings.Host = string.Join(',', servers.Select(server => $"{Bracketed(server.Host)}:{server.Port}"));
        settings.TargetSessionAttributes ??= "read-write";
    }

    private static (string Host, int Port) Server(string host, string port)
    {
        if (HostWithPort().Match(host) is { Success: true } parts)
        {
            host = parts.Groups["host"].Value;
            port = parts.Groups["port"].Value;
        }

        if (port.Length == 0)
        {
            return (host, DefaultPort);
        }

        return ushort.TryParse(port, CultureInfo.InvariantCulture, out ushort number) && number > 0
            ? (host, number)
            : throw new FormatException("the value of its key 'port' will not do");
    }

    private static string Bracketed(string host) =>
        host.Contains(':', StringComparison.Ordinal) && !host.StartsWith('[') ? $"[{host}]" : host;

    [GeneratedRegex(@"^(?<host>\[.*\]|[^:]*):(?<port>\d+)$")]
    private static partial Regex HostWithPort();

    [GeneratedRegex("^[a-z_ ]+$")]
    private static partial Regex PlainWords();
}
