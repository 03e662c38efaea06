namespace Keepscore.Report.Diff;

internal enum ChangeKind
{
    Run,
    Input,
    Assumption,
    Company,
    WatchList,
    Table,
    IndustryMove,
    CompanyMove,
}

/// <summary>One difference between two runs.</summary>
/// <param name="Name">The file, setting, company, table or column that differs.</param>
internal sealed record Change(ChangeKind Kind, string Name)
{
    public string? Entity { get; init; }

    public int? Year { get; init; }

    public string? Line { get; init; }

    /// <summary>What happened in a word, or the rest of a figure's key.</summary>
    public string? Detail { get; init; }

    public object? Before { get; init; }

    public object? After { get; init; }

    public object? Difference { get; init; }
}
