using System.Data;
using Dapper;
using Keepscore.Compute;
using Keepscore.Compute.Explaining;
using Keepscore.Domain;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.Report.Explain;

/// <summary>One cell of a table, in a column whose figures explain themselves.</summary>
/// <param name="MoreKeys">Values for the key columns beyond entity, year and line, such as model.</param>
internal sealed record FigureKey(
    Table Table,
    Column Column,
    string Entity,
    int Year,
    LineCode Line,
    IReadOnlyDictionary<string, object?> MoreKeys
)
{
    /// <summary>The tables that have a column whose figures explain themselves.</summary>
    public static IEnumerable<Table> Tables =>
        Catalog.Tables.Where(table => table.Columns.Any(column => column.IsTraced));

    /// <exception cref="QueryException">The figure cannot be explained, or a part of its key is missing.</exception>
    public static FigureKey Of(
        string tableAndColumn,
        string entity,
        int year,
        LineCode line,
        IReadOnlyDictionary<string, object?> moreKeys
    )
    {
        string[] parts = tableAndColumn.ToLowerInvariant().Split('.', 2);
        Table? table = Tables.FirstOrDefault(table => table.Name == parts[0]);
        if (table is null || parts.Length < 2)
        {
            string tables = string.Join(", ", Tables.Select(table => table.Name));
            throw new QueryException(
                $"'{tableAndColumn}' cannot be explained. Give TABLE.COLUMN, where the table is one of {tables}."
            );
        }

        Column[] figures = [.. table.Columns.Where(column => column.IsTraced)];
        if (Array.Find(figures, column => column.Name == parts[1]) is not { } figure)
        {
            string known = string.Join(", ", figures.Select(column => column.Name));
            throw new QueryException($"{table.Name} has no figure '{parts[1]}'. It has: {known}.");
        }

        var key = new FigureKey(table, figure, entity, year, table.IsByScheduleP ? line.ScheduleP : line, moreKeys);
        if (table.Key.FirstOrDefault(name => key.ValueOf(name) is null) is { } missing)
        {
            throw new QueryException(
                $"{table.Name} has a row for each {missing}. Give --{missing.Replace('_', '-')} too."
            );
        }

        return key;
    }

    /// <summary>The cell as the run published it.</summary>
    /// <exception cref="QueryException">The run has no such row or column.</exception>
    public object? Published(IDbConnection run)
    {
        const string Columns = "SELECT column_name FROM information_schema.columns WHERE table_name = $name";
        if (!run.Query<string>(Columns, new { name = Table.Name }).Contains(Column.Name))
        {
            throw new QueryException(
                $"The run was made by an earlier release, which had no {Table.Name}.{Column.Name}. Run again to get it."
            );
        }

        string where = string.Join(" AND ", Table.Key.Select(name => $"{name} = ${name}"));
        var key = Table.Key.ToDictionary(name => name, ValueOf);
        if (
            run.Query($"SELECT {Column.Name} FROM {Table.Name} WHERE {where}", key).FirstOrDefault()
            is IDictionary<string, object?> row
        )
        {
            return row[Column.Name];
        }

        throw new QueryException(WhyNoRow(run));
    }

    /// <summary>The cell as this release works it out; null if it gives the entity no such row.</summary>
    /// <param name="traced">The entity's results, from <see cref="Explainer.Trace"/>.</param>
    public Explanation? Explain(Explainer explainer, Results traced) =>
        Table.Accept(new CellFinder(this, traced)) is { } cell
            ? explainer.Explain(Entity, Year, Line, Column.Name, cell)
            : null;

    /// <summary>The same for a spreadsheet.</summary>
    public Workings? Workings(Explainer explainer, Results traced) =>
        Table.Accept(new CellFinder(this, traced)) is { } cell
            ? explainer.Cells(Entity, Year, Line, Column.Name, cell)
            : null;

    public override string ToString() =>
        $"{Table.Name}.{Column.Name} of {Entity}, {Year}"
        + string.Concat(Table.Key.Except(["entity", "year"]).Select(name => $", {name} {ValueOf(name)}"));

    private object? ValueOf(string keyColumn) =>
        keyColumn switch
        {
            "entity" => Entity,
            "year" => Year,
            "line" => Line.Code,
            _ => MoreKeys.GetValueOrDefault(keyColumn),
        };

    private string WhyNoRow(IDbConnection run)
    {
        string sql = $"""
            SELECT line FROM {Table.Name} JOIN lines USING (line) WHERE entity = $entity AND year = $year
            GROUP BY line, sort_order ORDER BY sort_order
            """;
        string[] lines = Table.Key.Contains("line")
            ? [.. run.Query<string>(sql, new { entity = Entity, year = Year })]
            : [];
        if (lines.Length == 0)
        {
            return $"{Table.Name} has no rows for {Entity} in {Year}. The findings table says why, if the entity filed for that year.";
        }

        return lines.Contains(Line.Code)
            ? $"The run has no {this}."
            : $"{Table.Name} has no line {Line} for {Entity} in {Year}. It has: {string.Join(", ", lines)}.";
    }

    private sealed class CellFinder(FigureKey figure, Results results) : ITableVisitor<Traced<object?>?>
    {
        public Traced<object?>? Visit<TRow>(Table<TRow> table)
        {
            IReadOnlyList<TRow> rows = table.RowsOf(results);
            var column = (Column<TRow>)figure.Column;
            Column<TRow>[] key = [.. table.Columns.Where(part => table.Key.Contains(part.Name))];
            foreach (
                TRow row in rows.Where(row =>
                    key.All(part => Equals(RowSet.Cell(part, row), figure.ValueOf(part.Name)))
                )
            )
            {
                return new(RowSet.Cell(column, row), Tracing.Run(() => TraceOf(column, row)));
            }

            return null;
        }

        // A row may work out a figure only when it is read.
        private Trace? TraceOf<TRow>(Column<TRow> column, TRow row)
        {
            using var place = Tracing.At(figure.Year, figure.Line);
            return column.Trace!(row);
        }
    }
}
