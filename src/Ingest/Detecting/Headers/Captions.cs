using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>What a caption stands for in one kind of input.</summary>
/// <param name="Rank">Lower is surer: the user's own mapping, then our name, then the synonyms in their order.</param>
/// <param name="Basis">Whether the caption says net or direct.</param>
internal sealed record Meaning(string Column, int Rank, Basis? Basis = null)
{
    /// <summary>1 or -1 where the user adds the column to the figure or takes it away, and otherwise 0.</summary>
    public int Sign { get; init; }
}

/// <summary>Knows every caption: our column names, their synonyms, and the user's map of a vendor's headers.</summary>
internal sealed class Captions
{
    public const string Ignore = "ignore";

    /// <summary>The worst rank of a caption that is ours or the user's, and no mere synonym.</summary>
    public const int OwnRank = 1;

    private const int LooseRank = 1000;

    private static readonly Dictionary<string, Meaning> Common = Index(Synonyms.Common, OwnNames);
    private static readonly Dictionary<Schema, Dictionary<string, Meaning>> ByKind = Schema.All.ToDictionary(
        schema => schema,
        schema => Index(schema.OwnSynonyms, [])
    );

    // The squashed captions by their stems.
    private static readonly Lazy<ILookup<string, string>> ByStem = new(() =>
        Synonyms
            .Common.Concat(Schema.All.SelectMany(schema => schema.OwnSynonyms))
            .SelectMany(synonym => synonym.Captions.Split('|'))
            .Concat(OwnNames)
            .ToLookup(Wording.Stem, caption => CellText.Squash(caption))
    );

    private readonly Dictionary<string, (string Column, int Sign)> _mapped = [];

    /// <exception cref="InputException">A header is mapped to no column of ours, or to two.</exception>
    public Captions(IReadOnlyDictionary<string, string> vendorHeaders)
    {
        foreach (var (header, column) in vendorHeaders)
        {
            // An empty name is one that has yet to be filled in.
            if (column.Length == 0)
            {
                continue;
            }

            string ours = CellText.Squash(column);
            if (ours != Ignore && !IsKnown(ours))
            {
                throw new InputException(
                    $"input.headers: {Messages.Quote(header)} is mapped to {Messages.Quote(column)}, which is not a keepscore column."
                );
            }

            int sign = column.TrimStart() switch
            {
                ['+', ..] => 1,
                ['-', ..] => -1,
                _ => 0,
            };
            if (!_mapped.TryAdd(MapKey(header), (ours, sign)) && _mapped[MapKey(header)] != (ours, sign))
            {
                throw new InputException(
                    $"input.headers: {Messages.Quote(header)} is mapped to two columns. Case and punctuation do not tell headers apart."
                );
            }
        }
    }

    private static IEnumerable<string> OwnNames =>
        Names.All<Key>().Concat(Schema.All.SelectMany(schema => schema.Amounts));

    /// <summary>Whether two captions stand for the same column of ours.</summary>
    public static bool AreAlike(string one, string other) =>
        Common.TryGetValue(CellText.Squash(one), out Meaning? meaning)
        && Common.GetValueOrDefault(CellText.Squash(other))?.Column == meaning.Column;

    public bool IsMapped(string text) => _mapped.Count > 0 && _mapped.ContainsKey(MapKey(text));

    public bool IsKnown(string text)
    {
        string name = CellText.Squash(text);
        return Common.ContainsKey(name)
            || Synonyms.Initials.ContainsKey(name)
            || ByKind.Values.Any(own => own.ContainsKey(name))
            || _mapped.ContainsKey(MapKey(text));
    }

    /// <summary>Whether any kind of input reads the caption, trimmed of page references and the like if need be.</summary>
    public bool IsRead(string text)
    {
        if (IsKnown(text))
        {
            return true;
        }

        var caption = new Caption(text);
        return !text.All(char.IsLetterOrDigit) && Schema.All.Any(schema => Of(schema, caption) is not null);
    }

