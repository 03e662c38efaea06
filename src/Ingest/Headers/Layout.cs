using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Headers;

/// <summary>One header read as one kind of input: which column holds what, and what is lacking.</summary>
internal sealed class Layout
{
    private readonly int[] _keys = new int[Names.All<Key>().Count];
    private readonly List<ColumnReading> _known;

    public Layout(Schema schema, Header header)
    {
        Schema = schema;
        Header = header;
        Headers = [.. header.Columns.Select(column => column.Whole.Text)];
        Array.Fill(_keys, -1);
        _known = [.. header.Columns.Select(column => ColumnReading.Of(column, schema, header)).OfType<ColumnReading>()];
        Basis = ChooseBasis();
        AmountColumn[] across = FindAges();
        foreach (
            var rivals in _known
                .Where(reading => reading.Meaning!.Column != Captions.Ignore)
                .GroupBy(reading => reading.Meaning!.Column)
        )
        {
            Bind(rivals.Key, [.. rivals.OrderBy(reading => reading.Meaning!.Rank)]);
        }

        FindShape(across);
        Cas = CasFile.Of(_known, header.SheetName);
        Unread = [.. header.Columns.Where(IsUnread).Select(column => column.Whole.Text)];
        Lacking = [.. schema.RequiredKeys.Where(key => !Supplies(key)).Select(Names.Of), .. LackingAmounts()];
    }

    public Schema Schema { get; }

    public Header Header { get; }

    /// <summary>Each column's cells as one text.</summary>
    public IReadOnlyList<string> Headers { get; }

    public List<AmountColumn> Columns { get; } = [];

    /// <summary>Whether the ages or years of a triangle or pattern run across the columns.</summary>
    public bool IsWide { get; private set; }

    /// <summary>Whether each row has one figure, which a column or the title names.</summary>
    public bool IsLong { get; private set; }

    /// <summary>Whether the header gives some amounts their period, line or state.</summary>
    public bool HasColumnKeys { get; private set; }

    /// <summary>The basis that its captions state, if they do.</summary>
    public Basis? Basis { get; }

    public CasFile? Cas { get; }

    /// <summary>A second column of lines, such as their names beside their numbers; or -1.</summary>
    public int SecondLine { get; private set; } = -1;

    /// <summary>Whether the column of years was taken for development years, as the triangle has no others.</summary>
    public bool HasYearAsDevelopment { get; private set; }

    /// <summary>How well the header fits this kind: in the main, how many of its columns are read.</summary>
    public int Score =>
        _keys.Count(index => index >= 0)
        + (IsLong ? 0 : Columns.Count(column => column.Across is null))
        + Schema.RequiredKeys.Count(key => key != Key.Year && !Has(key) && EveryColumnHas(key))
        + (Schema.Has(Key.State) && Header.Rule.State is not null && !EveryColumnHas(Key.State) ? 1 : 0)
        + ShapeScore();

    public IReadOnlyList<string> Lacking { get; }

    public IReadOnlyList<string> Unread { get; }

    /// <summary>The columns that were read, though a cell over them is not understood.</summary>
    public IEnumerable<ColumnReading> Doubtful =>
        _known.Where(reading => reading.Unexplained.Count > 0 && IsAmount(reading.Column.Index));

    /// <summary>Why the columns cannot be read as they stand, in words; null if they can.</summary>
    public string? Clash { get; private set; }

    /// <summary>The column of a key, or -1.</summary>
    public int this[Key key] => _keys[(int)key];

    public bool Has(Key key) => this[key] >= 0;

    public bool HasAmount(int amount) => Columns.Exists(column => column.Amount == amount);

    /// <summary>Whether a column, the header, a rule or the shape of the table gives the key.</summary>
    public bool Supplies(Key key) =>
        Has(key)
        || EveryColumnHas(key)
        || key switch
        {
            Key.CompanyCode => Header.Rule.CompanyCode is not null,
            Key.Year => Header.Rule.Year is not null || Has(Key.Quarter),
            Key.Line => Header.Rule.Line is not null || Cas?.Line is not null,
            Key.State => Header.Rule.State is not null,
            Key.DevelopmentYear or Key.Age => IsWide || Has(Key.Age),
            Key.CompanyName
            or Key.GroupCode
            or Key.GroupName
            or Key.Basis
            or Key.Quarter
            or Key.AccidentYear
            or Key.Date
            or Key.Unit
            or Key.Figure
            or Key.Value
            or Key.Single => false,
        };

    public bool EveryColumnHas(Key key)
    {
        // Columns that are all dated 31 December are years, and no fourth quarters.
        bool IsQuarter(AmountColumn column) => column.Keys.Quarter != 4 || !Headers[column.Index].Contains("31");
        return HasColumnKeys
            && Columns.TrueForAll(column => column.Keys.Has(key))
            && (key != Key.Quarter || Columns.Exists(IsQuarter));
    }

