namespace Keepscore.Compute.Explaining;

internal enum CellRole
{
    /// <summary>Arithmetic on other cells.</summary>
    Formula,

    /// <summary>A calculation that is only described in words, so that its cell holds a value.</summary>
    Described,

    /// <summary>A filed amount, a setting or a built-in figure.</summary>
    Input,
}

/// <summary>A figure's workings, laid out for a spreadsheet.</summary>
/// <param name="Cells">The figure first, and each cell before those that it reads.</param>
/// <param name="Sources">The files and rows of the entity's own filed inputs.</param>
internal sealed record Workings(
    IReadOnlyList<WorkingCell> Cells,
    IReadOnlyDictionary<FilingOrigin, List<Source>> Sources
);

/// <param name="value">Null where it is unknown.</param>
internal sealed class WorkingCell(CellRole role, string name, object? value)
{
    public CellRole Role => role;

    public string Name => name;

    public object? Value => value;

    /// <summary>The line, year or case that sets it apart from others of its name.</summary>
    public string? Context { get; init; }

    /// <summary>The formula or the words: each part is a string or another cell.</summary>
    public IReadOnlyList<object> Parts { get; init; } = [];

    public string Reference { get; init; } = "";

    public IReadOnlyList<Origin> Origins { get; init; } = [];

    /// <summary>Whether it rests on all companies' filings, and not on the entity's own.</summary>
    public bool IsOfIndustry { get; init; }

    public IEnumerable<WorkingCell> Operands => Parts.OfType<WorkingCell>().Distinct();
}