    public Meaning? Of(Schema schema, Caption caption)
    {
        if (_mapped.Count > 0 && _mapped.TryGetValue(MapKey(caption.Text), out var ours))
        {
            if (ours.Column == Ignore)
            {
                return new(Ignore, 0);
            }

            return FindWithBasis(schema, ours.Column) is { } mapped ? mapped with { Rank = 0, Sign = ours.Sign } : null;
        }

        if (caption.Squashed.Length == 0 || (caption.IsPercent && !schema.HoldsRatios))
        {
            return null;
        }

        if (Find(schema, caption.Squashed) is { } exact)
        {
            return exact;
        }

        // A caption that is another kind's own column needs no further look, which keeps plain headers clear of the patterns below.
        if (
            Common.GetValueOrDefault(caption.Squashed)?.Rank == OwnRank
            && !caption.Squashed.StartsWith("direct", StringComparison.Ordinal)
        )
        {
            return null;
        }

        // "12 months" heads a column of a wide triangle, and is not column 12 of the blank.
        if (caption.Across is (_, ""))
        {
            return null;
        }

        return FindWithBasis(schema, caption.Bare)
            ?? (schema.NameIn(caption) is { } name ? Find(schema, name) : null)
            ?? (caption.Stem is { } stem ? FindByStem(schema, stem) : null);
    }

    /// <summary>The place in the schema of the amount that a text names, or null. An amount on the other basis is none of the schema's.</summary>
    public int? AmountNamed(Schema schema, string text)
    {
        if (Of(schema, new Caption(text)) is not { } meaning || (meaning.Basis ?? schema.Basis) != schema.Basis)
        {
            return null;
        }

        int amount = schema.Ordinal(meaning.Column);
        return amount >= 0 ? amount : null;
    }

    /// <summary>The amount that a title or a figure column names, and its basis if it says. Only a kind with both bases takes either.</summary>
    public (int Amount, Basis? Basis)? FigureNamed(Schema schema, string text)
    {
        if (Of(schema, new Caption(text)) is not { } meaning || !schema.Amounts.Contains(meaning.Column))
        {
            return null;
        }

        bool fits = schema.Has(Key.Basis) || (meaning.Basis ?? schema.Basis) == schema.Basis;
        return fits ? (schema.Ordinal(meaning.Column), meaning.Basis) : null;
    }

    // A percent sign is all that tells some of the blank's columns from their neighbours.
    private static string MapKey(string header) => CellText.Squash(header.Replace("%", "percent"));

    private static Meaning? FindWithBasis(Schema schema, string squashed)
    {
        squashed = Synonyms.Initials.GetValueOrDefault(squashed, squashed);
        if (Find(schema, squashed) is { } whole)
        {
            return whole;
        }

        var (name, basis) = Caption.WithoutBasis(squashed);
        Meaning? plain = Find(schema, Synonyms.Initials.GetValueOrDefault(name, name));
        return plain is not null && schema.Amounts.Contains(plain.Column) ? plain with { Basis = basis } : null;
    }

    private static Meaning? FindByStem(Schema schema, string stem)
    {
        var (name, basis) = Caption.WithoutBasis(stem);
        string prefix = basis is { } said ? Names.Of(said) : "";
        Meaning? found = ByStem
            .Value[stem]
            .Concat(ByStem.Value[name].Select(known => prefix + known))
            .Select(known => FindWithBasis(schema, known))
            .FirstOrDefault(meaning => meaning is not null);
        return found is null ? null : found with { Rank = LooseRank };
    }

    private static Meaning? Find(Schema schema, string name)
    {
        if (name == "date" && schema.KeyOfDate != Key.Date)
        {
            return schema.KeyOfDate is { } dated ? new(Names.Of(dated), int.MaxValue) : null;
        }

        if ((ByKind[schema].GetValueOrDefault(name) ?? Common.GetValueOrDefault(name)) is not { } meaning)
        {
            return null;
        }

        bool isOfKind =
            schema.Amounts.Contains(meaning.Column)
            || Array.Exists(schema.Keys, key => Names.Of(key) == meaning.Column);
        return isOfKind ? meaning : null;
    }

    private static Dictionary<string, Meaning> Index(
        (string Column, string Captions)[] synonyms,
        IEnumerable<string> ownNames
    )
    {
        var index = new Dictionary<string, Meaning>();
        foreach (string name in ownNames)
        {
            index[CellText.Squash(name)] = new(name, OwnRank);
        }

        foreach (var (column, captions) in synonyms)
        {
            int rank = OwnRank;
            foreach (string caption in captions.Split('|'))
            {
                // Beside a statement year, a column headed just "year" is some other year.
                bool outranksOwnName = caption == "statement year" && synonyms == Synonyms.ScheduleP;
                rank++;
                index.TryAdd(CellText.Squash(caption), new(column, outranksOwnName ? 0 : rank));
            }
        }

        return index;
    }
}
