using System.Net.Sockets;
using Npgsql;
using Polly;
using Polly.Retry;

namespace Keepscore.Report.Postgres;

/// <summary>The way to a database. Transient faults are retried with backoff; any other, such as a wrong password, fails at once.</summary>
/// <param name="lockWait">How long a statement may wait for another connection's lock.</param>
/// <param name="retrying">Told of each fault that is about to be retried.</param>
internal sealed class PostgresPublisher(
    PostgresAddress address,
    Claimant claimant,
    TimeSpan lockWait,
    Action<string> retrying
)
{
    // The waits double from half a second, and so come to about half a minute: enough for a restart or a failover.
    private const int Retries = 6;

    private readonly ResiliencePipeline _retry = new ResiliencePipelineBuilder()
        .AddRetry(
            new RetryStrategyOptions
            {
                MaxRetryAttempts = Retries,
                Delay = TimeSpan.FromSeconds(0.5),
                BackoffType = DelayBackoffType.Exponential,
                ShouldHandle = attempt => ValueTask.FromResult(IsWorthRetrying(attempt.Outcome.Exception)),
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

    /// <summary>What the database holds. Asking also proves that it can be reached and that its schema is not newer.</summary>
    /// <exception cref="OutputException">It cannot, or it is.</exception>
    public async Task<DatabaseState> StateAsync(LoadContents contents, CancellationToken cancellation)
    {
        DatabaseState? state = null;
        await InSessionAsync(
            async session =>
            {
                await session.BeginAsync();
                var ledger = new Ledger(session);
                string? runId = await ledger.ExistsAsync() ? await ledger.CurrentRunAsync(contents) : null;
                state = new(await new FolderClaim(session, claimant).ServedAsync(), runId);
                await session.CommitAsync();
            },
            cancellation
        );
        return state!;
    }

    /// <exception cref="OutputException">The load failed. Its publication, if it has one, is then not committed either.</exception>
    public async Task PublishAsync(Load load, CancellationToken cancellation)
    {
        try
        {
            await InSessionAsync(session => new Loader(session, load, claimant).RunAsync(), cancellation);
        }
        catch
        {
            load.Publication?.Revert();
            throw;
        }
    }

    /// <summary>Records the claim without a load.</summary>
    /// <exception cref="OutputException">The worker of another folder owns the database.</exception>
    public Task ClaimAsync(CancellationToken cancellation) =>
        InSessionAsync(
            async session =>
            {
                await session.BeginAloneAsync();
                await new FolderClaim(session, claimant).SettleAsync();
                await session.CommitAsync();
            },
            cancellation
        );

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

    private static bool IsLockTimeout(Exception? problem) =>
        problem is PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable };

    // Of several hosts, none may be writable for a moment during a failover.
    private static bool IsWorthRetrying(Exception? problem) =>
        problem switch
        {
            _ when IsLockTimeout(problem) => false,
            NpgsqlException { InnerException: AggregateException hosts } => hosts.InnerExceptions.Any(IsWorthRetrying),
            NpgsqlException { IsTransient: true } or SocketException or ReadersInTheWayException => true,
            _ => false,
        };

    private static string Cause(Exception problem)
    {
        string cause = problem switch
        {
            PostgresException server => $"{server.MessageText} ({server.SqlState})",
            { InnerException: { } inner } => $"{problem.Message.TrimEnd('.')}: {inner.GetBaseException().Message}",
            _ => problem.Message,
        };
        return cause.TrimEnd('.');
    }

    /// <summary>Runs work that is safe to repeat, each attempt on a new connection.</summary>
    private async Task InSessionAsync(Func<Session, Task> work, CancellationToken cancellation)
    {
        try
        {
            await _retry.ExecuteAsync(
                async token =>
                {
                    await using NpgsqlDataSource source = address.ForLoading();
                    await using NpgsqlConnection connection = source.CreateConnection();
                    await connection.OpenAsync(token);
                    await work(new Session(connection, lockWait, token));
                },
                cancellation
            );
        }
        catch (Exception problem) when (problem is not (OperationCanceledException or OutputException))
        {
            cancellation.ThrowIfCancellationRequested();
            string cause = IsLockTimeout(problem)
                ? $"another connection held a lock for more than {lockWait.TotalSeconds} s. End its transaction; pg_stat_activity lists those that are open"
                : Cause(problem);
            throw new OutputException($"PostgreSQL at {address} could not be written: {cause}.");
        }
    }
}

/// <summary>The output folder that a database serves and the run that it holds, where it has either.</summary>
internal sealed record DatabaseState(ServedFolder? Served, string? RunId);
