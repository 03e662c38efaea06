using System.Text.Json;
using Keepscore.Compute;
using Keepscore.Domain;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>Some columns of a published table, as the page gets them: a JSON array for each.</summary>
internal abstract class Excerpt
{
    public static Excerpt<T> Of<T>(string name, Table<Row<T>> table, params string[] columns) =>
        new(
            name,
            table,
            [
                .. table
                    .Key.Skip(1)
                    .Concat(columns)
                    .Select(column => table.Columns.Single(declared => declared.Name == column)),
            ]
        );

    /// <summary>Writes one entity's rows from a year on, as a property.</summary>
    public abstract void Write(Utf8JsonWriter json, Results results, int firstYear);
}

internal sealed class Excerpt<T>(string name, Table<Row<T>> table, Column<Row<T>>[] columns) : Excerpt
{
    /// <summary>Adds amounts as shares of a premium, each under its name and "_ratio", so that the page need not divide rounded figures.</summary>
    public Excerpt<T> WithSharesOf(string premium, params string[] amounts)
    {
        Column<Row<T>> Share(string amount)
        {
            var (part, whole) = (Figure(amount), Figure(premium));
            return new NumberColumn<Row<T>>(
                $"{amount}_ratio",
                Unit.Fraction,
                row => Arithmetic.Ratio(part(row), whole(row)),
                $"{amount} to {premium}."
            );
        }

        return new(name, table, [.. columns, .. amounts.Select(Share)]);
    }

    public override void Write(Utf8JsonWriter json, Results results, int firstYear)
    {
        IReadOnlyList<Row<T>> rows = table.RowsOf(results);

        // An entity's rows are in order of year.
        int first = rows.Count;
        while (first > 0 && rows[first - 1].Year >= firstYear)
        {
            first--;
        }

        json.WriteStartObject(name);
        foreach (Column<Row<T>> column in first < rows.Count ? columns : [])
        {
            json.WriteStartArray(column.Name);
            for (int i = first; i < rows.Count; i++)
            {
                WriteCell(json, column, rows[i]);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WriteCell(Utf8JsonWriter json, Column<Row<T>> column, Row<T> row)
    {
        switch (column)
        {
            case NumberColumn<Row<T>> number:
                json.WriteFigure(number.Value(row), number.Unit);
                break;
            case TextColumn<Row<T>> text:
                json.WriteStringValue(text.Value(row));
                break;
            default:
                json.WriteWhole(((IntegerColumn<Row<T>>)column).Value(row));
                break;
        }
    }

    private Func<Row<T>, double?> Figure(string column) =>
        table.Columns.OfType<NumberColumn<Row<T>>>().Single(declared => declared.Name == column).Value;
}
