using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of Schedule P, with one cell to a row or with ages or years across.</summary>
internal sealed class TriangleTable : FilingTable
{
    private readonly ValuationYears _valuations;
    private readonly int?[] _acrossAges;

    public TriangleTable(TableContext context)
        : base(context, Schema.ScheduleP)
    {
        _valuations = new ValuationYears(context);
        _acrossAges = AcrossAges();
    }

    protected override bool NeedsYear => false;

    protected override bool KeepsTotalLine => false;

    public override void Finish()
    {
        if (TableLabels.NotNet(Context) is { } word)
        {
            Context.Report(
                InputFindings.DoubtfulReading,
                $"its title says {Messages.Quote(word)}, but its amounts were read as net of reinsurance, as Schedule P's are. Give net amounts."
            );
        }

        _valuations.Finish();
        base.Finish();
    }

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        if (Keys.AccidentYear is not { } accidentYear)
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

        line = line.Contains(line.ScheduleP) ? line.ScheduleP : line;
        var cell = new TriangleCell(year, line, accidentYear);
        if (!(Layout.IsWide ? TryWideRow(code, cell) : TryCell(code, cell)))
        {
            return false;
        }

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

        if (Amounts.AreAnyKnown)
        {
            _valuations.See(at, Amounts.AreNil);
        }

        return Store(code, at);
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
