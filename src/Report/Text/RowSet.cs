using Keepscore.Report.Tables;

namespace Keepscore.Report.Text;

/// <summary>Rows to print. A cell is null, text, a number, a flag, a time or a list.</summary>
internal sealed record RowSet(IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>Rows with the columns of a declared table.</summary>
    public static RowSet Of<TRow>(Table<TRow> table, IEnumerable<TRow> rows) =>
        new(
            [.. table.Columns.Select(column => column.Name)],
            rows.Select(row => table.Columns.Select(column => Cell(column, row)).ToArray())
        );

    public static object? Cell<TRow>(Column<TRow> column, TRow row) =>
        column switch
        {
            TextColumn<TRow> text => text.Value(row),
            IntegerColumn<TRow> integer => integer.Value(row),
            NumberColumn<TRow> number => number.Value(row) is { } value && double.IsFinite(value) ? value : null,
            FlagColumn<TRow> flag => flag.Value(row),
            _ => throw new NotSupportedException($"Column {column.Name} is of a type that cannot be printed."),
        };
}

internal enum RowFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>A figure that a table shows in a set form, and that CSV and JSON give in full.</summary>
internal sealed record Figure(double Value, string Format)
{
    public static Figure? Dollars(double? value) => Decimals(value, 0);

    public static Figure? Percent(double? value) => Of(value, "0.0%");

    public static Figure? Decimals(double? value, int places) => Of(value, "#,0." + new string('0', places));

    // A figure that rounds to zero takes the third section, and so has no minus sign.
    private static Figure? Of(double? value, string digits) =>
        value is { } figure ? new(figure, $"{digits};-{digits};{digits}") : null;
}
