using Keepscore.Report.Runs;
using Keepscore.Report.Scenarios;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Postgres;

internal enum LoadContents
{
    Run,
    Scenarios,
}

/// <summary>Tables that are replaced together, from a folder that holds a Parquet file for each.</summary>
internal sealed record Load(
    LoadContents Contents,
    string RunId,
    string Folder,
    IReadOnlyList<Table> Tables,
    IReadOnlyList<View> Views
)
{
    /// <summary>Stays the same over retries, so that one can tell whether an earlier attempt was committed.</summary>
    public Guid Id { get; } = Guid.NewGuid();

    public static Load OfRun(StoredRun run) => new(LoadContents.Run, run.Id, run.Folder, Catalog.Tables, Catalog.Views);

    public static Load OfComparison(StoredRun comparison) =>
        new(LoadContents.Scenarios, comparison.Id, comparison.Folder, ComparisonTables.All, []);
}
