using System.Data;
using Dapper;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>A connection whose every statement can be cancelled. Closing it rolls back whatever is not committed.</summary>
internal sealed class Session(NpgsqlConnection connection, CancellationToken cancellation)
{
    // "keepscor" in ASCII.
    private const long LockKey = 0x6B65_6570_7363_6F72;

    public NpgsqlConnection Connection => connection;

    public CancellationToken Cancellation => cancellation;

    /// <summary>
    /// Begins a transaction once keepscore's others have ended. It reads what they committed, whatever the server's default isolation,
    /// and the keep-alives make the server give it up if this host dies.
    /// </summary>
    public Task BeginAloneAsync() =>
        ExecuteAsync(
            $"""
            BEGIN ISOLATION LEVEL READ COMMITTED;
            SET LOCAL search_path = {PostgresSql.Schema};
            SET LOCAL tcp_keepalives_idle = 60;
            SET LOCAL tcp_keepalives_interval = 10;
            SELECT pg_advisory_xact_lock({LockKey})
            """
        );

    public Task CommitAsync() => ExecuteAsync("COMMIT");

    /// <summary>Runs a statement that shuts readers out. New readers queue behind it while it waits, so it soon gives way, to be retried.</summary>
    public Task ExecuteExclusiveAsync(string sql) => ExecuteAsync($"SET LOCAL lock_timeout = '3s'; {sql}");

    /// <summary>Asks first, because IF NOT EXISTS needs the right to create schemas even when there is nothing to create.</summary>
    public async Task EnsureSchemaAsync(string name)
    {
        if (!await HasSchemaAsync(name))
        {
            await ExecuteAsync($"CREATE SCHEMA {name}");
        }
    }

    public Task<bool> HasSchemaAsync(string name) =>
        ScalarAsync<bool>("SELECT EXISTS (SELECT FROM pg_namespace WHERE nspname = @name)", new { name });

    public Task<bool> HasAsync(string relation) =>
        ScalarAsync<bool>("SELECT to_regclass(@name) IS NOT NULL", new { name = PostgresSql.Qualified(relation) });

    public Task ExecuteAsync(string sql, object? parameters = null) =>
        connection.ExecuteAsync(Command(sql, parameters));

    public Task<T?> ScalarAsync<T>(string sql, object? parameters = null) =>
        connection.ExecuteScalarAsync<T>(Command(sql, parameters));

    public Task<IEnumerable<T>> QueryAsync<T>(string sql, object? parameters = null) =>
        connection.QueryAsync<T>(Command(sql, parameters));

    private CommandDefinition Command(string sql, object? parameters) =>
        new(sql, parameters, commandType: CommandType.Text, cancellationToken: cancellation);
}
