using Keepscore.Domain;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Finds the latest accident years of a Schedule P table without statement years, and warns of cells that come after them.</summary>
internal sealed class ValuationYears(TableContext table)
{
    private readonly int[] _latestAccidentYears = new int[LineCode.All.Count];
    private readonly int[] _latestCellYears = new int[LineCode.All.Count];
    private int _rowPastItsStatement;

    /// <summary>Told of each cell that has an amount.</summary>
    public void See(RowKey cell, bool isNil)
    {
        if (cell.First <= TriangleCell.PriorByAge)
        {
            return;
        }

        int accidentYear = RowKey.Epoch + cell.First;
        int cellYear = isNil ? 0 : accidentYear + cell.Second - 1;
        if (cell.Year is { } statementYear)
        {
            _rowPastItsStatement =
                _rowPastItsStatement == 0 && cellYear > statementYear ? table.Sheet.Row : _rowPastItsStatement;
            return;
        }

        int line = cell.Line.ScheduleP.Index;
        _latestAccidentYears[line] = Math.Max(_latestAccidentYears[line], accidentYear);
        _latestCellYears[line] = Math.Max(_latestCellYears[line], cellYear);
    }

    public void Finish()
    {
        const string Consequence =
            "serve only the backtest. Check that ages are in years or months, and give the year of the latest diagonal as statement_year.";
        if (_rowPastItsStatement > 0)
        {
            table.Contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(table.Sheet.Name, _rowPastItsStatement),
                $"cells after their statement year, from this row on, {Consequence}"
            );
        }

        foreach (LineCode line in LineCode.All.Where(line => _latestAccidentYears[line.Index] > 0))
        {
            int latest = _latestAccidentYears[line.Index];
            table.Contents.LatestAccidentYears[line] = Math.Max(
                table.Contents.LatestAccidentYears.GetValueOrDefault(line),
                latest
            );

            // The CAS files hold later cells by design.
            if (_latestCellYears[line.Index] > latest && !table.Layout.IsCas)
            {
                table.Report(
                    InputFindings.DoubtfulReading,
                    $"line {line} has cells up to {_latestCellYears[line.Index]}. Those after its latest accident year, {latest}, {Consequence}"
                );
            }
        }
    }
}
