using Keepscore.Compute;
using Keepscore.Report.Explain;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>A figure that <c>explain</c> covers, and its value in some results.</summary>
internal sealed record TracedCell(FigureKey Figure, object? Value)
{
    public static IEnumerable<TracedCell> AllOf(Results results, int year) =>
        FigureKey.Tables.SelectMany(table => table.Accept(new Lister(results, year)));

    private sealed class Lister(Results results, int year) : ITableVisitor<IEnumerable<TracedCell>>
    {
        public IEnumerable<TracedCell> Visit<TRow>(Table<TRow> table)
        {
            foreach (TRow row in table.RowsOf(results))
            {
                var key = table
                    .Columns.Where(column => table.Key.Contains(column.Name))
                    .ToDictionary(column => column.Name, column => RowSet.Cell(column, row));
                if (!Equals(key["year"], year))
                {
                    continue;
                }

                var line = LineCode.Of((string?)key.GetValueOrDefault("line") ?? "TOTAL");
                foreach (Column<TRow> column in table.Columns.Where(column => column.IsTraced))
                {
                    yield return new(
                        new(table, column, (string)key["entity"]!, year, line, key),
                        RowSet.Cell(column, row)
                    );
                }
            }
        }
    }
}
