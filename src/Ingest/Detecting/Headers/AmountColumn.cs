namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>A sheet's column that holds an amount.</summary>
/// <param name="Amount">Its place in the schema; null where the row or the table says which figure it is.</param>
/// <param name="Across">The age or calendar year at its head, in a wide triangle or pattern.</param>
internal sealed record AmountColumn(int Index, int? Amount, Unit? Unit, int? Across = null)
{
    /// <summary>The period, line or state at its head, in an exhibit that has those across.</summary>
    public ColumnKeys Keys { get; init; }

    /// <summary>The other columns that go into the same figure.</summary>
    public Addend[] Addends { get; init; } = [];
}

/// <param name="Sign">1 to add the column, or -1 to take it away.</param>
internal readonly record struct Addend(int Index, int Sign, Unit? Unit);
