using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>
/// A database and the way in, from Npgsql's keywords, libpq's, or a postgres:// URL. It prints without its password,
/// and no complaint about a connection repeats a value, since a slip can put the password anywhere in it.
/// </summary>
internal sealed class PostgresAddress
{
    private const string Forms =
        "Write it as Host=HOST;Database=NAME;Username=USER;Password=PASSWORD, with quotes around a value that holds a semicolon, "
        + "or as postgres://USER:PASSWORD@HOST:PORT/NAME, with %-escapes for punctuation in the password.";

    private const int KeepAliveIdleSeconds = 60;
    private const int KeepAliveIntervalSeconds = 10;

    private readonly NpgsqlConnectionStringBuilder _settings;

    private PostgresAddress(NpgsqlConnectionStringBuilder settings) => _settings = settings;

    /// <summary>Holds the password: for Npgsql alone.</summary>
    public string ConnectionString => _settings.ConnectionString;

    /// <exception cref="FormatException">The text is no connection. The message is for the user.</exception>
    public static PostgresAddress Parse(string text)
    {
        try
        {
            NpgsqlConnectionStringBuilder settings = ConnectionKeys.Read(
                ConnectionText.Pairs(text.Trim()) ?? throw new FormatException("it has none of the known forms")
            );
            if (HasStrayPassword(settings))
            {
                throw new FormatException("a separator seems to be missing");
            }

            settings.ApplicationName ??= "keepscore";
            SetKeepAlives(settings);
            return new(settings);
        }
        catch (FormatException problem)
        {
            throw new FormatException($"The PostgreSQL connection cannot be read: {problem.Message}. {Forms}");
        }
    }

    /// <summary>For statements that may take minutes, and so rely on keep-alives to notice a dead server.</summary>
    public NpgsqlDataSource ForLoading() =>
        NpgsqlDataSource.Create(
            new NpgsqlConnectionStringBuilder(ConnectionString)
            {
                Pooling = false,
                CommandTimeout = 0,
                WriteBufferSize = 256 * 1024,
            }
        );

    /// <summary>For connections whose locks must not outlive a host that dies or freezes in the middle of a transaction.</summary>
    public NpgsqlDataSource GivingUpAfter(TimeSpan silence)
    {
        // PgBouncer refuses this as a start-up option, so each connection sets it, and is not reset in Npgsql's pool.
        string limit = $"SET idle_in_transaction_session_timeout = {(long)silence.TotalMilliseconds}";
        var source = new NpgsqlDataSourceBuilder(ConnectionString);
        source.ConnectionStringBuilder.NoResetOnClose = true;
        source.UsePhysicalConnectionInitializer(
            connection =>
            {
                using var command = new NpgsqlCommand(limit, connection);
                command.ExecuteNonQuery();
            },
            async connection =>
            {
                await using var command = new NpgsqlCommand(limit, connection);
                await command.ExecuteNonQueryAsync();
            }
        );
        return source.Build();
    }

    public override string ToString()
    {
        bool hasPorts = _settings.Host!.Contains(',', StringComparison.Ordinal);
        string servers = hasPorts ? _settings.Host : $"{_settings.Host}:{_settings.Port}";
        return $"{servers}/{_settings.Database ?? _settings.Username}";
    }

    // A Unix socket refuses the options of TCP, and has no network to lose.
    private static void SetKeepAlives(NpgsqlConnectionStringBuilder settings)
    {
        bool hasUnixSocket = settings.Host!.Split(',').Any(host => host.StartsWith('@') || Path.IsPathRooted(host));
        if (hasUnixSocket || !settings.TcpKeepAlive)
        {
            settings.TcpKeepAlive = false;
            settings.TcpKeepAliveTime = 0;
            settings.TcpKeepAliveInterval = 0;
            return;
        }

        if (settings.TcpKeepAliveTime == 0)
        {
            settings.TcpKeepAliveTime = KeepAliveIdleSeconds;
        }

        if (settings.TcpKeepAliveInterval == 0)
        {
            settings.TcpKeepAliveInterval = KeepAliveIntervalSeconds;
        }
    }

    // A missing separator leaves the password inside a name, which the server's own messages repeat.
    private static bool HasStrayPassword(NpgsqlConnectionStringBuilder settings) =>
        settings.Host!.Split(',').Any(host => host.LastIndexOf('@') > 0)
        || settings.Keys.Any(key =>
            !key.EndsWith("Password", StringComparison.Ordinal) && ConnectionText.HoldsPassword($"{settings[key]}")
        );
}
