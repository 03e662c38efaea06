using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Kinds;

/// <summary>A kind of input that holds companies' amounts, as against shares and rates.</summary>
internal abstract class FilingSchema(InputKind kind, string title, IEnumerable<string> amounts)
    : Schema(kind, title, amounts)
{
    /// <summary>The amounts that a ledger would give as negative.</summary>
    public int[] Costs { get; protected init; } = [];

    /// <summary>The optional amounts that results are made of, as against those that are only checked.</summary>
    public int[] Addends { get; protected init; } = [];

    /// <summary>What an empty cell of each amount means: zero, or NaN for unknown.</summary>
    public double[] EmptyAmounts =>
        field ??= [
            .. Enumerable.Range(0, Amounts.Length).Select(amount => ZeroWhenEmpty.Contains(amount) ? 0 : double.NaN),
        ];

    /// <summary>Whether a row is one cell of a grid, whose figures often come from several tables.</summary>
    public bool IsGrid { get; protected init; }

    public sealed override bool HoldsRatios => false;

    public sealed override bool HasKeysAcross => !IsGrid;

    protected int[] ZeroWhenEmpty { get; init; } = [];

    protected sealed override Key[] CommonKeys => [Key.CompanyName, Key.Unit, Key.Figure, Key.Value];

    public static FilingSchema Of(InputKind kind) => All.OfType<FilingSchema>().First(schema => schema.Kind == kind);

    /// <summary>The exhibit that a rejected row takes out.</summary>
    public abstract Exhibit ExhibitOf(RowKey key);

    /// <summary>The amount that each of a table's columns holds, unless a row names another.</summary>
    public virtual int[] AmountsOfColumns(TableContext table) =>
        [.. table.Layout.Columns.Select(column => column.Amount ?? 0)];

    /// <summary>What follows from an addend's absence, where it does not simply count as zero.</summary>
    public virtual string? Without(int amount) => null;
}
