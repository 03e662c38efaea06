using Keepscore.Ingest;
using Keepscore.Ingest.Files;
using Keepscore.Report.Postgres;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>The PostgreSQL database that an output folder's runs are also published to.</summary>
internal sealed partial class Database
{
    public const string Variable = "KEEPSCORE_POSTGRES";
    public const int DefaultLockWaitSeconds = 600;

    private readonly ILogger _logger;
    private readonly string _folder;

    private Database(PostgresAddress address, string outputFolder, TimeSpan lockWait, ILogger logger)
    {
        _logger = logger;
        _folder = PathWithoutLinks(new DirectoryInfo(outputFolder));
        Publisher = new(address, _folder, lockWait, Retrying);
    }

    public PostgresPublisher Publisher { get; }

    /// <summary>The database of a connection, or else of the environment's, if there is one.</summary>
    /// <exception cref="InputException">The connection cannot be read.</exception>
    public static Database? Named(
        string? connection,
        string outputFolder,
        ILogger logger,
        int lockWaitSeconds = DefaultLockWaitSeconds
    )
    {
        connection ??= Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } inherited ? inherited : null;
        try
        {
            return connection is null
                ? null
                : new(PostgresAddress.Parse(connection), outputFolder, TimeSpan.FromSeconds(lockWaitSeconds), logger);
        }
        catch (FormatException problem)
        {
            throw new InputException(problem.Message);
        }
    }

    /// <summary>Tries the database, so that a wrong password or a newer schema need not wait for the computing.</summary>
    /// <exception cref="Report.OutputException">It cannot be loaded.</exception>
    /// <exception cref="InputException">It serves another output folder.</exception>
    public void Try(CancellationToken cancellation) => OwnState(LoadContents.Run, cancellation);

    /// <summary>As <see cref="Try"/>, and ties a database that serves no output folder yet to this one.</summary>
    public void Claim(CancellationToken cancellation)
    {
        if (OwnState(LoadContents.Run, cancellation).OutputFolder is null)
        {
            Publisher.ClaimAsync(cancellation).GetAwaiter().GetResult();
        }
    }

    /// <summary>Ties the database to this output folder, whichever it served.</summary>
    public void Move(CancellationToken cancellation)
    {
        if (State(LoadContents.Run, cancellation).OutputFolder is { } served && served != _folder)
        {
            Publisher.MoveAsync(cancellation).GetAwaiter().GetResult();
            Moved(Publisher.Address, _folder, served);
        }
    }

    /// <summary>Loads the tables unless the database holds them already, and says whether it did.</summary>
    public bool Ensure(Load load, CancellationToken cancellation)
    {
        if (OwnState(load.Contents, cancellation).RunId == load.RunId)
        {
            return false;
        }

        Loading(load.Tables.Count, load.RunId, Publisher.Address);
        Publisher.PublishAsync(load, cancellation).GetAwaiter().GetResult();
        return true;
    }

    // One folder must have one name, however it is reached.
    private static string PathWithoutLinks(DirectoryInfo folder)
    {
        var target = new DirectoryInfo(
            InputFiles.RealPath(new DirectoryInfo(Path.TrimEndingDirectorySeparator(folder.FullName)))
        );
        return target.Parent is { } parent ? Path.Combine(PathWithoutLinks(parent), target.Name) : target.FullName;
    }

    private DatabaseState State(LoadContents contents, CancellationToken cancellation) =>
        Publisher.StateAsync(contents, cancellation).GetAwaiter().GetResult();

    private DatabaseState OwnState(LoadContents contents, CancellationToken cancellation)
    {
        DatabaseState state = State(contents, cancellation);
        if (state.OutputFolder is { } served && served != _folder)
        {
            throw new InputException(
                $"PostgreSQL at {Publisher.Address} is refused: {FolderClaim.Refusal(served, _folder)}."
            );
        }

        return state;
    }

    [LoggerMessage(LogLevel.Information, "Loading {Tables} tables of {Run} into PostgreSQL at {Database}")]
    private partial void Loading(int tables, string run, PostgresAddress database);

    [LoggerMessage(LogLevel.Warning, "PostgreSQL at {Database} serves '{Folder}' from here on, instead of '{Served}'")]
    private partial void Moved(PostgresAddress database, string folder, string served);

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private partial void Retrying(string fault);
}
