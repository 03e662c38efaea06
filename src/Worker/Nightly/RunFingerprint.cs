using System.Text.Json.Nodes;
using Keepscore.Ingest.Files;
using Keepscore.Report.Runs;

namespace Keepscore.Worker.Nightly;

/// <summary>What a run is made from. With this version of keepscore, the same fingerprint gives the same figures.</summary>
internal sealed record RunFingerprint(IReadOnlyList<InputFile> Inputs, JsonObject Assumptions)
{
    public static RunFingerprint Of(StoredRun run) =>
        new(
            [.. run.Manifest.Inputs.Select(input => new InputFile(input.Path, input.Bytes, input.Sha256))],
            run.Manifest.Assumptions
        );

    /// <summary>Whether a run was made from this fingerprint by this version, and still has all its files.</summary>
    public bool Matches(StoredRun? run) =>
        run?.Manifest.ProductVersion == RunManifest.CurrentVersion
        && JsonNode.DeepEquals(Assumptions, run.Manifest.Assumptions)
        && Inputs.ToHashSet().SetEquals(Of(run).Inputs)
        && run.Manifest.Files.All(file => File.Exists(run.PathTo(file)));
}