    /// <summary>Whether a column is a key or an amount, or a setting says to ignore it.</summary>
    public bool IsRead(int index) =>
        IsAmount(index)
        || _keys.Contains(index)
        || index == SecondLine
        || _known.Exists(reading => reading.Column.Index == index && reading.Meaning!.Column == Captions.Ignore);

    private bool IsAmount(int index) => Columns.Exists(column => column.Index == index);

    private bool IsUnread(HeaderColumn column) =>
        !column.IsEmpty
        && !column.Whole.IsPercent
        && !IsRead(column.Index)
        && !(Cas is { HasCodes: true } && column.Whole.CasName is not null);

    // Columns across count as a whole, or the blank's column numbers would outweigh the calendar years below them.
    private int ShapeScore()
    {
        if (IsLong)
        {
            return HasColumnKeys ? 3 : 1;
        }

        if (!IsWide || (Schema.Has(Key.AccidentYear) && !Has(Key.AccidentYear)))
        {
            return 0;
        }

        return Columns[^1].Across >= Dates.FirstYear ? 3 : 2;
    }

    /// <summary>Drops the columns of the other basis. A table is direct if its earned premium is, or if a rule picks between the two.</summary>
    private Basis? ChooseBasis()
    {
        List<ColumnReading> earned = _known.FindAll(reading => reading.Meaning!.Column == "premiums_earned");
        int direct = earned.Count(reading => reading.Meaning!.Basis == Ingest.Basis.Direct);
        bool saysDirect = direct > 0 && direct == earned.Count;
        bool isPicked = direct > 0 && Header.Rule.Basis == Ingest.Basis.Direct;
        Basis chosen = Schema.Has(Key.Basis) && (saysDirect || isPicked) ? Ingest.Basis.Direct : Schema.Basis;
        _known.RemoveAll(reading => (reading.Meaning!.Basis ?? chosen) != chosen);
        return _known.Exists(reading => reading.Meaning!.Basis == chosen) ? chosen : null;
    }

    /// <summary>The columns of ages or years, if the table is a wide one. They then stand for nothing else.</summary>
    private AmountColumn[] FindAges()
    {
        AmountColumn[] across = Schema.Has(Key.Age) ? AcrossColumns.In(Header, Schema, _known) : [];
        bool IsAcross(ColumnReading reading) => Array.Exists(across, column => column.Index == reading.Column.Index);
        bool HasAges(ColumnReading reading) =>
            reading.Meaning!.Column is "age" or "development_year" && !IsAcross(reading);
        bool hasLines = _known.Exists(reading => reading.Meaning!.Column == "line");
        if (across.Length < 2 || _known.Exists(HasAges) || !Schema.RunsAcross(across, hasLines))
        {
            return [];
        }

        _known.RemoveAll(IsAcross);
        return across;
    }

    /// <param name="rivals">The columns that have this meaning, the surest first.</param>
    private void Bind(string name, ColumnReading[] rivals)
    {
        int amount = Schema.Ordinal(name);
        if (amount < 0)
        {
            BindKey(Names.Find<Key>(name)!.Value, rivals);
            return;
        }

        // Beside a plain "Surplus", one that is ceded or dated otherwise is only there to compare with.
        bool hasPlain = rivals.Any(reading => reading is { Qualifier: null, HasKeysInCaption: false });
        ColumnReading[] meant = Array.FindAll(rivals, reading =>
            !hasPlain || reading is { Qualifier: null, HasKeysInCaption: false }
        );
        foreach (var alike in meant.GroupBy(reading => reading.Keys.IsEmpty ? "" : $"{reading.Keys}"))
        {
            ColumnReading best = alike.First();
            int rank = best.Meaning!.Rank;
            if (alike.ElementAtOrDefault(1) is { } next && (next.Meaning!.Rank == rank || rank > Captions.OwnRank))
            {
                Clash ??= BothStandFor(name, best, next);
            }

            if (best.Qualifier is { } qualifier)
            {
                Clash ??=
                    $"column {Describe(best)} is headed {Messages.Quote(qualifier)}, so it was not taken for {name}. "
                    + $"Give the year's own {name}, or map the column to {Captions.Ignore} with input.headers.";
            }

            Columns.Add(new(best.Column.Index, amount, best.Unit) { Keys = best.Keys });
            HasColumnKeys |= !best.Keys.IsEmpty;
        }
    }

    private void BindKey(Key key, ColumnReading[] rivals)
    {
        _keys[(int)key] = rivals[0].Column.Index;
        if (rivals.Length == 1)
        {
            return;
        }

        if (rivals[1].Meaning!.Rank == rivals[0].Meaning!.Rank && key != Key.Value)
        {
            Clash ??= BothStandFor(Names.Of(key), rivals[0], rivals[1]);
        }

        if (key == Key.Line)
        {
            SecondLine = rivals[1].Column.Index;
        }

        if (!Has(Key.CompanyName) && Schema.Has(Key.CompanyName) && rivals[^1].Caption.Squashed == "company")
        {
            _keys[(int)Key.CompanyName] = rivals[^1].Column.Index;
        }
    }

