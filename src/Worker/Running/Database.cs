using System.CommandLine;
using Keepscore.Ingest;
using Keepscore.Report.Postgres;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>The PostgreSQL database that runs are also published to.</summary>
internal sealed partial class Database
{
    private const string Variable = "KEEPSCORE_POSTGRES";

    private readonly ILogger _logger;

    private Database(PostgresAddress address, ILogger logger)
    {
        _logger = logger;
        Publisher = new(address, Retrying, TimeProvider.System);
    }

    public static Option<string?> Option { get; } = new("--postgres")
    {
        Description = $"Also publish to schema keepscore of this PostgreSQL database. {Variable} does the same, and keeps a password off the command line.",
        HelpName = "CONNECTION",
    };

    public PostgresPublisher Publisher { get; }

    /// <summary>The database of a connection, or else of the environment's, if there is one.</summary>
    /// <exception cref="InputException">The connection cannot be read.</exception>
    public static Database? Named(string? connection, ILogger logger)
    {
        try
        {
            connection ??= Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } inherited ? inherited : null;
            return connection is null ? null : new(PostgresAddress.Parse(connection), logger);
        }
        catch (FormatException problem)
        {
            throw new InputException(problem.Message);
        }
    }

    /// <summary>
    /// The request with a load as its last step before the run becomes current, so that a failed load publishes nothing.
    /// The database is tried first, since a wrong password should not wait for the computing.
    /// </summary>
    public RunRequest AlsoLoading(RunRequest request, CancellationToken cancellation)
    {
        _ = Holding(LoadContents.Run, cancellation);
        return request with
        {
            Veto = (staged, previous) =>
            {
                string? reason = request.Veto?.Invoke(staged, previous);
                if (reason is null)
                {
                    Ensure(Load.OfRun(staged), cancellation);
                }

                return reason;
            },
        };
    }

    /// <summary>Loads the tables unless the database holds them already, and says whether it did.</summary>
    public bool Ensure(Load load, CancellationToken cancellation)
    {
        if (Holding(load.Contents, cancellation) == load.RunId)
        {
            return false;
        }

        Loading(load.Tables.Count, load.RunId, Publisher.Address);
        Publisher.PublishAsync(load, cancellation).GetAwaiter().GetResult();
        return true;
    }

    /// <inheritdoc cref="PostgresPublisher.CurrentRunAsync"/>
    public string? Holding(LoadContents contents, CancellationToken cancellation) => Publisher.CurrentRunAsync(contents, cancellation).GetAwaiter().GetResult();

    [LoggerMessage(LogLevel.Information, "Loading {Tables} tables of {Run} into PostgreSQL at {Database}")]
    private partial void Loading(int tables, string run, PostgresAddress database);

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private partial void Retrying(string fault);
}
