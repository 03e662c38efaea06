using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Sheets;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of Schedule P, with one cell to a row or with ages or years across.</summary>
internal sealed class TriangleTable : FilingTable
{
    private readonly ValuationYears _valuations;
    private readonly SummaryRows _summaries;
    private readonly int?[] _acrossAges;
    private readonly int? _latestDiagonal;
    private int _rowWithOtherAge;

    public TriangleTable(TableContext context)
        : base(context, Schema.ScheduleP)
    {
        _valuations = new ValuationYears(context);
        _summaries = new SummaryRows(context, Keys);
        _acrossAges = AcrossAges();
        _latestDiagonal = context.Plan.LatestDiagonal;
    }

    protected override bool NeedsYear => false;

    protected override bool KeepsTotalLine => false;

    private Key AgeKey => Layout.Has(Key.DevelopmentYear) ? Key.DevelopmentYear : Key.Age;

    public override void Finish()
    {
        if (_rowWithOtherAge > 0)
        {
            Context.Contents.Log.Add(
                InputFindings.ConflictingClues,
                new(Sheet.Name, _rowWithOtherAge),
                $"the cell was placed by its development year, but its age says otherwise. Others may differ too. Map the wrong column to {Captions.Ignore} with input.headers."
            );
        }

        if (Layout.NamedLine is { IsTotal: false } line && !Layout.Has(Key.Line) && Context.Rule.Line is null)
        {
            string from = Layout.Cas is null ? "the letter of its part" : "the CAS database's captions or file name";
            Context.Reading.Inferences.Add(new("line", line.Code, from));
        }

        _valuations.Finish();
        base.Finish();
    }

    protected override bool TryPassOver() => base.TryPassOver() || (_summaries.TryTake() is { } what && PassOver(what));

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        year = _latestDiagonal is null ? year : Context.Rule.Year ?? _latestDiagonal;
        line = line.Contains(line.ScheduleP) ? line.ScheduleP : line;
        if (Layout.Shape == Shape.AgesDown)
        {
            return TryRowOfOneAge(code, new(year, line, 0));
        }

        if (Keys.AccidentYear is not { } accidentYear || _summaries.IsPriorSelection(accidentYear))
        {
            return Fail(Key.AccidentYear);
        }

        if (accidentYear > year)
        {
            return Amounts.AreNil
                ? PassOver("empty rows after the statement year")
                : Fail(InputFindings.BadKey, Layout[Key.AccidentYear], "is after the statement year");
        }

        if (Keys.IsSingle is not { } isSingle)
        {
            return Fail(Key.Single);
        }

        var cell = new TriangleCell(year, line, accidentYear);
        if (!(Layout.IsWide ? TryWideRow(code, cell) : TryCell(code, cell)))
        {
            return false;
        }

        _summaries.SeeAccidentYear();
        if (!isSingle)
        {
            CompanyOf(code).FilesAsGroup = true;
        }

