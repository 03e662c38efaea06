using System.Data;
using Dapper;
using Keepscore.Compute;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Explain;

/// <summary>One cell of a table that can explain itself.</summary>
internal sealed record FigureKey(Table Table, Column Column, string Entity, ExplainTarget ExplainTarget)
{
    /// <exception cref="QueryException">The table cannot be explained, or has no such figure.</exception>
    public static FigureKey Of(string tableAndColumn, string entity, int year, LineCode line, ProfitModel model)
    {
        string[] parts = tableAndColumn.ToLowerInvariant().Split('.', 2);
        if (Names.Find<Topic>(parts[0]) is not { } topic || parts.Length < 2)
        {
            throw new QueryException(
                $"'{tableAndColumn}' cannot be explained. Give TABLE.COLUMN, where the table is {Choices.Of<Topic>()}."
            );
        }

        Table table = Catalog.Tables.Single(table => table.Name == parts[0]);
        Column[] figures = [.. table.Columns.Where(column => !table.Key.Contains(column.Name))];
        Column column = Array.Find(figures, column => column.Name == parts[1])
            ?? throw new QueryException(
                $"{table.Name} has no figure '{parts[1]}'. It has: {string.Join(", ", figures.Select(column => column.Name))}."
            );
        return new(
            table,
            column,
            entity,
            new(
                topic,
                year,
                topic == Topic.PaymentDates ? line.ScheduleP : line,
                topic == Topic.ProfitProvisions ? model : null
            )
        );
    }

    /// <summary>The cell as the run published it.</summary>
    /// <exception cref="QueryException">The run has no such row.</exception>
    public object? Published(IDbConnection run)
    {
        var key = new
        {
            entity = Entity,
            year = ExplainTarget.Year,
            line = ExplainTarget.Line.Code,
            model = Names.Of(ExplainTarget.Model.GetValueOrDefault()),
        };
        string sql =
            $"SELECT {Column.Name} FROM {Table.Name} WHERE {string.Join(" AND ", Table.Key.Select(name => $"{name} = ${name}"))}";
        if (run.Query(sql, key).FirstOrDefault() is IDictionary<string, object?> row)
        {
            return row[Column.Name];
        }

        string[] lines =
        [
            .. run.Query<string>(
                $"SELECT line FROM {Table.Name} JOIN lines USING (line) WHERE entity = $entity AND year = $year GROUP BY line, sort_order ORDER BY sort_order",
                key
            ),
        ];
        throw new QueryException(
            lines.Length > 0
                ? $"{Table.Name} has no line {ExplainTarget.Line} for {Entity} in {ExplainTarget.Year}. It has: {string.Join(", ", lines)}."
                : $"{Table.Name} has no rows for {Entity} in {ExplainTarget.Year}. The findings table says why, if the entity filed for that year."
        );
    }

    public override string ToString() =>
        $"{Table.Name}.{Column.Name} of {Entity}, {ExplainTarget.Year}, line {ExplainTarget.Line}{(ExplainTarget.Model is { } model ? $", model {Names.Of(model)}" : "")}";
}
