using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>The keys that a header gives to a whole column of an exhibit, as a vendor's row of periods does.</summary>
internal readonly record struct ColumnKeys(
    int? Year = null,
    int? Quarter = null,
    LineCode? Line = null,
    string? State = null
)
{
    public bool IsEmpty => this == default;

    /// <summary>The keys that a whole cell names, as far as this kind of input has such keys.</summary>
    /// <param name="ruleYear">The year that "Current Year" stands for.</param>
    public static ColumnKeys In(string cell, Schema schema, int? ruleYear)
    {
        if (cell.Any(char.IsAsciiDigit) && PeriodIn(cell, schema) is { IsEmpty: false } period)
        {
            return period;
        }

        switch (CellText.Squash(cell))
        {
            case "currentyear" or "thisyear":
                return new(ruleYear);
            case "prioryear" or "previousyear" or "lastyear":
                return new(ruleYear - 1);
        }

        // A number there counts the columns, and a letter or two is more likely a piece of a caption.
        if (cell.Count(char.IsLetter) < 3)
        {
            return default;
        }

        if (schema.Has(Key.State) && States.Parse(cell) is { } state and not States.AllStates)
        {
            return new(State: state);
        }

        return schema.Has(Key.Line) ? new(Line: LineNames.Parse(cell)) : default;
    }

    public static ColumnKeys PeriodIn(string cell, Schema schema)
    {
        string text = Dates.WithoutPreamble(CellText.AsKey(cell));
        if (!schema.Has(Key.Quarter))
        {
            return new(Dates.Year(text));
        }

        return text.Length > 1 && Dates.Quarter(text) is { } period
            ? new(period.Year, period.Quarter)
            : new(Dates.Year(text));
    }

    public bool Has(Key key) =>
        (key == Key.Year && Year is not null)
        || (key == Key.Quarter && Quarter is not null)
        || (key == Key.Line && Line is not null)
        || (key == Key.State && State is not null);

    /// <summary>Its year, line or state as text.</summary>
    public string Text(Key key)
    {
        if (key == Key.Year)
        {
            return $"{Year}";
        }

        return key == Key.Line ? $"{Line}" : $"{State}";
    }

    /// <summary>These keys, and the other's where these have none.</summary>
    public ColumnKeys Or(ColumnKeys other) =>
        new(Year ?? other.Year, Quarter ?? other.Quarter, Line ?? other.Line, State ?? other.State);
}
