using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;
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
    private readonly Basis _basis;
    private readonly Ages _ages;
    private readonly LineColumn _lines;
    private readonly CellCache<string?> _companies = new(Codes.Company);
    private readonly CellCache<string?> _states = new(States.Parse);
    private readonly CellCache<int?> _years = new(Dates.YearEnd);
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
        _lines = new LineColumn(table);
        Labels = new BlockLabels(table);
        _basis = _layout.Schema.HoldsRatios ? _layout.Schema.Basis : BasisClues.Of(table);
        _ages = new Ages(table.Rule.Ages ?? table.Plan.AgeScale, table.Plan.HasInterimAges);
        _units = new(UnitIn);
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

    public BlockLabels Labels { get; }

    /// <summary>The keys at the head of the amounts that are being stored, which win over the row's.</summary>
    public ColumnKeys Heading { get; set; }

    public string? Company => _layout.Has(Key.CompanyCode) ? _companies[Cell(Key.CompanyCode)] : _company;

    public LineLabel LineLabel => Heading.Line is { } line ? LineLabel.Plain(line) : _lines.Of(Cell(Key.Line));

    public LineCode? Line => LineLabel.Line;

    public string? State => Heading.State ?? (_layout.Has(Key.State) ? _states[Cell(Key.State)] : _state);

    public Basis? Basis => _layout.Has(Key.Basis) ? _bases[Cell(Key.Basis)] : _basis;

    public bool? IsSingle => !_layout.Has(Key.Single) ? true : _singles[Cell(Key.Single)];

    public Unit? Unit => _units[Cell(Key.Unit)];

    public (int? Year, int Quarter)? Quarter =>
        Heading.Quarter is { } quarter ? (Heading.Year, quarter) : _quarters[Cell(Key.Quarter)];

    public int? Year => Heading.Year ?? (_layout.Has(Key.Year) ? YearIn(Key.Year) : null) ?? YearElsewhere();

    public int? AccidentYear =>
        YearIn(Key.AccidentYear) ?? _accidentYears[Cell(Key.AccidentYear)] ?? AccidentYearBeside();

    public bool NamesWholeMarket =>
        CellText.IsWholeMarket(Text(Key.CompanyCode))
        || (IsEmpty(Key.CompanyCode) && CellText.IsWholeMarket(Text(Key.CompanyName)));

    public bool IsWriteInDetail =>
        LineNames.IsWriteInDetail(Text(Key.Line)) || LineNames.IsWriteInDetail(_lines.NumberBeside());

    public ReadOnlySpan<byte> Cell(Key key)
    {
        int column = _layout[key];
        if (column < 0)
        {
            return [];
        }

        ReadOnlySpan<byte> cell = _sheet.Key(column);
        return cell.IsEmpty && Labels.IsFilling ? Labels.Above(key) : cell;
    }

    public string Text(Key key) => CellText.Of(Cell(key));

    /// <summary>Whether an optional key is left out, as against given wrongly.</summary>
    public bool IsEmpty(Key key)
    {
        string text = Cell(key).IsEmpty ? "" : Text(key);
        return text.Length == 0 || CellText.IsNotAvailable(text);
    }

    public int? YearIn(Key key)
    {
        long year = _layout.Has(key) ? _sheet.Whole(_layout[key]) : WrittenNumber.NotWhole;
        return year is >= Dates.FirstYear and <= Dates.LastYear ? (int)year : _years[Cell(key)];
    }

    /// <summary>An age as it is written, in years or months.</summary>
    public int? WrittenAge(Key key) => _wholes[Cell(key)];

    public int? AgeInYears(int written) => _ages.InYears(written);

    public bool IsInterimAge(int written) => _ages.IsInterim(written);

    public string Expected(Key key) =>
        key switch
        {
            Key.CompanyCode => "is not a company code. Every row needs its own",
            Key.GroupCode => "is not a group code",
            Key.Line => LineLabel.Doubt
                ?? "is not a line of business. Give its NAIC code, Schedule P letter or name, or map it with input.lines",
            Key.State => "is not a state. Give its postal code or name",
            Key.Basis => "is neither net nor direct",
            Key.Unit => "is not dollars, thousands, millions or billions",
            Key.Quarter => "is not a quarter of the row's year, such as 3, Q3 or 2024Q3",
            Key.Age => $"is not {_ages.Expected}",
            Key.Single => "is neither 0 nor 1",
            Key.Figure => "does not name a figure",
            Key.Date => "is not a date such as 2024-12-31",
            Key.AccidentYear when _layout.IsWide && WrittenAge(key) is not null =>
                "is not an accident year. If the ages run down the rows, set ages_run to down in input.files",
            Key.DevelopmentYear when Dates.IsInterim(Text(key)) =>
                "is not a year-end. To use only the year-ends, set ages to quarters or months in input.files",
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
        || (
            _layout.Has(Key.CompanyCode)
            && IsEmpty(Key.CompanyCode)
            && (IsTotal(Key.CompanyName) || Line?.IsTotal == true)
        );

    /// <param name="inPlace">False if the row's cells may have shifted, so that the company's column may hold a piece of something else.</param>
    public RowIdentity Identify(bool inPlace)
    {
        // A row with several years or lines across takes them all with it.
        bool IsAcross(Key key) => _layout.Columns.Exists(column => column.Keys.Has(key));
        string? company = Company is { } code && (inPlace || IsPlausible(code)) ? code : null;
        int? year = IsAcross(Key.Year) ? null : Year;
        return new(company, _table.Plan.LatestDiagonal is null ? year : null, IsAcross(Key.Line) ? null : Line, Basis);
    }

    /// <summary>Told of each row of data, once it has been read or refused.</summary>
    public void SeeRow(bool wasRefused)
    {
        _lines.SeeRow();
        Labels.SeeRow(wasRefused);
    }

    public void Finish()
    {
        _lines.Finish();
        Labels.Finish();
        if (!_ages.AreAny)
        {
            return;
        }

        YearRange years = _table.Reading.AccidentYears;
        string words = years.IsEmpty ? "" : string.Join(' ', _table.Titles.Concat(_layout.Headers));
        AgeScale scale = _table.Rule.Ages ?? _ages.Evident(words, years.Last - years.First + 1);
        _table.Evidence.AgeScale = _table.Rule.Ages is null ? scale : default;
        _table.Evidence.HasInterimAges = scale == AgeScale.Months && _ages.AreMostlyInterim;
        if (_table.Rule.Ages is not null)
        {
            return;
        }

        var inference = new Inference("ages", _table.Plan.AgeScale, "the ages themselves");
        if (_table.Plan.AgeScale is AgeScale.YearsFromZero or AgeScale.Quarters)
        {
            _table.Infer(inference);
        }
        else
        {
            _table.Reading.Inferences.Add(inference);
        }
    }

    // The blank numbers its rows, as "2.", and a copy of it may have the year in the next column.
    private int? AccidentYearBeside()
    {
        int next = _layout[Key.AccidentYear] + 1;
        bool isNumbered =
            Cell(Key.AccidentYear) is [_, .., (byte)'.'] or [>= (byte)'1' and <= (byte)'9'] or [(byte)'1', _];
        if (!isNumbered || _layout.Headers.ElementAtOrDefault(next) is not "")
        {
            return null;
        }

        return _years[_sheet.Key(next)] ?? _accidentYears[_sheet.Key(next)];
    }

    private static int? Whole(string text) =>
        new Caption(text).Across is (var number, "") && number < Dates.FirstYear ? number : null;

    private Unit? UnitIn(string text)
    {
        Unit? unit = text.Length == 0 || Units.IsCurrency(text) ? _table.Unit : Units.Parse(text);
        if (unit is { } known)
        {
            _table.Reading.Units.Add(known);
        }

        return unit;
    }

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
