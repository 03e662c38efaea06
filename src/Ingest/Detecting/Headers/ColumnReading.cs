using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>One column of a header as one kind of input reads it, with every cell over it accounted for.</summary>
internal sealed class ColumnReading
{
    private readonly List<string> _unexplained = [];

    private ColumnReading(HeaderColumn column, Caption caption, Meaning? meaning)
    {
        Column = column;
        Caption = caption;
        Meaning = meaning;
        Unit = column.Cells.Select(cell => new Caption(cell).Unit).FirstOrDefault(unit => unit is not null)
            ?? caption.Unit;
    }

    public HeaderColumn Column { get; }

    /// <summary>The caption that gave the meaning.</summary>
    public Caption Caption { get; }

    /// <summary>Null if none of its captions is one of this kind's.</summary>
    public Meaning? Meaning { get; private set; }

    public Unit? Unit { get; private set; }

    public ColumnKeys Keys { get; private set; }

    /// <summary>Whether the keys were part of the caption, as in "Surplus 2024".</summary>
    public bool HasKeysInCaption { get; private init; }

    /// <summary>A cell that makes it another figure than its caption says, such as "Ceded".</summary>
    public string? Qualifier { get; private set; }

    /// <summary>Its other cells whose meaning is not known.</summary>
    public IReadOnlyList<string> Unexplained => _unexplained;

    /// <summary>Reads the column by the first of its captions that has a meaning. Null if none has.</summary>
    public static ColumnReading? Of(HeaderColumn column, Schema schema, Header header)
    {
        if (column.IsEmpty)
        {
            return null;
        }

        // The user's own word on the whole of the column's cells leaves none of them in doubt.
        if (header.Captions.IsMapped(column.Whole.Text))
        {
            Meaning? mapped = header.Captions.Of(schema, column.Whole);
            IEnumerable<string> periods = column.Cells.Length > 1 ? column.Cells.Where(HeaderCells.IsPeriod) : [];
            var keys = periods.Select(cell => ColumnKeys.PeriodIn(cell, schema)).FirstOrDefault();
            return mapped is null
                ? null
                : new(column, column.Whole, mapped) { Keys = schema.HasKeysAcross ? keys : default };
        }

        foreach (var (caption, cells) in column.Captions)
        {
            ColumnReading? reading = header.Captions.Of(schema, caption) is { } meaning
                ? new(column, caption, meaning)
                : WithKeysInCaption(column, caption, schema, header);

            // A heading alone names the figure of the periods below it, and nothing else.
            bool isHeadingAlone = !cells.Intersect(column.Cells).Any();
            if (
                reading is not null
                && (!isHeadingAlone || (schema.HasKeysAcross && schema.Amounts.Contains(reading.Meaning!.Column)))
            )
            {
                reading.ExplainAllBut(cells, schema, header);
                return reading;
            }
        }

        return null;
    }

    /// <summary>Reads a column that is headed by a period, a line or a state, and by no figure. Null if it is not one.</summary>
    public static ColumnReading? OfKeysAlone(HeaderColumn column, Schema schema, Header header)
    {
        var reading = new ColumnReading(column, column.Whole, null);
        reading.ExplainAllBut([], schema, header);
        bool hasOwnKeys = column.Cells.Any(cell => !ColumnKeys.In(cell, schema, header.Rule.Year).IsEmpty);
        return hasOwnKeys && !column.Whole.IsPercent && reading is { Qualifier: null, Unexplained: [] }
            ? reading
            : null;
    }

    private static ColumnReading? WithKeysInCaption(HeaderColumn column, Caption caption, Schema schema, Header header)
    {
        if (!schema.HasKeysAcross || caption.WithoutKeys(schema) is not var (rest, keys))
        {
            return null;
        }

        return header.Captions.Of(schema, rest) is { } meaning && schema.Amounts.Contains(meaning.Column)
            ? new(column, rest, meaning) { Keys = keys, HasKeysInCaption = true }
            : null;
    }

    private void ExplainAllBut(string[] used, Schema schema, Header header)
    {
        if (Meaning is not null && !schema.Amounts.Contains(Meaning.Column))
        {
            return;
        }

        foreach (string cell in Column.Cells.Except(used))
        {
            bool isMapped = Meaning?.Rank < Captions.OwnRank;
            if (!Explain(cell, schema, header) && !HeaderCells.IsHarmless(cell) && !isMapped)
            {
                _unexplained.Add(cell);
            }
        }

        // A heading may have ended short of this column, so one that is not understood casts no doubt on it.
        foreach (string heading in Column.Spanning.Except(used))
        {
            Explain(heading, schema, header);
        }
    }

    private bool Explain(string cell, Schema schema, Header header)
    {
        if (schema.HasKeysAcross && ColumnKeys.In(cell, schema, header.Rule.Year) is { IsEmpty: false } keys)
        {
            // A lone "Total" is a piece of a caption, and no line.
            bool isPiece = keys.Line is { IsTotal: true } && Meaning is not null && !cell.Contains(' ');
            Keys = isPiece ? Keys : Keys.Or(keys);
            return true;
        }

        if (Caption.WithoutBasis(CellText.Squash(cell)) is ("" or "business" or "basis" or "ofreinsurance", { } basis))
        {
            Meaning = Meaning is { Basis: null } ? Meaning with { Basis = basis } : Meaning;
            return Meaning is not null;
        }

        if (Units.InHeading(cell) is { } unit)
        {
            Unit ??= unit;
            return true;
        }

        if (HeaderCells.IsQualifier(cell) && !schema.HoldsRatios)
        {
            Qualifier ??= cell;
            return true;
        }

        return false;
    }
}
