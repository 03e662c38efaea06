using Keepscore.Report.Runs;

namespace Keepscore.Worker.Running;

/// <summary>What keeps a worker from undoing a rollback: the inputs of the runs that were given up.</summary>
/// <param name="Restored">The runs that were gone back to. The hold lasts while one of them is current.</param>
/// <param name="GivenUp">For each run that was given up, the SHA-256 of each input that gave figures.</param>
internal sealed record RollbackHold(IReadOnlyList<string> Restored, IReadOnlyList<string[]> GivenUp)
{
    public static RollbackHold? On(OutputFolder output, StoredRun current) =>
        JsonFile.Read<RollbackHold>(PathIn(output)) is { } hold && hold.Restored.Contains(current.Id) ? hold : null;

    /// <summary>Notes a rollback that is about to be made. Going forward to the newest run holds nothing.</summary>
    public static void Record(OutputFolder output, StoredRun current, StoredRun restored)
    {
        RollbackHold earlier = On(output, current) ?? new([], []);
        bool isNewest = output.Earlier.Append(current).All(run => string.CompareOrdinal(run.Id, restored.Id) <= 0);
        IEnumerable<string> held = isNewest
            ? earlier.Restored.Except([restored.Id])
            : earlier.Restored.Union([restored.Id]);
        string[] inputs = [.. HashesOfFigures(current)];
        JsonFile.Write(PathIn(output), new RollbackHold([.. held], [.. earlier.GivenUp, inputs]));
    }

    /// <summary>Paths do not count, since a run by hand may spell them otherwise than the worker does.</summary>
    public bool Covers(IEnumerable<string> inputHashes) =>
        GivenUp.Any(inputs => inputs.ToHashSet().SetEquals(inputHashes));

    /// <summary>Whether a run was made from inputs that were given up, whatever lay beside them.</summary>
    public bool Covers(StoredRun run) => Covers(HashesOfFigures(run));

    private static IEnumerable<string> HashesOfFigures(StoredRun run) =>
        run.Manifest.Inputs.Where(input => input.Kinds.Count > 0).Select(input => input.Sha256);

    private static string PathIn(OutputFolder output) => Path.Combine(output.Root, ".rollback.json");
}
