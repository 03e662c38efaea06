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

    private readonly NpgsqlConnectionStringBuilder _settings;
    private readonly TlsHandshake? _handshake;
    private readonly TcpOptions? _tcp;
    private readonly bool _shufflesHosts;

    private PostgresAddress(NpgsqlConnectionStringBuilder settings, LibpqValues libpq)
    {
        _settings = settings;
        ConnectionHosts.Set(settings, libpq["port"]);
        LibpqSession.Set(settings, libpq);
        LibpqAuthentication.Set(settings, libpq);
        _handshake = LibpqTls.Set(settings, libpq);
        _tcp = TcpOptions.Set(settings, libpq);
        _shufflesHosts = libpq.Choice<HostOrder>("load_balance_hosts") == HostOrder.Random;
        if (HasStrayPassword(settings))
        {
            throw new FormatException("a separator seems to be missing");
        }
    }

    private enum HostOrder
    {
        Disable,
        Random,
    }

    /// <summary>Holds the password, and only what Npgsql has keys for. Connect through one of the data sources.</summary>
    public string ConnectionString => _settings.ConnectionString;

    /// <exception cref="FormatException">The text is no connection. The message is for the user.</exception>
    public static PostgresAddress Parse(string text) => Parse(text, Environment.GetEnvironmentVariable);

    /// <inheritdoc cref="Parse(string)"/>
    public static PostgresAddress Parse(string text, Func<string, string?> environment)
    {
        try
        {
            WrittenConnection written = ConnectionText.Split(text.Trim())
                ?? throw new FormatException("it has none of the known forms");
            var (settings, libpq) = ConnectionKeys.Read(written, environment);
            return new(settings, libpq);
        }
        catch (FormatException problem)
        {
            throw new FormatException($"The PostgreSQL connection cannot be read: {problem.Message}. {Forms}");
        }
    }

    /// <summary>For statements that may take minutes, and so rely on keep-alives to notice a dead server.</summary>
    public NpgsqlDataSource ForLoading()
    {
        NpgsqlDataSourceBuilder source = NewSource();
        source.ConnectionStringBuilder.Pooling = false;
        source.ConnectionStringBuilder.CommandTimeout = 0;
        source.ConnectionStringBuilder.WriteBufferSize = 256 * 1024;
        source.UsePhysicalConnectionInitializer(
            connection => _tcp?.ApplyTo(connection),
            connection =>
            {
                _tcp?.ApplyTo(connection);
                return Task.CompletedTask;
            }
        );
        return source.Build();
    }

    /// <summary>For connections whose locks must not outlive a host that dies or freezes in the middle of a transaction.</summary>
    public NpgsqlDataSource GivingUpAfter(TimeSpan silence)
    {
        // PgBouncer refuses this as a start-up option, so each connection sets it, and is not reset in Npgsql's pool.
        string limit = $"SET idle_in_transaction_session_timeout = {(long)silence.TotalMilliseconds}";
        NpgsqlDataSourceBuilder source = NewSource();
        source.ConnectionStringBuilder.NoResetOnClose = true;
        source.UsePhysicalConnectionInitializer(
            connection =>
            {
                _tcp?.ApplyTo(connection);
                using var command = new NpgsqlCommand(limit, connection);
                command.ExecuteNonQuery();
            },
            async connection =>
            {
                _tcp?.ApplyTo(connection);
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

    private NpgsqlDataSourceBuilder NewSource()
    {
        var source = new NpgsqlDataSourceBuilder(ConnectionString);
        _handshake?.ApplyTo(source);
        if (_shufflesHosts)
        {
            // Npgsql takes hosts in turn, but each data source starts at the first.
            source.ConnectionStringBuilder.Host = string.Join(',', _settings.Host!.Split(',').Shuffle());
            source.ConnectionStringBuilder.LoadBalanceHosts = true;
        }

        return source;
    }

    // A missing separator leaves the password inside a name, which the server's own messages repeat.
    private static bool HasStrayPassword(NpgsqlConnectionStringBuilder settings) =>
        settings.Host!.Split(',').Any(host => host.LastIndexOf('@') > 0)
        || settings.Keys.Any(key =>
            !key.EndsWith("Password", StringComparison.Ordinal) && ConnectionText.HoldsPassword($"{settings[key]}")
        );
}
