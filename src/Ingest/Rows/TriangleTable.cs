using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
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
        _latestDiagonal = context.Conventions.LatestDiagonal;
    }

    protected override bool NeedsYear => false;

    protected override bool KeepsTotalLine => false;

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

        if (Layout.Cas is { Line: { } line } && !Layout.Has(Key.Line) && Context.Rule.Line is null)
        {
            Context.Reading.Inferences.Add(new("line", line.Code, "the CAS database's captions or file name"));
        }

        _valuations.Finish();
        base.Finish();
    }

    protected override bool TryPassOver() =>
        base.TryPassOver() || (_summaries.TryTake() && PassOver("rows that total or average other rows"));

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        if (Keys.AccidentYear is not { } accidentYear || _summaries.IsPriorSelection(accidentYear))
        {
            return Fail(Key.AccidentYear);
        }

        year = _latestDiagonal is null ? year : Context.Rule.Year ?? _latestDiagonal;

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

        line = line.Contains(line.ScheduleP) ? line.ScheduleP : line;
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
        Key key = Layout.Has(Key.DevelopmentYear) ? Key.DevelopmentYear : Key.Age;
        int? year = key == Key.Age ? null : Keys.YearIn(key);
        int? age = year is null && Keys.WrittenAge(key) is { } written ? Keys.AgeInYears(written) : null;
        if (year is null && age is null && !(cell.AccidentYear == TriangleCell.Prior && Keys.IsEmpty(key)))
        {
            return Fail(key);
        }

        if (cell.At(year, age) is not { } at)
        {
            return Amounts.AreNil
                ? PassOver("empty cells before their accident year")
                : Fail(
                    InputFindings.BadKey,
                    Layout[key],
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
        RowKey? At(int i) =>
            Layout.Columns[i].Across switch
            {
                null => cell.At(null, 1),
                >= Dates.FirstYear and var year => cell.At(year, null),
                _ => _acrossAges[i] is { } age ? cell.At(null, age) : null,
            };

        for (int i = 0; i < Layout.Columns.Count; i++)
        {
            if (At(i) is null && Amounts[i] is not (0 or double.NaN))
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
            if (!double.IsNaN(Amounts[i]) && At(i) is { } at)
            {
                _valuations.See(at, Amounts[i] == 0);
                Begin(code, at);
                Amounts.PackOne(i, Packer);
            }
        }

        return true;
    }
}
