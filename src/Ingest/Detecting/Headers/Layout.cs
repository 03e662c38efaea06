using Keepscore.Domain;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>How a table's amounts are laid out.</summary>
internal enum Shape
{
    ColumnPerFigure,

    /// <summary>Each row has one figure, which a column or the title names.</summary>
    RowPerFigure,

    /// <summary>A triangle or pattern with its ages or calendar years across the columns.</summary>
    AgesAcross,

    /// <summary>A triangle with its accident years across the columns.</summary>
    AgesDown,
}

/// <summary>
/// One header read as one kind of input: which column holds what, and what is lacking. <see cref="ColumnBinding"/> and
/// then <see cref="TableShapes"/> fill it in.
/// </summary>
internal sealed class Layout
{
    private const int NoColumn = -1;

    private readonly int[] _keys = new int[Names.All<Key>().Count];

    // It is asked for on every row, so it is kept once the columns are settled.
    private bool? _hasColumnKeys;

    private Layout(Schema schema, Header header)
    {
        Schema = schema;
        Header = header;
        Headers = [.. header.Columns.Select(column => column.Whole.Text)];
        Array.Fill(_keys, NoColumn);
        Known = [.. header.Columns.Select(column => ColumnReading.Of(column, schema, header)).OfType<ColumnReading>()];
    }

    public Schema Schema { get; }

    public Header Header { get; }

    /// <summary>Each column's cells as one text.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>The columns whose captions mean something in this kind.</summary>
    public List<ColumnReading> Known { get; }

    public List<AmountColumn> Columns { get; } = [];

    public Shape Shape { get; set; }

    public bool IsWide => Shape is Shape.AgesAcross or Shape.AgesDown;

    public bool IsLong => Shape == Shape.RowPerFigure;

    /// <summary>Whether the header gives some amounts their period, line or state.</summary>
    public bool HasColumnKeys => _hasColumnKeys ?? Columns.Exists(column => !column.Keys.IsEmpty);

    /// <summary>Whether its columns are headed by keys and not by captions, as those of the next table may be too.</summary>
    public bool HasKeysAcross => (IsWide && !Has(Key.Figure)) || HasColumnKeys;

    /// <summary>The basis that its captions state, if they do.</summary>
    public Basis? Basis { get; set; }

    public CasFile? Cas { get; private set; }

    /// <summary>The line that the CAS database's captions, or the part of the printed Schedule P, name.</summary>
    public LineCode? NamedLine => Cas?.Line ?? (Schema.Has(Key.AccidentYear) ? Header.Part?.Line : null);

    /// <summary>A second column of lines, such as their names beside their numbers; or -1.</summary>
    public int SecondLine { get; set; } = NoColumn;

    /// <summary>Whether the column of years was taken for development years, as the triangle has no others.</summary>
    public bool HasYearAsDevelopment { get; set; }

    /// <summary>Whether it gives each accident year's premium, and so needs no ages.</summary>
    public bool HoldsPremiumAlone { get; set; }

    public HeaderFit Fit { get; private set; }

    public IReadOnlyList<string> Lacking { get; private set; } = [];

    public IReadOnlyList<string> Unread =>
        field ??= [.. Header.Columns.Where(IsUnread).Select(column => column.Whole.Text)];

    /// <summary>The columns that were read, though a cell over them is not understood.</summary>
    public IEnumerable<ColumnReading> Doubtful =>
        Known.Where(reading => reading.Unexplained.Count > 0 && IsAmount(reading.Column.Index));

    /// <summary>Why the columns cannot be read as they stand, in words; null if they can.</summary>
    public string? Clash { get; set; }

    /// <summary>The ranges of whole tables that stand side by side, if that is the cause of the clash.</summary>
    public string? Panels { get; set; }

    public int KeyColumnCount => _keys.Count(index => index != NoColumn);

    /// <summary>The column of a key, or -1.</summary>
    public int this[Key key]
    {
        get => _keys[(int)key];
        set => _keys[(int)key] = value;
    }

    public static Layout Of(Schema schema, Header header)
    {
        var layout = new Layout(schema, header);
        ColumnBinding.ChooseBasis(layout);
        AmountColumn[] across = TableShapes.TakeColumnsAcross(layout);
        ColumnBinding.BindAll(layout);
        layout.Cas = CasFile.Of(layout.Known, header.SheetName);
        TableShapes.Find(layout, across);
        layout._hasColumnKeys = layout.HasColumnKeys;
        layout.Lacking =
        [
            .. schema.RequiredKeys.Where(key => !layout.Supplies(key)).Select(Names.Of),
            .. layout.LackingAmounts(),
        ];
        layout.Fit = HeaderFit.Of(layout);
        return layout;
    }

    public bool Has(Key key) => this[key] != NoColumn;

    public void Drop(Key key) => this[key] = NoColumn;

    public bool HasAmount(int amount) => Columns.Exists(column => column.Amount == amount);

    /// <summary>Whether a column, the header, a rule or the shape of the table gives the key.</summary>
    public bool Supplies(Key key) =>
        Has(key)
        || EveryColumnHas(key)
        || key switch
        {
            Key.CompanyCode => Header.Rule.CompanyCode is not null,
            Key.Year => Header.Rule.Year is not null || Has(Key.Quarter),
            Key.Line => Header.Rule.Line is not null || NamedLine is not null,
            Key.State => Header.Rule.State is not null,
            Key.DevelopmentYear or Key.Age => Shape == Shape.AgesAcross || Has(Key.Age) || HoldsPremiumAlone,
            Key.AccidentYear => Shape == Shape.AgesDown,
            Key.CompanyName
            or Key.GroupCode
            or Key.GroupName
            or Key.Basis
            or Key.Quarter
            or Key.Date
            or Key.Unit
            or Key.Figure
            or Key.Value
            or Key.Single => false,
        };

    public bool EveryColumnHas(Key key) =>
        HasColumnKeys
        && Columns.TrueForAll(column => column.Keys.Has(key))
        && !(key == Key.Quarter && Columns.TrueForAll(IsDatedYearEnd));

    /// <summary>Whether a column is a key or an amount, or a setting says to ignore it.</summary>
    public bool IsRead(int index) =>
        IsAmount(index) || _keys.Contains(index) || index == SecondLine || IsIgnored(index);

    public bool IsIgnored(int index) =>
        Known.Exists(reading => reading.Column.Index == index && reading.Meaning!.Column == Captions.Ignore);

    private bool IsAmount(int index) =>
        Columns.Exists(column =>
            column.Index == index || Array.Exists(column.Addends, addend => addend.Index == index)
        );

    // A column that is dated 31 December is a year's, and no fourth quarter's.
    private bool IsDatedYearEnd(AmountColumn column) =>
        column.Keys.Quarter == 4 && !Header.Columns[column.Index].Cells.Any(HeaderCells.NamesQuarter);

    private bool IsUnread(HeaderColumn column) =>
        !column.IsEmpty
        && !column.Whole.IsPercent
        && !IsRead(column.Index)
        && !(Cas is { HasCodes: true } && column.Whole.CasName is not null);

    private IEnumerable<string> LackingAmounts()
    {
        if (IsLong)
        {
            return Has(Key.Figure) || Columns[0].Amount is not null ? [] : [Names.Of(Key.Figure)];
        }

        bool hasEnough = IsWide || HoldsPremiumAlone || (Header.Rule.Partial == true && Columns.Count > 0);
        return hasEnough ? [] : Schema.LackingAmounts(this).Select(amount => Schema.Amounts[amount]);
    }
}
