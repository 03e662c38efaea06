namespace Keepscore.Report.Runs;

/// <summary>A whole run in a folder.</summary>
internal sealed record StoredRun(string Folder, RunManifest Manifest)
{
    public const string FilingsFile = "filings.bin";

    public string Id => Manifest.RunId;

    /// <summary>The run in a folder, or null if the folder holds none.</summary>
    public static StoredRun? In(string folder) => RunManifest.Read(Path.Combine(folder, RunManifest.FileName)) is { } manifest ? new(folder, manifest) : null;

    public string PathTo(string file) => Path.Combine(Folder, file);
}
