using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Finds the latest accident years of a Schedule P table without statement years, and warns of cells that come after them.</summary>
internal sealed class ValuationYears(TableContext table)
{
    private readonly int[] _latestAccidentYears = new int[LineCode.All.Count];
    private readonly int[] _latestCellYears = new int[LineCode.All.Count];
    private int _rowPastItsStatement;
    private bool _hasEarlierDiagonals;
    private bool _hasDevelopment;

    /// <summary>Told of each cell that has an amount.</summary>
    public void See(RowKey cell, bool isNil)
    {
        if (cell.First <= TriangleCell.PriorByAge)
        {
            return;
        }

        int accidentYear = RowKey.Epoch + cell.First;
        int cellYear = isNil ? 0 : accidentYear + cell.Second - 1;
        table.Reading.AccidentYears.Add(accidentYear);
        if (table.Layout.HoldsPremiumAlone)
        {
            return;
        }

        if (cell.Year is { } statementYear)
        {
            _hasEarlierDiagonals |= accidentYear + cell.Second - 1 != statementYear;
            _hasDevelopment |= cell.Second > 1;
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
        FindDatedCells();
        const string Consequence =
            "serve only the backtest. If the ages are not in years, set ages in input.files; or else give the year of the latest diagonal as statement_year.";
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
            if (_latestCellYears[line.Index] > latest && !table.IsCas)
            {
                table.Report(
                    InputFindings.DoubtfulReading,
                    $"line {line} has cells up to {_latestCellYears[line.Index]}. Those after its latest accident year, {latest}, {Consequence}"
                );
            }
        }
    }

    /// <summary>A column of years in which every cell has its own year dates the cells of one triangle, and names no statement.</summary>
    private void FindDatedCells()
    {
        Layout layout = table.Layout;
        YearRange years = table.Reading.Years;
        bool datesEachCell =
            layout.Has(Key.Year) && !_hasEarlierDiagonals && _hasDevelopment && years.First < years.Last;
        table.Evidence.LatestOfDatedCells = datesEachCell ? years.Last : null;
        if (table.Plan.LatestDiagonal is not null || layout.HasYearAsDevelopment)
        {
            string caption = layout.Headers[layout[layout.HasYearAsDevelopment ? Key.DevelopmentYear : Key.Year]];
            bool isDated = layout.Has(Key.DevelopmentYear) && !layout.HasYearAsDevelopment;
            var mapped = new Dictionary<string, string>
            {
                [caption] = isDated ? Captions.Ignore : Names.Of(Key.DevelopmentYear),
            };
            bool saysStatement = caption.Contains("statement", StringComparison.OrdinalIgnoreCase);
            table.Infer(new("headers", mapped, "its years, which date each cell", saysStatement));
            if (saysStatement)
            {
                table.Report(
                    InputFindings.DoubtfulReading,
                    $"{Messages.Quote(caption)} gives every diagonal its own statement, so the diagonals were read as one triangle. Map it to {mapped[caption]} with input.headers to confirm."
                );
            }
        }
    }
}