        return true;
    }

    private bool TryCell(string code, TriangleCell cell)
    {
        var (year, age) = Layout.HoldsPremiumAlone ? (null, 1) : Development();
        if (year is null && age is null && !(cell.AccidentYear == TriangleCell.Prior && Keys.IsEmpty(AgeKey)))
        {
            return TryPassOverInterim();
        }

        if (cell.At(year, age) is not { } at)
        {
            return Amounts.AreNil
                ? PassOver("empty cells before their accident year")
                : Fail(
                    InputFindings.BadKey,
                    Layout[AgeKey],
                    $"is not within {Limits.Age} years from the accident year on"
                );
        }

        if (
            year is { } dated
            && cell.AccidentYear != TriangleCell.Prior
            && _rowWithOtherAge == 0
            && Layout.Has(Key.Age)
        )
        {
            CheckAge(dated - cell.AccidentYear + 1);
        }

        if (Amounts.AreAnyKnown)
        {
            _valuations.See(at, Amounts.AreNil);
        }

        return Store(code, at);
    }

    /// <summary>The row's development year, or else its age in years.</summary>
    private (int? Year, int? Age) Development()
    {
        int? year = AgeKey == Key.Age ? null : Keys.YearIn(AgeKey);
        return (year, year is null && Keys.WrittenAge(AgeKey) is { } written ? Keys.AgeInYears(written) : null);
    }

    // A year's payments cannot be told from rows that are read one at a time.
    private bool TryPassOverInterim()
    {
        bool isInterim = Keys.WrittenAge(AgeKey) is { } written
            ? Keys.IsInterimAge(written)
            : Context.Rule.Ages is AgeScale.Months or AgeScale.Quarters && Dates.IsInterim(Keys.Text(AgeKey));
        if (!isInterim)
        {
            return Fail(AgeKey);
        }

        return Enumerable.Range(0, Layout.Columns.Count).Any(IsIncremental)
            ? Fail(
                InputFindings.BadKey,
                Layout[AgeKey],
                "is between year-ends, and paid is incremental. Give cumulative paid, or put the ages across"
            )
            : PassOver("rows between year-ends");
    }

    private bool IsIncremental(int column) => Amounts.AmountOf(column) == (int)TriangleColumn.IncrementalPaid;

    private bool TryRowOfOneAge(string code, TriangleCell cell)
    {
        var (year, age) = Development();
        if (year is null && age is null)
        {
            return TryPassOverInterim();
        }

        return TryCells(code, i => (cell with { AccidentYear = Layout.Columns[i].Across!.Value }).At(year, age));
    }

    /// <summary>An age beside a development year may be in years from 0 or 1, or in months.</summary>
    private void CheckAge(int years)
    {
        if (
            Keys.WrittenAge(Key.Age) is { } written
            && written != years
            && written != years - 1
            && written != 12 * years
        )
        {
            _rowWithOtherAge = Sheet.Row;
        }
    }

    private bool TryWideRow(string code, TriangleCell cell)
    {
        KeepYearEnds();
        return TryCells(code, i => Layout.Columns[i].Across switch
            {
                null => cell.At(null, 1),
                >= Dates.FirstYear and var year => cell.At(year, null),
                _ => _acrossAges[i] is { } age ? cell.At(null, age) : null,
            });
    }

    /// <summary>Drops the row's amounts between year-ends, after adding any increments to their year's last.</summary>
    private void KeepYearEnds()
    {
        double paidInYear = 0;
        for (int i = 0; i < Layout.Columns.Count; i++)
        {
            bool beginsBlock = i > 0 && Layout.Columns[i].Across < Layout.Columns[i - 1].Across;
            paidInYear = beginsBlock ? 0 : paidInYear;
            if (Layout.Columns[i].Across is < Dates.FirstYear and int written && Keys.IsInterimAge(written))
            {
                paidInYear += IsIncremental(i) && !double.IsNaN(Amounts[i]) ? Amounts[i] : 0;
                Amounts[i] = double.NaN;
            }
            else if (IsIncremental(i))
            {
                Amounts[i] += paidInYear;
                paidInYear = 0;
            }
        }
    }

    /// <param name="at">The key of each column's cell, or null if it can have none.</param>
    private bool TryCells(string code, Func<int, RowKey?> at)
    {
        for (int i = 0; i < Layout.Columns.Count; i++)
        {
            if (at(i) is null && Amounts[i] is not (0 or double.NaN))
            {
                return Fail(
                    InputFindings.BadKey,
                    Layout.Columns[i].Index,
                    "stands before its accident year, or under an age that is not whole years"
                );
            }
        }

        for (int i = 0; i < Layout.Columns.Count; i++)
        {
            if (!double.IsNaN(Amounts[i]) && at(i) is { } key)
            {
                _valuations.See(key, Amounts[i] == 0);
                Begin(code, key);
                Amounts.PackOne(i, Packer);
            }
        }

        return true;
    }
}
