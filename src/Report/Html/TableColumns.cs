using Keepscore.Domain;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>Picks the page's columns from the published tables by name, so that the two cannot disagree.</summary>
internal static class TableColumns
{
    public static IEnumerable<Column<TRow>> Pick<TRow>(this Table<TRow> table, params string[] names) =>
        names.Select(name =>
            table.Columns.SingleOrDefault(column => column.Name == name)
            ?? throw new ArgumentException($"{table.Name} has no column {name}.", nameof(names))
        );

    /// <summary>The key without the entity, and then the named columns.</summary>
    public static IEnumerable<Column<TRow>> KeyAnd<TRow>(this Table<TRow> table, params string[] names) =>
        table.Pick([.. table.Key.Where(name => name != "entity"), .. names]);

    /// <summary>
    /// Amounts as shares of a premium, each under its name and "_ratio", so that the page need not divide rounded figures.
    /// </summary>
    public static IEnumerable<Column<TRow>> SharesOf<TRow>(
        this Table<TRow> table,
        string premium,
        params string[] amounts
    )
    {
        Func<TRow, double?> whole = table.Figure(premium);
        foreach (string amount in amounts)
        {
            Func<TRow, double?> part = table.Figure(amount);
            yield return new NumberColumn<TRow>(
                $"{amount}_ratio",
                Unit.Fraction,
                row => Arithmetic.Ratio(part(row), whole(row)),
                $"{amount} to {premium}."
            );
        }
    }

    public static Func<TRow, double?> Figure<TRow>(this Table<TRow> table, string name) =>
        ((NumberColumn<TRow>)table.Pick(name).Single()).Value;

    public static Func<TRow, int?> Whole<TRow>(this Table<TRow> table, string name) =>
        ((IntegerColumn<TRow>)table.Pick(name).Single()).Value;
}
