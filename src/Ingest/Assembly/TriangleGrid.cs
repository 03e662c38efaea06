using Keepscore.Domain;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>The cells of one triangle as arrays, accident year by accident year, with NaN for unknown.</summary>
internal sealed class TriangleGrid
{
    private const int Paid = (int)TriangleColumn.Paid;
    private const int Incremental = (int)TriangleColumn.IncrementalPaid;
    private const int Incurred = (int)TriangleColumn.Incurred;

    private readonly int _firstYear;
    private readonly int _ages;
    private readonly double[] _paid;
    private readonly double[] _incurred;
    private readonly double[] _bulk;
    private readonly double[] _premiums;
    private readonly List<SourceRows> _sources = [];
    private readonly PriorRow _prior;

    /// <summary>From a stretch of merged cells, which has the Prior row first.</summary>
    public TriangleGrid(MergedRows cells, int start, int end, IEnumerable<SourceRow> supplements, CompanyReport report)
    {
        Year = cells.Key(start).Year!.Value;
        Line = cells.Key(start).Line;
        Start = cells.Source(start);
        int first = start;
        for (int i = start; i < end; i++)
        {
            RowKey key = cells.Key(i);
            first += key.First <= TriangleCell.PriorByAge ? 1 : 0;
            _ages = key.First <= TriangleCell.PriorByAge ? 0 : Math.Max(_ages, key.Second);
            Cite(cells.Source(i));
        }

        foreach (SourceRow source in supplements)
        {
            Cite(source);
        }

        _firstYear = RowKey.Epoch + cells.Key(first).First;
        _premiums = Unknown(cells.Key(end - 1).First - cells.Key(first).First + 1);
        _paid = Unknown(_premiums.Length * _ages);
        _incurred = Unknown(_premiums.Length * _ages);
        _bulk = Unknown(_premiums.Length * _ages);
        _prior = PriorRow.Of(cells, start, first, Year);
        WasCumulated = Fill(cells, first, end, report);
        SettleRowEnds(report);
    }

    /// <summary>The sum of two lines' triangles. A cell that either lacks is unknown.</summary>
    public TriangleGrid(TriangleGrid a, TriangleGrid b)
    {
        Year = a.Year;
        Line = a.Line;
        Start = a.Start;
        WasCumulated = a.WasCumulated || b.WasCumulated;
        _prior = a._prior.Plus(b._prior);
        _firstYear = Math.Min(a._firstYear, b._firstYear);
        _ages = Math.Max(a._ages, b._ages);
        int years = Math.Max(a._firstYear + a._premiums.Length, b._firstYear + b._premiums.Length) - _firstYear;
        double[] Sum(Func<TriangleGrid, double[]> amounts, int ages) =>
            [
                .. Enumerable
                    .Range(0, years * ages)
                    .Select(cell =>
                        a.Cell(amounts(a), _firstYear + (cell / ages), cell % ages)
                        + b.Cell(amounts(b), _firstYear + (cell / ages), cell % ages)
                    ),
            ];
        _paid = Sum(grid => grid._paid, _ages);
        _incurred = Sum(grid => grid._incurred, _ages);
        _bulk = Sum(grid => grid._bulk, _ages);
        _premiums = Sum(grid => grid._premiums, 1);
        foreach (SourceRows rows in a._sources.Concat(b._sources))
        {
            Cite(new(rows.File, rows.First));
            Cite(new(rows.File, rows.Last));
        }
    }

    public int Year { get; }

    public LineCode Line { get; }

    public SourceRow Start { get; }

    /// <summary>Whether paid was added up from incremental amounts.</summary>
    public bool WasCumulated { get; }

    public Triangle ToTriangle() =>
        new(Line.ScheduleP, Year, _firstYear, _paid, _incurred, _bulk, _premiums)
        {
            PriorReserve = _prior.Reserve,
            PriorPaidInYear = _prior.PaidInYear,
            PriorOneYearDevelopment = _prior.OneYearDevelopment,
            PriorTwoYearDevelopment = _prior.TwoYearDevelopment,
            Sources = _sources,
        };

