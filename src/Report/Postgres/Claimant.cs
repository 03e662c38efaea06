namespace Keepscore.Report.Postgres;

/// <summary>The output folder that a database serves.</summary>
/// <param name="ByWorker">Whether a worker publishes that folder, and so owns the database.</param>
internal sealed record ServedFolder(string Path, bool ByWorker);

/// <summary>Who is loading a database, and the rule on who may.</summary>
/// <param name="Folder">The full path of the output folder whose runs are loaded.</param>
/// <param name="Moves">Whether the database is to be taken from the worker of another folder.</param>
internal sealed record Claimant(string Folder, bool IsWorker = false, bool Moves = false)
{
    public bool IsStrangerTo(ServedFolder? served) => served is { ByWorker: true } && served.Path != Folder;

    /// <summary>Why the claimant may not load, or null if it may. Two workers would replace each other's schedule.</summary>
    public string? Refusal(ServedFolder? served) =>
        IsWorker && !Moves && IsStrangerTo(served)
            ? $"it serves the output folder '{served!.Path}', and not '{Folder}'. Use another database, or stop that folder's workers and add --move-database"
            : null;

    /// <summary>What the database serves once the claimant has loaded it.</summary>
    public ServedFolder After(ServedFolder? served) =>
        IsStrangerTo(served) && !Moves ? served! : new(Folder, IsWorker || served is { ByWorker: true });
}
