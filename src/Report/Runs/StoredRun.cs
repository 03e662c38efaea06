using Keepscore.Report.Tables;

namespace Keepscore.Report.Runs;

/// <summary>A whole run in a folder.</summary>
internal sealed record StoredRun(string Folder, RunManifest Manifest)
{
    public const string FilingsFile = "filings.bin";

    public string Id => Manifest.RunId;

    /// <summary>The run in a folder, or null if the folder holds none.</summary>
    public static StoredRun? In(string folder) =>
        RunManifest.Read(Path.Combine(folder, RunManifest.FileName)) is { } manifest ? new(folder, manifest) : null;

    /// <summary>This run, for a question that the comparison of scenarios cannot answer, though it is stored like a run.</summary>
    /// <exception cref="QueryException">It is that comparison.</exception>
    public StoredRun OfFilings() =>
        Manifest.RowCounts.ContainsKey(ReferenceTables.Entities.Name)
            ? this
            : throw new QueryException(
                $"'{Folder}' holds the comparison of scenarios, which only query reads. Give one scenario's folder instead, as in --out OUT/scenarios/NAME."
            );

    public string PathTo(string file) => Path.Combine(Folder, file);
}
