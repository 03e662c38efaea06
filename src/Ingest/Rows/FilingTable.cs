using Keepscore.Domain;

namespace Keepscore.Ingest.Parsing;

/// <summary>Reads a table of companies' filings, of any of the five kinds and in any shape, into packed rows.</summary>
internal sealed class FilingTable : TableReader
{
    private readonly InputKind _kind;
    private readonly RowAmounts _amounts;
    private readonly RowPacker _rows;
    private readonly RejectedRows _rejected;
    private readonly CompanyNotes _notes;
    private readonly ValuationYears _valuations;
    private readonly int?[] _acrossAges;
    private PackedCompany? _company;

    public FilingTable(TableContext context)
        : base(context)
    {
        _kind = Layout.Schema.Kind;
        _amounts = new RowAmounts(context);
        _rows = new RowPacker(new(Sheet.Name, Layout.Schema, _amounts.IsSparse ? RowForm.Figure : RowForm.Whole, _amounts.Stored));
        (_rejected, _notes, _valuations) = (new(context), new(context), new(context));
        _acrossAges = [.. Layout.Columns.Select(column => column.Across < Dates.FirstYear ? Keys.AgeInYears(column.Across.Value) : null)];
    }

    public override void Finish()
    {
        _rows.Flush();
        _rejected.Finish();
        _notes.Finish();
        _valuations.Finish();
        base.Finish();
        if (Rows > 0)
        {
            _amounts.Finish();
        }
    }

    protected override bool TryAccept()
    {
        if (Keys.Company is not { } code)
        {
            return Fail(Key.CompanyCode);
        }

        int? year = Keys.Year;
        if (year is null && (_kind != InputKind.ScheduleP || !Keys.IsEmpty(Key.Year)))
        {
            return Fail(Layout.Has(Key.Year) ? Key.Year : Key.Quarter);
        }

        if ((_kind == InputKind.Statement ? LineCode.Total : Keys.Line) is not { } line)
        {
            return Fail(Key.Line);
        }

        if (line.IsTotal && _kind is InputKind.ScheduleP or InputKind.Quarterly)
        {
            return PassOver("rows for all lines together");
        }

        if (Layout.Has(Key.Figure) && !_amounts.TryFigure(Keys.Cell(Key.Figure)))
        {
            return Keys.IsEmpty(Key.Figure) ? Fail(Key.Figure) : true;
        }

        if (Layout.Has(Key.Unit) && Keys.Unit is null)
        {
            return Fail(Key.Unit);
        }

        if (_amounts.Read(Layout.Has(Key.Unit) && !Keys.Cell(Key.Unit).IsEmpty ? Keys.Unit : null) is var (kind, column, cause))
        {
            return Fail(kind, column, cause);
        }

        return _kind switch
        {
            InputKind.ScheduleP => TryTriangleRow(code, year, line),
            InputKind.Statement => TryStatement(code, new(year, line)),
            InputKind.Iee => Keys.Basis is { } basis ? Store(code, new(year, line, (int)(_amounts.FigureBasis ?? basis))) : Fail(Key.Basis),
            InputKind.StatePage => Keys.State is not { } state ? Fail(Key.State)
                : state == States.AllStates ? PassOver("rows for all states together")
                : Store(code, new(year, line, state[0], state[1])),
            _ => Keys.Quarter is var (itsYear, quarter) && (itsYear ?? year) == year ? Store(code, new(year, line, quarter)) : Fail(Key.Quarter),
        };
    }

    protected override void Reject(RowIdentity row) => _rejected.Add(row);

    private bool TryStatement(string code, RowKey key)
    {
        string text = Keys.Text(Key.GroupCode);
        string? group = Codes.Group(text);
        if (group is null && text.StartsWith('#'))
        {
            return Fail(Key.GroupCode);
        }

        Store(code, key);
        _rows.Put(group);
        _rows.Put(group is null || Keys.IsEmpty(Key.GroupName) ? null : Keys.Text(Key.GroupName));
        if (group is not null)
        {
            Context.Contents.Groups.Add(group);
        }

        return true;
    }

    private bool TryTriangleRow(string code, int? statementYear, LineCode line)
    {
        if (Keys.AccidentYear is not { } accidentYear)
        {
            return Fail(Key.AccidentYear);
        }

        if (accidentYear > statementYear)
        {
            return _amounts.AreNil ? PassOver("empty rows after the statement year") : Fail(InputFindings.BadKey, Layout[Key.AccidentYear], "is after the statement year");
        }

        if (Keys.IsSingle is not { } isSingle)
        {
            return Fail(Key.Single);
        }

        line = line.Contains(line.ScheduleP) ? line.ScheduleP : line;
        var cell = new TriangleCell(statementYear, line, accidentYear);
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
        if (year is null && age is null && !(cell.AccidentYear == RowKeys.Prior && Keys.IsEmpty(key)))
        {
            return Fail(key);
        }

        if (cell.At(year, age) is not { } at)
        {
            return _amounts.AreNil
                ? PassOver("empty cells before their accident year")
                : Fail(InputFindings.BadKey, Layout[key], $"is not within {Limits.Age} years from the accident year on");
        }

        if (_amounts.AreAnyKnown)
        {
            _valuations.See(at, _amounts.AreNil);
        }

        return Store(code, at);
    }

    private bool TryWideRow(string code, TriangleCell cell)
    {
        RowKey? At(int i) => Layout.Columns[i].Across switch
        {
            null => cell.At(null, 1),
            >= Dates.FirstYear and var year => cell.At(year, null),
            _ => _acrossAges[i] is { } age ? cell.At(null, age) : null,
        };

        for (int i = 0; i < Layout.Columns.Count; i++)
        {
            if (At(i) is null && _amounts[i] is not (0 or double.NaN))
            {
                return Fail(InputFindings.BadKey, Layout.Columns[i].Index, "stands before its accident year, or under an age that is not whole years");
            }
        }

        for (int i = 0; i < Layout.Columns.Count; i++)
        {
            if (!double.IsNaN(_amounts[i]) && At(i) is { } at)
            {
                _valuations.See(at, _amounts[i] == 0);
                Begin(code, at);
                _amounts.PackOne(i, _rows);
            }
        }

        return true;
    }

    private bool Store(string code, RowKey key)
    {
        Begin(code, key);
        _amounts.PackAll(_rows);
        return true;
    }

    private void Begin(string code, RowKey key)
    {
        PackedCompany company = CompanyOf(code);
        if (Layout.Has(Key.CompanyName) && company.OfferName(Keys.Cell(Key.CompanyName), (key.Year ?? 0) + (_kind == InputKind.Statement ? Dates.LastYear : 0)))
        {
            _notes.SeeName(Keys.Cell(Key.CompanyName));
        }

        _rejected.Follow(company);
        _rows.Begin(company, key, Sheet.Row);
    }

    private PackedCompany CompanyOf(string code)
    {
        if (_company?.Code != code)
        {
            _company = Context.Contents.Company(code);
            _notes.SeeCode(code);
        }

        return _company;
    }
}
