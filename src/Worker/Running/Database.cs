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
    private readonly Claimant _claimant;

    private Database(PostgresAddress address, Claimant claimant, TimeSpan lockWait, ILogger logger)
    {
        _logger = logger;
        _claimant = claimant with { Folder = PathWithoutLinks(new DirectoryInfo(claimant.Folder)) };
        Publisher = new(address, _claimant, lockWait, Retrying);
    }

    public PostgresPublisher Publisher { get; }

    /// <summary>The database of a connection, or else of the environment's, if there is one.</summary>
    /// <exception cref="InputException">The connection cannot be read.</exception>
    public static Database? Named(
        string? connection,
        Claimant claimant,
        ILogger logger,
        int lockWaitSeconds = DefaultLockWaitSeconds
    )
    {
        connection ??= Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } inherited ? inherited : null;
        try
        {
            return connection is null
                ? null
                : new(PostgresAddress.Parse(connection), claimant, TimeSpan.FromSeconds(lockWaitSeconds), logger);
        }
        catch (FormatException problem)
        {
            throw new InputException(problem.Message);
        }
    }

    /// <summary>Tries the database, so that a wrong password or a newer schema need not wait for the computing.</summary>
    /// <exception cref="Report.OutputException">It cannot be loaded.</exception>
    /// <exception cref="InputException">This is a worker, and that of another output folder owns it.</exception>
    public void Try(CancellationToken cancellation) => AllowedState(LoadContents.Run, cancellation);

    /// <summary>As <see cref="Try"/>, and records the claim.</summary>
    public void Claim(CancellationToken cancellation) =>
        Claim(AllowedState(LoadContents.Run, cancellation), cancellation);

    public bool IsAnotherWorkers(CancellationToken cancellation) =>
        _claimant.IsStrangerTo(State(LoadContents.Run, cancellation).Served);

    /// <summary>Loads the tables unless the database holds them already, and says whether it did.</summary>
    public bool Ensure(Load load, CancellationToken cancellation)
    {
        DatabaseState state = AllowedState(load.Contents, cancellation);
        bool isLacking = state.RunId != load.RunId;
        if (isLacking)
        {
            Loading(load.Tables.Count, load.RunId, Publisher.Address);
            Publisher.PublishAsync(load, cancellation).GetAwaiter().GetResult();
        }
        else
        {
            Claim(state, cancellation);
        }

        if (_claimant.IsStrangerTo(state.Served) && _claimant.Moves)
        {
            Moved(Publisher.Address, _claimant.Folder, state.Served!.Path);
        }
        else if (_claimant.IsStrangerTo(state.Served))
        {
            Borrowed(Publisher.Address, state.Served!.Path);
        }

        return isLacking;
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

    private DatabaseState AllowedState(LoadContents contents, CancellationToken cancellation)
    {
        DatabaseState state = State(contents, cancellation);
        return _claimant.Refusal(state.Served) is { } refusal
            ? throw new InputException($"PostgreSQL at {Publisher.Address} is refused: {refusal}.")
            : state;
    }

    private void Claim(DatabaseState state, CancellationToken cancellation)
    {
        if (_claimant.After(state.Served) != state.Served)
        {
            Publisher.ClaimAsync(cancellation).GetAwaiter().GetResult();
        }
    }

    [LoggerMessage(LogLevel.Information, "Loading {Tables} tables of {Run} into PostgreSQL at {Database}")]
    private partial void Loading(int tables, string run, PostgresAddress database);

    [LoggerMessage(LogLevel.Warning, "PostgreSQL at {Database} serves '{Folder}' from here on, instead of '{Served}'")]
    private partial void Moved(PostgresAddress database, string folder, string served);

    [LoggerMessage(
        LogLevel.Warning,
        "PostgreSQL at {Database} belongs to the worker of '{Served}', which will put its own run back on its next night"
    )]
    private partial void Borrowed(PostgresAddress database, string served);

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private partial void Retrying(string fault);
}
