using System.Text.Json.Nodes;
using Keepscore.Ingest.Files;
using Keepscore.Report;
using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Keepscore.Report.Scenarios;
using Keepscore.Worker.Running;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>The last part of a night: the comparison of scenarios, published as a run whose inputs are their runs.</summary>
internal sealed class ComparisonRun(ILogger log, TimeProvider time, Database? database = null)
{
    /// <summary>Loads the current comparison into a database that lacks it, and says whether it did.</summary>
    public bool LoadCurrent(Publication publication, CancellationToken cancellation) =>
        publication.Previous is { } current && database?.Ensure(Load.OfComparison(current), cancellation) == true;

    /// <summary>Says whether there was anything new to publish.</summary>
    /// <param name="runs">The base run, and then the scenarios.</param>
    public bool Run(Publication publication, IReadOnlyList<ScenarioRun> runs, CancellationToken cancellation)
    {
        var fingerprint = new RunFingerprint(
            [.. runs.Select(scenario => InputFile.Of(scenario.Run.PathTo(RunManifest.FileName)))],
            new(
                runs.Select(scenario =>
                    KeyValuePair.Create<string, JsonNode?>(scenario.Name, scenario.Overrides.DeepClone())
                )
            )
        );
        if (fingerprint.Matches(publication.Previous))
        {
            return LoadCurrent(publication, cancellation);
        }

        var manifest = new RunManifest
        {
            RunId = publication.Id,
            StartedAt = time.GetUtcNow().UtcDateTime,
            Inputs =
            [
                .. fingerprint.Inputs.Select(input => new RunInput(input.Path, input.Bytes, input.Sha256, [], 0, 0)),
            ],
            Assumptions = fingerprint.Assumptions,
            Companies = runs[0].Run.Manifest.Companies,
        };
        manifest = Comparison.Write(publication.Folder, manifest, runs, cancellation);
        if (runs.FirstOrDefault(scenario => StoredRun.In(scenario.Run.Folder)?.Id != scenario.Run.Id) is { } replaced)
        {
            throw new OutputException($"Another run replaced '{replaced.Run.Folder}' during the night.");
        }

        StoredRun staged = publication.Seal(manifest);
        publication.CommitWith(database, Load.OfComparison(staged), cancellation);
        publication.TidyOrWarn(Scenario.KeptRuns, log);
        return true;
    }
}
