using System.Net.Sockets;
using System.Reflection;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>How a connection notices a dead network. A zero leaves the system's default.</summary>
internal sealed record TcpOptions(
    bool KeepsAlive,
    int IdleSeconds,
    int IntervalSeconds,
    int Probes,
    int TimeoutMilliseconds
)
{
    private const int DefaultIdleSeconds = 60;
    private const int DefaultIntervalSeconds = 10;
    private const int LinuxMostProbes = 127;
    private const int LinuxUserTimeoutOption = 18;

    /// <summary>Sets what Npgsql has keys for, and returns the options if some must be set on the socket instead.</summary>
    public static TcpOptions? Set(NpgsqlConnectionStringBuilder settings, LibpqValues libpq)
    {
        var options = new TcpOptions(
            libpq.Number("keepalives") is int flag ? flag != 0 : settings.TcpKeepAlive,
            libpq.Amount("keepalives_idle") ?? Or(settings.TcpKeepAliveTime, DefaultIdleSeconds),
            libpq.Amount("keepalives_interval") ?? Or(settings.TcpKeepAliveInterval, DefaultIntervalSeconds),
            libpq.Amount("keepalives_count", LinuxMostProbes) ?? 0,
            libpq.Amount("tcp_user_timeout") ?? 0
        );

        string[] hosts = settings.Host!.Split(',');

        // Npgsql sets both times or neither, and on a Unix socket too, which refuses them.
        bool isLeftToNpgsql =
            options is { KeepsAlive: true, IdleSeconds: > 0, IntervalSeconds: > 0 }
            && !hosts.Any(ConnectionHosts.IsUnixSocket);
        settings.TcpKeepAlive = isLeftToNpgsql;
        settings.TcpKeepAliveTime = isLeftToNpgsql ? options.IdleSeconds : 0;
        settings.TcpKeepAliveInterval = isLeftToNpgsql ? options.IntervalSeconds : 0;

        bool keepAlivesAreSet = !options.KeepsAlive || (isLeftToNpgsql && options.Probes == 0);
        bool allAreSet = keepAlivesAreSet && options.TimeoutMilliseconds == 0;
        return allAreSet || hosts.All(ConnectionHosts.IsUnixSocket) ? null : options;

        static int Or(int seconds, int byDefault) => seconds > 0 ? seconds : byDefault;
    }

    /// <summary>Npgsql has no public way to an open connection's socket. The tests notice if a new version moves it.</summary>
    public static Socket SocketOf(NpgsqlConnection connection)
    {
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        object connector = typeof(NpgsqlConnection).GetProperty("Connector", Hidden)!.GetValue(connection)!;
        return (Socket)connector.GetType().GetField("_socket", Hidden)!.GetValue(connector)!;
    }

    public void ApplyTo(NpgsqlConnection connection)
    {
        Socket socket = SocketOf(connection);
        if (socket.AddressFamily == AddressFamily.Unix)
        {
            return;
        }

        if (KeepsAlive)
        {
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
            SetUnlessZero(socket, SocketOptionName.TcpKeepAliveTime, IdleSeconds);
            SetUnlessZero(socket, SocketOptionName.TcpKeepAliveInterval, IntervalSeconds);
            SetUnlessZero(socket, SocketOptionName.TcpKeepAliveRetryCount, Probes);
        }

        // Other systems lack the option, and there libpq ignores the key too.
        if (TimeoutMilliseconds > 0 && OperatingSystem.IsLinux())
        {
            socket.SetRawSocketOption(
                (int)ProtocolType.Tcp,
                LinuxUserTimeoutOption,
                BitConverter.GetBytes(TimeoutMilliseconds)
            );
        }
    }

    private static void SetUnlessZero(Socket socket, SocketOptionName option, int value)
    {
        if (value > 0)
        {
            socket.SetSocketOption(SocketOptionLevel.Tcp, option, value);
        }
    }
}
