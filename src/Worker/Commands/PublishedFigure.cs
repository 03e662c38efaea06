using Keepscore.Domain;
using Keepscore.Ingest.Store;
using Keepscore.Report;
using Keepscore.Report.Explain;
using Keepscore.Report.Peers;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;

namespace Keepscore.Worker.Commands;

/// <summary>A figure as a run published it, with the stored filings from which it can be worked out again.</summary>
internal sealed record PublishedFigure(RunManifest Run, FigureKey Key, object? Value, FilingSet Filings)
{
    /// <param name="whose">An entity's code or name.</param>
    /// <param name="keyOf">Gives the figure's key for the entity's id.</param>
    public static PublishedFigure Read(string folder, string whose, Func<string, FigureKey> keyOf) =>
        new OutputFolder(folder).ReadCurrent(run =>
        {
            using var tables = RunDatabase.Open(run.OfFilings());
            FigureKey key = keyOf(new EntityDirectory(tables).Find(whose).Id);
            return new PublishedFigure(
                run.Manifest,
                key,
                key.Published(tables),
                FilingSnapshot.Open(run.PathTo(StoredRun.FilingsFile))
            );
        });

    /// <summary>Workings that lead to another figure than the published one would mislead.</summary>
    /// <exception cref="QueryException">This version works out another value.</exception>
    public void RequireSame(object? today)
    {
        // Another machine's powers and logarithms may differ in the last digits.
        bool agrees =
            ExplanationPrinter.Cell(today) is double one && Value is double other
                ? Math.Abs(one - other) <= 1e-9 * Math.Max(1, Math.Abs(other))
                : Equals(ExplanationPrinter.Cell(today), Value);
        if (!agrees)
        {
            throw Differs($"gives {ExplanationPrinter.Shown(today)}");
        }
    }

    public QueryException NoSuchRow() => Differs("has no such row");

    private QueryException Differs(string today) =>
        new(
            $"{Key} was published as {ExplanationPrinter.Shown(Value)} by keepscore {Run.ProductVersion}. "
                + $"This version ({RunManifest.CurrentVersion}) does not arrive at it: from the same filings and "
                + $"assumptions it {today}. Run again to get today's figure, or ask that version."
        );
}