    private static string Describe(ColumnReading reading) =>
        $"{reading.Column.Index + 1} ({Messages.Quote(reading.Column.Whole.Text)})";

    private static string BothStandFor(string name, ColumnReading one, ColumnReading other) =>
        $"columns {Describe(one)} and {Describe(other)} both stand for {name}. Remove one, or map it to {Captions.Ignore} with input.headers.";

    private void FindShape(AmountColumn[] across)
    {
        if (across.Length > 0)
        {
            TakeAges(across);
        }
        else if (Columns.Count == 0 && !(Schema.HasKeysAcross && TryKeysAcross()) && Has(Key.Figure) && Has(Key.Value))
        {
            IsLong = true;
            Columns.Add(new(this[Key.Value], null, Header.Columns[this[Key.Value]].Whole.Unit));
        }

        if (!IsLong || HasColumnKeys)
        {
            _keys[(int)Key.Value] = -1;
        }

        if (!IsLong && !IsWide)
        {
            _keys[(int)Key.Figure] = -1;
        }

        if (Schema.UncaptionedKey(this) is var (key, column) && !Supplies(key))
        {
            _keys[(int)key] = column;
        }

        bool lacksAges = Has(Key.AccidentYear) && !Supplies(Key.DevelopmentYear);
        if (
            lacksAges
            && Has(Key.Year)
            && !Headers[this[Key.Year]].Contains("statement", StringComparison.OrdinalIgnoreCase)
        )
        {
            _keys[(int)Key.DevelopmentYear] = this[Key.Year];
            _keys[(int)Key.Year] = -1;
            HasYearAsDevelopment = true;
        }
    }

    private void TakeAges(AmountColumn[] across)
    {
        IsWide = true;

        // A column of latest amounts beside the triangle has no age of its own.
        Columns.RemoveAll(column => Schema.Amounts[column.Amount!.Value] is not ("premiums_earned" or "tail_rate"));
        Columns.AddRange(across);
        Clash ??= across
            .CountBy(column => (column.Amount, column.Across))
            .Where(count => count.Value > 1)
            .Select(count =>
                $"two columns are headed {count.Key.Across}. Head each block with what it holds, or put them one below another."
            )
            .FirstOrDefault();
    }

    /// <summary>Takes the table for one with years, lines or states across, if a column or its title names the figures.</summary>
    private bool TryKeysAcross()
    {
        int? titled = Has(Key.Figure) ? null : AmountInTitle();
        // One company's statement has nothing but its figures before its years, so any caption may stand over them.
        bool isOneStatement =
            !Schema.Has(Key.Line)
            && Header.Rule.Line is null
            && !Has(Key.CompanyCode)
            && Header.Columns is [_, var second, ..]
            && second.Cells.Any(HeaderCells.IsPeriod);
        if (!Has(Key.Figure) && titled is null && !isOneStatement && !Header.Columns.Any(column => column.LacksCaption))
        {
            return false;
        }

        // A row of data may begin with a year too.
        if (
            Header.Columns.Any(column =>
                column.Cells is [var cell]
                && !column.LacksCaption
                && WrittenNumber.Parse(cell).Form == NumberForm.Number
                && !HeaderCells.IsPeriod(cell)
            )
        )
        {
            return false;
        }

        bool IsFree(HeaderColumn column) =>
            !_known.Exists(reading => reading.Column == column && reading.Meaning!.Column != "value");
        Columns.AddRange(
            from column in Header.Columns.Where(IsFree)
            let reading = ColumnReading.OfKeysAlone(column, Schema, Header)
            where reading is not null
            select new AmountColumn(column.Index, titled, reading.Unit) { Keys = reading.Keys }
        );
        if (Columns.Count == 0)
        {
            return false;
        }

        if (!Has(Key.Figure) && titled is null)
        {
            HeaderColumn[] before = Header.Columns[..Columns[0].Index];
            _keys[(int)Key.Figure] = Array.FindLastIndex(before, column => isOneStatement || column.LacksCaption);
            _keys[(int)Key.Year] = this[Key.Year] == this[Key.Figure] ? -1 : this[Key.Year];
        }

        IsLong = true;
        HasColumnKeys = true;
        return true;
    }

    private int? AmountInTitle() =>
        (Header.Rule.Figure is { } figure ? [figure] : Header.Titles)
            .Select(title => Header.Captions.FigureNamed(Schema, title)?.Amount)
            .FirstOrDefault(amount => amount is not null);

    private IEnumerable<string> LackingAmounts()
    {
        if (IsLong)
        {
            return Has(Key.Figure) || Columns[0].Amount is not null ? [] : [Names.Of(Key.Figure)];
        }

        return IsWide ? [] : Schema.LackingAmounts(this).Select(amount => Schema.Amounts[amount]);
    }
}
