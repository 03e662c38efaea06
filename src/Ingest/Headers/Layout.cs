using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Headers;

/// <summary>One header read as one kind of input: which column holds what, and what is lacking.</summary>
internal sealed class Layout
{
    private readonly int[] _keys = new int[Names.All<Key>().Count];
    private readonly FileRule _rule;

    /// <param name="header">For each column, the captions that it may go by, likeliest first.</param>
    public Layout(Schema schema, IReadOnlyList<Caption[]> header, FileRule rule, Captions captions, string sheetName)
    {
        Schema = schema;
        _rule = rule;
        Array.Fill(_keys, -1);
        Headers = [.. header.Select(column => column.FirstOrDefault()?.Text ?? "")];
        List<(int Index, Caption Caption, Meaning Meaning)> known = [.. KnownColumns(header, captions)];
        IsDirect =
            schema.Basis == Basis.Direct
            || (
                schema.Has(Key.Basis)
                && known.FindAll(column => column.Meaning.Column == "premiums_earned") is { Count: > 0 } earned
                && (
                    earned.TrueForAll(column => column.Meaning.Basis == Basis.Direct)
                    || (rule.Basis == Basis.Direct && earned.Count > 1)
                )
            );
        known.RemoveAll(column => column.Meaning.Basis == (IsDirect ? Basis.Net : Basis.Direct));
        foreach (
            var rivals in known
                .Where(column => column.Meaning.Column != Captions.Ignore)
                .GroupBy(column => column.Meaning.Column)
        )
        {
            Bind(
                rivals.Key,
                [
                    .. rivals
                        .OrderBy(column => column.Meaning.Rank)
                        .Select(column => (column.Index, column.Caption, column.Meaning.Rank)),
                ]
            );
        }

        int[] others = [.. Enumerable.Range(0, header.Count).Except(known.Select(column => column.Index))];
        FindUncaptionedKey(header);
        FindShape(header, others, captions);
        if (
            known.Find(column => column.Caption.Squashed.StartsWith("cumpaidloss", StringComparison.Ordinal)).Caption is
            { } paid
        )
        {
            IsCas = known.Exists(column => column.Caption.Squashed == "grcode");
            CasLine = LineNames.Parse(paid.CasLine ?? "") ?? LineNames.InFileName(Path.GetFileName(sheetName));
        }

        Unread =
        [
            .. others
                .Where(index =>
                    !Columns.Exists(column => column.Index == index)
                    && header[index] is [var caption, ..]
                    && !caption.IsPercent
                    && !(IsCas && caption.CasName is not null)
                )
                .Select(index => Headers[index]),
        ];
        Score =
            _keys.Count(index => index >= 0)
            + Columns.Count(column => column.Across is null)
            + AcrossScore()
            + (schema.Has(Key.State) && rule.State is not null ? 1 : 0);
        Lacking = [.. schema.RequiredKeys.Where(key => !Supplies(key)).Select(Names.Of), .. LackingAmounts()];
    }

    public Schema Schema { get; }

    public IReadOnlyList<string> Headers { get; }

    public List<AmountColumn> Columns { get; } = [];

    /// <summary>Whether ages or years run across the columns.</summary>
    public bool IsWide { get; private set; }

    /// <summary>Whether each row has one figure, named in one column and given in another.</summary>
    public bool IsLong { get; private set; }

    /// <summary>Whether its captions are those of direct business.</summary>
    public bool IsDirect { get; }

    public bool IsCas { get; }

    /// <summary>The line that a CAS file's column suffix or name gives.</summary>
    public LineCode? CasLine { get; }

    /// <summary>How well the header fits this kind: in the main, how many of its columns are read.</summary>
    public int Score { get; }

    public IReadOnlyList<string> Lacking { get; }

    public IReadOnlyList<string> Unread { get; }

    /// <summary>Two columns that stand for one, in words; null if there are none.</summary>
    public string? Clash { get; private set; }

    /// <summary>The column of a key, or -1.</summary>
    public int this[Key key] => _keys[(int)key];

    public bool Has(Key key) => this[key] >= 0;

