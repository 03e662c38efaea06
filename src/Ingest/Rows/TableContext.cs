using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>What is known about a table before its first row.</summary>
/// <param name="Width">The header row's cells, counting any empty ones at its end.</param>
/// <param name="Titles">The text above the header.</param>
/// <param name="StatedUnit">The unit that a rule, a title or a footnote gives.</param>
internal sealed record TableContext(
    Sheet Sheet,
    Layout Layout,
    SourceRow Header,
    int Width,
    string Titles,
    Unit? StatedUnit,
    FileRule Rule,
    ReadingRules Rules,
    DecimalEvidence Decimals,
    InferredConventions InferredConventions,
    FileContents Contents
)
{
    public Conventions Conventions => InferredConventions.Of(Sheet.Name, Header.Row);

    public Unit Unit => StatedUnit ?? (Layout.IsCas ? Unit.Thousands : Rules.DefaultUnit);

    public void Revise(Conventions conventions) => InferredConventions.Revise(Sheet.Name, conventions, Header.Row);

    /// <summary>Reports something about the whole table.</summary>
    public void Report(FindingKind kind, string message) => Contents.Log.Add(kind, Header, message);
}
