using Keepscore.Compute;
using Keepscore.Compute.Watch;
using Keepscore.Domain;
using Keepscore.Report.Runs;

namespace Keepscore.Worker.Running;

internal enum RunStatus
{
    Published,

    /// <summary>No company had results.</summary>
    NothingUsable,

    /// <summary>The run was strict and had errors, or it was vetoed.</summary>
    HeldBack,
}

/// <summary>What came of a run.</summary>
/// <param name="Industry">The industry's results, if the run got as far.</param>
internal sealed record RunOutcome(RunStatus Status, RunManifest Manifest, FindingTally Findings, Results? Industry)
{
    /// <summary>The watch list of every year, by year and rank.</summary>
    public IReadOnlyList<Row<WatchRank>> WatchList { get; init; } = [];

    /// <summary>Why the run was not published.</summary>
    public string? Reason { get; init; }

    /// <summary>The run in its place as the current one, if it was published.</summary>
    public StoredRun? Published { get; init; }

    public ExitCode ExitCode =>
        Status switch
        {
            RunStatus.Published => Findings.Count(Severity.Error) > 0 ? ExitCode.Rejected : ExitCode.Done,
            RunStatus.NothingUsable => ExitCode.Unusable,
            RunStatus.HeldBack => ExitCode.Rejected,
        };
}
