using Keepscore.Ingest;
using Keepscore.Report.Postgres;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>The PostgreSQL database that runs are also published to.</summary>
internal sealed partial class Database
{
    public const string Variable = "KEEPSCORE_POSTGRES";

    private readonly ILogger _logger;

    private Database(PostgresAddress address, ILogger logger)
    {
        _logger = logger;
        Publisher = new(address, Retrying, TimeProvider.System);
    }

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

    /// <summary>Tries the database, so that a wrong password or a newer schema need not wait for the computing.</summary>
    /// <exception cref="Report.OutputException">It cannot be loaded.</exception>
    public void Try(CancellationToken cancellation) => Holding(LoadContents.Run, cancellation);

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

    private string? Holding(LoadContents contents, CancellationToken cancellation) =>
        Publisher.CurrentRunAsync(contents, cancellation).GetAwaiter().GetResult();

    [LoggerMessage(LogLevel.Information, "Loading {Tables} tables of {Run} into PostgreSQL at {Database}")]
    private partial void Loading(int tables, string run, PostgresAddress database);

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private partial void Retrying(string fault);
}
