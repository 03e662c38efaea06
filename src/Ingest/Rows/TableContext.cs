using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>What is known about a table before its first row.</summary>
/// <param name="Width">The header row's cells, counting any empty ones at its end.</param>
internal sealed record TableContext(
    Sheet Sheet,
    Layout Layout,
    TableReading Reading,
    int Width,
    ReadingRules Rules,
    DecimalEvidence Decimals,
    TablePlan Plan,
    FileContents Contents
)
{
    public SourceRow Header => Reading.Header;

    /// <summary>The lines of text above the header, the nearest first.</summary>
    public string[] Titles => Layout.Header.Titles;

    public FileRule Rule => Layout.Header.Rule;

    public Captions Captions => Layout.Header.Captions;

    /// <summary>The name of its sheet, or else of its file.</summary>
    public string OwnName => Sheet.Name.Split('/', '\\', '!')[^1];

    /// <summary>The unit that a rule, a title or a footnote gives.</summary>
    public Unit? StatedUnit { get; init; }

    /// <summary>What the format of the first row's amounts divides them by.</summary>
    public int ShownPer { get; } =
        Layout.Columns.Select(column => Sheet.ShownPer(column.Index)).DefaultIfEmpty(1).Max();

    public Unit Unit => StatedUnit ?? (IsCas ? Unit.Thousands : Rules.DefaultUnit);

    public bool IsCas => Layout.Cas is { HasCodes: true };

    public TableEvidence Evidence => Reading.Evidence;

    /// <summary>Reports something about the whole table.</summary>
    public void Report(FindingKind kind, string message) => Contents.Log.Add(kind, Header, message);

    /// <summary>Records an inference, and notes it among the findings.</summary>
    public void Infer(Inference inference)
    {
        Reading.Inferences.Add(inference);
        Report(
            InputFindings.InferredReading,
            $"read with {inference.Text}, as inferred from {inference.From}. Set {inference.Setting} in input.files to confirm or overrule."
        );
    }
}