    public bool HasAmount(int amount) => Columns.Exists(column => column.Amount == amount);

    // Not by their count, or the blank's column numbers would outweigh the calendar years below them.
    private int AcrossScore()
    {
        if (!IsWide)
        {
            return 0;
        }

        return Columns[^1].Across >= Dates.FirstYear ? 3 : 2;
    }

    /// <summary>Each column that has a meaning in this kind, by the first of its captions that has one.</summary>
    private IEnumerable<(int, Caption, Meaning)> KnownColumns(IReadOnlyList<Caption[]> header, Captions captions)
    {
        for (int index = 0; index < header.Count; index++)
        {
            foreach (Caption caption in header[index])
            {
                if (captions.Of(Schema, caption) is { } meaning)
                {
                    yield return (index, caption, meaning);
                    break;
                }
            }
        }
    }

    private void Bind(string name, (int Index, Caption Caption, int Rank)[] rivals)
    {
        var (index, caption, rank) = rivals[0];
        int amount = Schema.Ordinal(name);
        if (rivals.Length > 1 && (rivals[1].Rank == rank || (amount >= 0 && rank > Captions.OwnRank)))
        {
            Clash ??=
                $"columns {index + 1} ({Messages.Quote(Headers[index])}) and {rivals[1].Index + 1} ({Messages.Quote(Headers[rivals[1].Index])}) both stand for {name}";
        }

        if (amount >= 0)
        {
            Columns.Add(new(index, amount, caption.Unit));
            return;
        }

        _keys[(int)Array.Find(Schema.Keys, key => Names.Of(key) == name)] = index;
        if (
            !Has(Key.CompanyName)
            && Schema.Keys.Contains(Key.CompanyName)
            && rivals[^1] is { Caption.Squashed: "company" } named
            && rivals.Length > 1
        )
        {
            _keys[(int)Key.CompanyName] = named.Index;
        }
    }

    private void FindUncaptionedKey(IReadOnlyList<Caption[]> header)
    {
        if (Schema.UncaptionedKey(this, header) is { } found && !Supplies(found.Key))
        {
            _keys[(int)found.Key] = Enumerable
                .Range(0, found.Before)
                .FirstOrDefault(index => header[index].Length == 0, -1);
        }
    }

    private void FindShape(IReadOnlyList<Caption[]> header, int[] others, Captions captions)
    {
        if (Has(Key.Figure) && Has(Key.Value) && Columns.Count == 0)
        {
            IsLong = true;
            Columns.Add(new(this[Key.Value], null, header[this[Key.Value]][0].Unit));
            return;
        }

        _keys[(int)Key.Value] = -1;
        if (!Has(Key.Age) && !Has(Key.DevelopmentYear) && Schema.Has(Key.Age))
        {
            AmountColumn[] across = AcrossColumns.Among(others, header, Schema, captions);
            IsWide = across.Length > 1 && Schema.RunsAcross(this, across);
            if (IsWide)
            {
                // A column of latest amounts beside the triangle has no age of its own.
                Columns.RemoveAll(column =>
                    Schema.Amounts[column.Amount!.Value] is not ("premiums_earned" or "tail_rate")
                );
                Columns.AddRange(across);
                Clash ??= across
                    .CountBy(column => (column.Amount, column.Across))
                    .Where(count => count.Value > 1)
                    .Select(count => $"two columns are headed {count.Key.Across}")
                    .FirstOrDefault();
                return;
            }
        }

        _keys[(int)Key.Figure] = -1;
    }

    /// <summary>Whether a column, a rule or the shape of the table gives the key.</summary>
    public bool Supplies(Key key) =>
        Has(key)
        || key switch
        {
            Key.CompanyCode => _rule.CompanyCode is not null,
            Key.Year => _rule.Year is not null || (Has(Key.Quarter) && Score > 3),
            Key.Line => _rule.Line is not null || CasLine is not null,
            Key.State => _rule.State is not null,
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

    private IEnumerable<string> LackingAmounts() =>
        IsLong || IsWide ? [] : Schema.LackingAmounts(this).Select(amount => Schema.Amounts[amount]);
}