    private static double[] Unknown(int length)
    {
        double[] amounts = GC.AllocateUninitializedArray<double>(length);
        amounts.AsSpan().Fill(double.NaN);
        return amounts;
    }

    private double Cell(double[] amounts, int accidentYear, int column)
    {
        int width = amounts.Length / _premiums.Length;
        int row = accidentYear - _firstYear;
        return row >= 0 && row < _premiums.Length && column < width ? amounts[(row * width) + column] : double.NaN;
    }

    /// <summary>Returns whether any paid was incremental.</summary>
    private bool Fill(MergedRows cells, int first, int end, CompanyReport report)
    {
        bool hasIncrements = false;
        int gap = -1;
        int otherPremium = -1;
        for (int i = first; i < end; i++)
        {
            RowKey key = cells.Key(i);
            Span<double> amounts = cells.Amounts(i);
            int row = RowKey.Epoch + key.First - _firstYear;
            int cell = (row * _ages) + key.Second - 1;
            _paid[cell] = amounts[Paid];
            _incurred[cell] = amounts[Incurred];
            _bulk[cell] = amounts[(int)TriangleColumn.Bulk];
            if (double.IsNaN(amounts[Paid]) && !double.IsNaN(amounts[Incremental]))
            {
                hasIncrements = true;
                _paid[cell] = amounts[Incremental] + (key.Second == 1 ? 0 : _paid[cell - 1]);
                gap = gap < 0 && double.IsNaN(_paid[cell]) ? i : gap;
            }

            // Premium belongs to the accident year, and files repeat it on every cell, give it on one, or restate it as it develops.
            double premium = amounts[(int)TriangleColumn.PremiumsEarned];
            double earlier = _premiums[row];
            if (
                premium != earlier
                && !double.IsNaN(premium)
                && (double.IsNaN(earlier) || (premium != 0 && _firstYear + row + key.Second - 1 <= Year))
            )
            {
                otherPremium = otherPremium < 0 && earlier is not (0 or double.NaN) ? i : otherPremium;
                _premiums[row] = premium;
            }
        }

        if (gap >= 0)
        {
            report.Add(
                InputFindings.DoubtfulReading,
                cells.Source(gap),
                Year,
                Line.ScheduleP,
                "an earlier incremental payment of this accident year is missing, so cumulative paid is unknown from there on. If nothing was paid, give it as 0."
            );
        }

        if (otherPremium >= 0)
        {
            report.Add(
                InputFindings.DoubtfulReading,
                cells.Source(otherPremium),
                Year,
                Line.ScheduleP,
                "premiums_earned differs between the cells of one accident year, and the latest was used. Give one figure for each accident year."
            );
        }

        return hasIncrements;
    }

    private void SettleRowEnds(CompanyReport report)
    {
        var tail = new TrailingCells(_paid, _incurred, _bulk, _ages, WasCumulated);
        if (tail.DropPadding() is { } diagonal && _firstYear + diagonal < Year)
        {
            string message =
                $"the zeros or dashes after {_firstYear + diagonal} were read as cells that are not yet known. Leave such cells empty.";
            report.Add(InputFindings.InferredReading, Start, Year, Line.ScheduleP, message);
        }

        if (WasCumulated && tail.FirstCutShort() is { } row)
        {
            report.Add(
                InputFindings.DoubtfulReading,
                Start,
                Year,
                Line.ScheduleP,
                $"the incremental payments of accident year {_firstYear + row} stop before the others', so its cumulative paid is unknown from there on. "
                    + "If nothing was paid, give it as 0. The triangle stays out of the industry's figures."
            );
            report.SuspectTriangles.Add((Year, Line.ScheduleP));
        }
    }

    private void Cite(SourceRow source)
    {
        int index = _sources.Count - 1;
        while (index >= 0 && _sources[index].File != source.File)
        {
            index--;
        }

        if (index < 0)
        {
            _sources.Add(new(source.File!, source.Row, source.Row));
        }
        else if (source.Row < _sources[index].First || source.Row > _sources[index].Last)
        {
            SourceRows rows = _sources[index];
            _sources[index] = new(rows.File, Math.Min(rows.First, source.Row), Math.Max(rows.Last, source.Row));
        }
    }
}
