namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>Some rows taken as a header, with all else that bears on what their columns mean.</summary>
/// <param name="Titles">The lines of text above them, the nearest first.</param>
internal sealed record Header(
    HeaderColumn[] Columns,
    string[] Titles,
    FileRule Rule,
    Captions Captions,
    string SheetName
)
{
    public SchedulePart? Part { get; } = SchedulePart.In(Titles, SheetName);
}
