using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Kinds;

/// <summary>
/// One kind of input: its columns, what their absence means, and the reader of its rows. All that sets a kind apart
/// is in its subclass and its <see cref="TableReader"/>; no other code asks which kind it has.
/// </summary>
internal abstract class Schema(InputKind kind, string title, IEnumerable<string> amounts)
{
    public static StatementSchema Statement { get; } = new();

    public static IeeSchema Iee { get; } = new();

    public static TriangleSchema ScheduleP { get; } = new();

    public static StatePageSchema StatePage { get; } = new();

    public static QuarterlySchema Quarterly { get; } = new();

    public static PatternSchema Patterns { get; } = new();

    public static RatesSchema Rates { get; } = new();

    public static YieldSchema Yields { get; } = new();

    /// <summary>Where a header fits two equally well, the earlier wins.</summary>
    public static IReadOnlyList<Schema> All { get; } =
    [ScheduleP, Quarterly, StatePage, Iee, Statement, Patterns, Rates, Yields];

    public InputKind Kind => kind;

    public string Title => title;

    /// <summary>The amount columns. Everywhere else an amount is known by its place here.</summary>
    public string[] Amounts { get; } = [.. amounts];

    public Key[] RequiredKeys { get; protected init; } = [];

    public Key[] Keys => field ??= [.. RequiredKeys, .. OptionalKeys, .. CommonKeys];

    public int[] Required { get; protected init; } = [];

    /// <summary>The captions that mean something else in this kind than in the others.</summary>
    public (string Column, string Captions)[] OwnSynonyms { get; protected init; } = [];

    /// <summary>The key that a column headed just "date" holds, if any.</summary>
    public Key? KeyOfDate { get; protected init; } = Key.Year;

    /// <summary>The basis of its amounts, unless it has <see cref="Key.Basis"/> to say otherwise.</summary>
    public Basis Basis { get; protected init; } = Basis.Net;

    /// <summary>Whether its amounts are shares and rates, whose captions may have a percent sign.</summary>
    public virtual bool HoldsRatios => true;

    /// <summary>Whether a header may give each column of amounts its own period, line or state.</summary>
    public virtual bool HasKeysAcross => false;

    protected Key[] OptionalKeys { get; init; } = [];

    protected virtual Key[] CommonKeys => [];

    public bool Has(Key key) => Keys.Contains(key);

    public int Ordinal(string amount) => Array.IndexOf(Amounts, amount);

    public abstract TableReader Open(TableContext table);

    /// <summary>The squashed name of the column that a caption stands for, where it takes a pattern to tell.</summary>
    public virtual string? NameIn(Caption caption) => null;

    /// <summary>A key whose column need have no caption, and that column.</summary>
    public virtual (Key Key, int Column)? UncaptionedKey(Layout layout) => null;

    /// <summary>Whether these columns, headed by ages or years, make the table a wide one.</summary>
    public virtual bool RunsAcross(AmountColumn[] across, bool hasLines) => false;

    /// <summary>The amount that a heading over a block of ages names.</summary>
    public virtual int? AmountUnder(string heading) => null;

    /// <summary>The required amounts that a table with a column for each amount lacks.</summary>
    public virtual IEnumerable<int> LackingAmounts(Layout layout) =>
        Required.Where(amount => !layout.HasAmount(amount));

    /// <summary>Weighs what the titles and names say of a table whose header fits. False, with a finding, if it must not be read.</summary>
    public virtual bool Admits(TableContext table) => true;

    protected static int[] Places<TColumn>(params TColumn[] columns)
        where TColumn : struct, Enum => Array.ConvertAll(columns, Names.Ordinal);
}
