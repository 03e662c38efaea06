using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>Puts each port beside its host, as Npgsql wants them. libpq lists the two apart.</summary>
internal static partial class ConnectionHosts
{
    private const int DefaultPort = 5432;

    /// <exception cref="FormatException">A host or a port will not do. The message is a clause for the user.</exception>
    public static void Set(NpgsqlConnectionStringBuilder settings, string? portList)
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

    public static bool IsUnixSocket(string host) => host.StartsWith('@') || Path.IsPathRooted(host);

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
}
