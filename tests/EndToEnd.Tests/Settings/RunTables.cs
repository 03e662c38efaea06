using System.Globalization;
using Keepscore.Compute;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>The tables that a run on the small industry would publish, worked out in process.</summary>
/// <param name="settings">Each is written as for <c>--set</c>.</param>
internal sealed class RunTables(string[] settings)
{
    private readonly Results[] _results =
    [
        .. Analysis.Prepare(SmallIndustry.Filings, RunSettings.Load(null, settings).Assumptions, 1).Run(),
    ];

    /// <summary>A figure that must exist.</summary>
    public double this[string column, string row] =>
        Find(column, row) ?? throw new KeyNotFoundException($"There is no {column} of {row}.");

    /// <summary>A figure, or null if it or its row is missing. A flag is 1 or 0.</summary>
    /// <param name="column">As <c>table.column</c>.</param>
    /// <param name="row">The cells of the table's key, with spaces between them.</param>
    public double? Find(string column, string row)
    {
        string[] names = column.Split('.');
        Table table = Catalog.Tables.Single(table => table.Name == names[0]);
        object? cell = table.Accept(new CellFinder(_results, names[1], row));
        return cell is null ? null : Convert.ToDouble(cell, CultureInfo.InvariantCulture);
    }

    private sealed class CellFinder(Results[] results, string name, string key) : ITableVisitor<object?>
    {
        public object? Visit<TRow>(Table<TRow> table)
        {
            Column<TRow> Named(string wanted) => table.Columns.Single(column => column.Name == wanted);
            Column<TRow> column = Named(name);
            Column<TRow>[] keyColumns = [.. table.Key.Select(Named)];
            return results
                .SelectMany(table.RowsOf)
                .Where(row => string.Join(' ', keyColumns.Select(part => RowSet.Cell(part, row))) == key)
                .Select(row => RowSet.Cell(column, row))
                .SingleOrDefault();
        }
    }
}
