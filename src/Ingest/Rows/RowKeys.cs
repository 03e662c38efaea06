using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>As much of a rejected row's key as can be read.</summary>
internal readonly record struct RowIdentity(string? Company, int? Year, LineCode? Line, Basis? Basis);

/// <summary>Reads the keys of a table's current row, from their columns or else from the settings. Null is a key that cannot be read.</summary>
internal sealed class RowKeys
{
    private readonly TableContext _table;
    private readonly Sheet _sheet;
    private readonly Layout _layout;
    private readonly string? _company;
    private readonly string? _state;
    private readonly LineCode? _line;
    private readonly Basis _basis;
    private readonly Ages _ages;
    private readonly CellCache<string?> _companies = new(Codes.Company);
    private readonly CellCache<string?> _states = new(States.Parse);
    private readonly CellCache<LineCode?> _lines = new(LineNames.Parse);
    private readonly CellCache<int?> _years = new(Dates.Year);
    private readonly CellCache<int?> _wholes = new(Whole);
    private readonly CellCache<int?> _accidentYears = new(AccidentYears.OfLabel);
    private readonly CellCache<(int? Year, int Quarter)?> _quarters = new(Dates.Quarter);
    private readonly CellCache<bool?> _singles = new(text =>
        text.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "" or "NA" => true,
            "FALSE" or "NO" => false,
            _ => WrittenNumber.Parse(text).AsRatio switch
            {
                0 => false,
                1 => true,
                _ => null,
            },
        }
    );

    private readonly CellCache<Basis?> _bases;
    private readonly CellCache<Unit?> _units;

    public RowKeys(TableContext table)
    {
        _table = table;
        _sheet = table.Sheet;
        _layout = table.Layout;
        _company = table.Rule.CompanyCode is { } company ? Codes.Company(company.Trim()) : null;
        _state = table.Rule.State is { } state ? States.Parse(state) : null;
        _line = table.Rule.Line is { } line ? LineNames.Parse(line.Trim()) : _layout.CasLine;
        _basis = table.Rule.Basis
            ?? (_layout.Schema.Has(Key.Basis) && TableLabels.IsDirect(table) ? Ingest.Basis.Direct : Ingest.Basis.Net);
        _ages = new Ages(table.Conventions.AgeScale);
        _units = new(text => text.Length == 0 || Units.IsCurrency(text) ? table.Unit : Units.Parse(text));
        _bases = new(text =>
            CellText.Squash(text) switch
            {
                "" => _basis,
                "net" or "n" or "partii" or "ii" or "part2" or "2" => Ingest.Basis.Net,
                "direct" or "d" or "partiii" or "iii" or "part3" or "3" => Ingest.Basis.Direct,
                _ => null,
            }
        );
    }

    public string? Company => _layout.Has(Key.CompanyCode) ? _companies[Cell(Key.CompanyCode)] : _company;

    public LineCode? Line => _layout.Has(Key.Line) ? _lines[Cell(Key.Line)] ?? LineByNumber() : _line;

    public string? State => _layout.Has(Key.State) ? _states[Cell(Key.State)] : _state;

    public Basis? Basis => _layout.Has(Key.Basis) ? _bases[Cell(Key.Basis)] : _basis;

    public bool? IsSingle => !_layout.Has(Key.Single) ? true : _singles[Cell(Key.Single)];

    public Unit? Unit => _units[Cell(Key.Unit)];

    public (int? Year, int Quarter)? Quarter => _quarters[Cell(Key.Quarter)];

    public int? Year => (_layout.Has(Key.Year) ? YearIn(Key.Year) : null) ?? YearElsewhere();

    public int? AccidentYear => YearIn(Key.AccidentYear) ?? _accidentYears[Cell(Key.AccidentYear)];

    public bool IsWriteInDetail => LineNames.IsWriteInDetail(Text(Key.Line)) || LineNames.IsWriteInDetail(LineNumber());

    public ReadOnlySpan<byte> Cell(Key key) => _layout.Has(key) ? _sheet.Key(_layout[key]) : [];

    public string Text(Key key) => CellText.Of(Cell(key));

    /// <summary>Whether an optional key is left out, as against given wrongly.</summary>
    public bool IsEmpty(Key key)
    {
        string text = Cell(key).IsEmpty ? "" : Text(key);
        return text.Length == 0 || CellText.IsNotAvailable(text);
    }

    public int? YearIn(Key key)
    {
        ReadOnlySpan<byte> cell = Cell(key);
        return WrittenNumber.TryWhole(cell, out long year) && year is >= Dates.FirstYear and <= Dates.LastYear
            ? (int)year
            : _years[cell];
    }

    /// <summary>An age as it is written, in years or months.</summary>
    public int? WrittenAge(Key key) => _wholes[Cell(key)];

    public int? AgeInYears(int written) => _ages.InYears(written);

    public string Expected(Key key) =>
        key switch
        {
            Key.CompanyCode => "is not a company code. Every row needs its own",
            Key.GroupCode => "is not a group code",
            Key.Line => "is not a line of business. Give its NAIC code, Schedule P letter or name",
            Key.State => "is not a state. Give its postal code or name",
            Key.Basis => "is neither net nor direct",
            Key.Unit => "is not dollars, thousands, millions or billions",
            Key.Quarter => "is not a quarter of the row's year, such as 3, Q3 or 2024Q3",
            Key.Age => $"is not {_ages.Expected}",
            Key.Single => "is neither 0 nor 1",
            Key.Figure => "does not name a figure",
            Key.Date => "is not a date such as 2024-12-31",
            Key.Year or Key.AccidentYear or Key.DevelopmentYear =>
                $"is not a year from {Dates.FirstYear} to {Dates.LastYear}, or a year-end date",
            Key.CompanyName or Key.GroupName or Key.Value => "cannot be read",
        };

    /// <summary>Whether the row's first key reads as one. A footnote's does not.</summary>
    public bool BeginsWithAKey() =>
        _layout
            .Schema.RequiredKeys.Where(key => !Cell(key).IsEmpty)
            .OrderBy(key => _layout[key])
            .Cast<Key?>()
            .FirstOrDefault() switch
        {
            null => false,
            Key.CompanyCode => Company is { } company && IsPlausible(company),
            Key.Line => Line is not null,
            Key.State => State is not null,
            Key.Date => Dates.Date(Text(Key.Date)) is not null,
            { } key => Codes.IsCodeLike(Text(key)),
        };

    public bool IsGrandTotal() =>
        IsTotal(Key.CompanyCode)
        || IsTotal(Key.Year)
        || IsTotal(Key.AccidentYear)
        || IsTotal(Key.Date)
        || IsTotal(Key.Quarter)
        || (_layout.IsWide && AccidentYears.IsSummary(Text(Key.AccidentYear)))
        || (
            _layout.Has(Key.CompanyCode)
            && IsEmpty(Key.CompanyCode)
            && (IsTotal(Key.CompanyName) || Line?.IsTotal == true)
        );

    /// <param name="inPlace">False if the row's cells may have shifted, so that the company's column may hold a piece of something else.</param>
    public RowIdentity Identify(bool inPlace) =>
        new(Company is { } company && (inPlace || IsPlausible(company)) ? company : null, Year, Line, Basis);

    public void Finish()
    {
        _table.Revise(_table.Conventions with { AgeScale = _ages.Evident });
        if (_ages.Evident == AgeScale.YearsFromZero)
        {
            _table.Report(
                InputFindings.InferredReading,
                "ages begin at 0, which was read as the accident year itself."
            );
        }

        if (_basis == Ingest.Basis.Direct && _table.Rule.Basis is null && !_layout.Has(Key.Basis))
        {
            _table.Report(
                InputFindings.InferredReading,
                "read as Part III, direct business, by its captions or title. Set basis in input.files to overrule."
            );
        }
    }

    private static int? Whole(string text) =>
        new Caption(text).Across is (var number, "") && number < Dates.FirstYear ? number : null;

    // The blanks number their lines, as "4." or "17.1", in a column without a caption. A bare 4 there may only count the rows.
    private string LineNumber()
    {
        int before = _layout[Key.Line] - 1;
        bool isNumber = before >= 0 && _layout.Headers[before].Length == 0 && _sheet[before].Contains((byte)'.');
        return isNumber ? _sheet.Text(before) : "";
    }

    private LineCode? LineByNumber() => LineNumber() is { Length: > 0 } number ? LineNames.Parse(number) : null;

    private bool IsPlausible(string company) =>
        Codes.IsCodeLike(company) || _table.Contents.Companies.ContainsKey(company);

    public bool IsTotal(Key key)
    {
        if (Cell(key) is not ([>= (byte)'A', ..] or [.., >= (byte)'A']))
        {
            return false;
        }

        string text = Text(key);
        return CellText.IsTotal(text) || (key != Key.CompanyName && CellText.IsSubtotal(text));
    }

    private int? YearElsewhere()
    {
        if (!IsEmpty(Key.Year))
        {
            return null;
        }

        int? ofQuarter = _layout.Has(Key.Quarter) ? Quarter?.Year : null;
        return _layout.Has(Key.Year) ? ofQuarter : ofQuarter ?? _table.Rule.Year;
    }
}
