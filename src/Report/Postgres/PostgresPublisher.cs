using System.Net.Sockets;
using Npgsql;
using Polly;
using Polly.Retry;

namespace Keepscore.Report.Postgres;

/// <summary>The way to a database. Transient faults are retried with backoff; any other, such as a wrong password, fails at once.</summary>
/// <param name="retrying">Told of each fault that is about to be retried.</param>
internal sealed class PostgresPublisher(PostgresAddress address, Action<string> retrying, TimeProvider time)
{
    // The waits double from half a second, and so come to about half a minute: enough for a restart or a failover.
    private const int Retries = 6;

    private readonly ResiliencePipeline _retry = new ResiliencePipelineBuilder { TimeProvider = time }
        .AddRetry(
            new RetryStrategyOptions
            {
                MaxRetryAttempts = Retries,
                Delay = TimeSpan.FromSeconds(0.5),
                BackoffType = DelayBackoffType.Exponential,
                ShouldHandle = attempt =>
                    ValueTask.FromResult(
                        attempt.Outcome.Exception is NpgsqlException { IsTransient: true } or SocketException
                    ),
                OnRetry = retry =>
                {
                    retrying(
                        $"PostgreSQL at {address}: {Cause(retry.Outcome.Exception!)}. Retry {retry.AttemptNumber + 1} of {Retries} follows."
                    );
                    return ValueTask.CompletedTask;
                },
            }
        )
        .Build();

    public PostgresAddress Address => address;

    /// <summary>The run that the database holds, if any. Asking also proves that it can be reached and that its schema is not newer.</summary>
    /// <exception cref="OutputException">It cannot, or it is.</exception>
    public async Task<string?> CurrentRunAsync(LoadContents contents, CancellationToken cancellation)
    {
        string? runId = null;
        await InSessionAsync(
            async session =>
            {
                var ledger = new Ledger(session);
                runId = await ledger.ExistsAsync() ? await ledger.CurrentRunAsync(contents) : null;
            },
            cancellation
        );
        return runId;
    }

    /// <exception cref="OutputException">The load failed.</exception>
    public Task PublishAsync(Load load, CancellationToken cancellation) =>
        InSessionAsync(session => new Loader(session, load).RunAsync(), cancellation);

    /// <exception cref="OutputException">The schema is missing and cannot be made.</exception>
    public Task EnsureSchemaAsync(string name, CancellationToken cancellation) =>
        InSessionAsync(
            async session =>
            {
                // Workers that start together take turns, but one that starts during a load need not wait for it.
                if (!await session.HasSchemaAsync(name))
                {
                    await session.BeginAloneAsync();
                    await session.EnsureSchemaAsync(name);
                    await session.CommitAsync();
                }
            },
            cancellation
        );

    /// <summary>Runs work that is safe to repeat, each attempt on a new connection.</summary>
    private async Task InSessionAsync(Func<Session, Task> work, CancellationToken cancellation)
    {
        try
        {
            await _retry.ExecuteAsync(
                async token =>
                {
                    await using NpgsqlConnection connection = address.NewConnection();
                    await connection.OpenAsync(token);
                    await work(new Session(connection, token));
                },
                cancellation
            );
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new OutputException($"PostgreSQL at {address} could not be written: {Cause(problem)}.");
        }
    }

    private static string Cause(Exception problem) =>
        (
            problem switch
            {
                PostgresException server => $"{server.MessageText} ({server.SqlState})",
                { InnerException: { } inner } => $"{problem.Message}: {inner.GetBaseException().Message}",
                _ => problem.Message,
            }
        ).TrimEnd('.');
}
