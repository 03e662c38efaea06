using Keepscore.Domain;
using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Headers;

/// <summary>What a caption stands for in one kind of input.</summary>
/// <param name="Rank">Lower is surer: the user's own mapping, then our name, then the synonyms in their order.</param>
/// <param name="Basis">Whether the caption says net or direct.</param>
internal sealed record Meaning(string Column, int Rank, Basis? Basis = null);

/// <summary>Knows every caption: our column names, their synonyms, and the user's map of a vendor's headers.</summary>
internal sealed class Captions
{
    public const string Ignore = "ignore";

    /// <summary>The worst rank of a caption that is ours or the user's, and no mere synonym.</summary>
    public const int OwnRank = 1;

    private const int LooseRank = 1000;

    private static readonly Dictionary<string, Meaning> Common = Index(Synonyms.Common, OwnNames);
    private static readonly Dictionary<string, Meaning> InScheduleP = Index(Synonyms.ScheduleP, []);
    private static readonly Dictionary<string, Meaning> InPatterns = Index(Synonyms.Patterns, []);

    // The squashed captions by their stems.
    private static readonly Lazy<ILookup<string, string>> ByStem = new(() =>
        Synonyms
            .Common.Concat(Synonyms.ScheduleP)
            .Concat(Synonyms.Patterns)
            .SelectMany(synonym => synonym.Captions.Split('|'))
            .Concat(OwnNames)
            .ToLookup(Wording.Stem, caption => CellText.Squash(caption))
    );

    private readonly Dictionary<string, string> _mapped = [];

    /// <exception cref="InputException">A header is mapped to no column of ours, or to two.</exception>
    public Captions(IReadOnlyDictionary<string, string> vendorHeaders)
    {
        foreach (var (header, column) in vendorHeaders)
        {
            string ours = CellText.Squash(column);
            if (ours != Ignore && !IsKnown(ours))
            {
                throw new InputException(
                    $"input.headers: {Messages.Quote(header)} is mapped to {Messages.Quote(column)}, which is not a keepscore column."
                );
            }

            if (!_mapped.TryAdd(MapKey(header), ours) && _mapped[MapKey(header)] != ours)
            {
                throw new InputException(
                    $"input.headers: {Messages.Quote(header)} is mapped to two columns. Case and punctuation do not tell headers apart."
                );
            }
        }
    }

    private static IEnumerable<string> OwnNames =>
        Names.All<Key>().Concat(Schema.All.SelectMany(schema => schema.Amounts));

    public bool IsKnown(string text) =>
        CellText.Squash(text) is var name
        && (Common.ContainsKey(name) || InScheduleP.ContainsKey(name) || _mapped.ContainsKey(MapKey(text)));

    /// <summary>Whether any kind of input reads the caption, trimmed of page references and the like if need be.</summary>
    public bool IsRead(string text) =>
        IsKnown(text)
        || (
            !text.All(char.IsLetterOrDigit)
            && new Caption(text) is var caption
            && Schema.All.Any(schema => Of(schema, caption) is not null)
        );

    public Meaning? Of(Schema schema, Caption caption)
    {
        if (_mapped.Count > 0 && _mapped.TryGetValue(MapKey(caption.Text), out string? ours))
        {
            return ours == Ignore ? new(Ignore, 0)
                : Find(schema, ours) is { } mapped ? mapped with { Rank = 0 }
                : null;
        }

        if (caption.Squashed.Length == 0 || (caption.IsPercent && schema.IsFiling))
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

        if (schema == Schema.Yields && caption.IsTwoYearYield)
        {
            return new(schema.Amounts[0], OwnRank);
        }

        // "12 months" heads a column of a wide triangle, and is not column 12 of the blank.
        if (caption.Across is (_, ""))
        {
            return null;
        }

        return FindWithBasis(schema, caption.Bare)
            ?? (schema == Schema.ScheduleP && caption.CasName is { } cas ? Find(schema, cas) : null)
            ?? (caption.Stem is { } stem ? FindByStem(schema, stem) : null);
    }

    /// <summary>The place in the schema of the amount that a text names, or null. Only a state page's amounts are direct.</summary>
    public int? AmountNamed(Schema schema, string text) =>
        Of(schema, new Caption(text)) is { } meaning
        && schema.Ordinal(meaning.Column) is >= 0 and var amount
        && meaning.Basis != (schema == Schema.StatePage ? Basis.Net : Basis.Direct)
            ? amount
            : null;

    // A percent sign is all that tells some of the blank's columns from their neighbours.
    private static string MapKey(string header) => CellText.Squash(header.Replace("%", "percent"));

    private static Meaning? FindWithBasis(Schema schema, string squashed)
    {
        var (name, basis) = Caption.WithoutBasis(squashed);
        return Find(schema, squashed)
            ?? (
                Find(schema, name) is { } plain && schema.Amounts.Contains(plain.Column)
                    ? plain with
                    {
                        Basis = basis,
                    }
                    : null
            );
    }

    private static Meaning? FindByStem(Schema schema, string stem)
    {
        var (name, basis) = Caption.WithoutBasis(stem);
        return
            ByStem
                .Value[stem]
                .Concat(ByStem.Value[name].Select(known => basis?.ToString().ToLowerInvariant() + known))
                .Select(known => FindWithBasis(schema, known))
                .FirstOrDefault(meaning => meaning is not null)
                is { } found
            ? found with
            {
                Rank = LooseRank,
            }
            : null;
    }

    private static Meaning? Find(Schema schema, string name)
    {
        Meaning? meaning = (
            schema == Schema.ScheduleP ? InScheduleP
            : schema == Schema.Patterns ? InPatterns
            : null
        )?.GetValueOrDefault(name) ?? Common.GetValueOrDefault(name);
        if (name == "date" && schema != Schema.Yields)
        {
            meaning = schema == Schema.ScheduleP ? null : new(Names.Of(Key.Year), int.MaxValue);
        }

        return
            meaning is not null
            && (
                schema.Amounts.Contains(meaning.Column)
                || Array.Exists(schema.Keys, key => Names.Of(key) == meaning.Column)
            )
            ? meaning
            : null;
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
                index.TryAdd(
                    CellText.Squash(caption),
                    new(column, caption == "statement year" && synonyms == Synonyms.ScheduleP ? 0 : ++rank)
                );
            }
        }

        return index;
    }
}
