using System.Text.RegularExpressions;
using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Rows;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Works out whether a table is net of reinsurance or direct.</summary>
internal static partial class BasisClues
{
    private const string GrossPattern = @"\b(?:gross|ceded|before reinsurance)\b(?! of (?:salvage|discount))";

    // "Direct" alone between marks, or beside a word that makes it a basis and no part of a company's name.
    private const string DirectPattern =
        @"(?<=^|[-\u2013\u2014:(,|/] ?|\b(?:IEE|exhibit|basis|results|paid|incurred|losses|[0-9]{4}) )direct(?= ?(?:$|[-\u2013\u2014:(),|/.]|[0-9]{4}))"
        + @"|\bdirect (?:business|basis|premiums?|written|earned|only|results|experience|IEE|insurance expense|and assumed|paid|incurred|loss(?:es)?)\b";

    public static bool IsStatePage(string title) => StatePage().IsMatch(title);

    /// <summary>The basis of the rows that have none of their own.</summary>
    public static Basis Of(TableContext table)
    {
        Schema schema = table.Layout.Schema;
        if (!schema.Has(Key.Basis))
        {
            return schema.Basis;
        }

        List<Clue<Basis>> clues = [.. Stated(table)];
        if (table.Layout.Has(Key.Basis))
        {
            return clues.Count > 0 ? clues[0].Value : schema.Basis;
        }

        // Net is what an IEE is unless it says otherwise, so there is nothing to infer or to warn of.
        return clues.TrueForAll(clue => clue.Value == schema.Basis)
            ? schema.Basis
            : Clue.Settle(table, "basis", clues)!.Value;
    }

    /// <summary>Once the rows are read, warns of a label that names a basis which none of them was read on.</summary>
    public static void Check(TableContext table)
    {
        Basis read = table.Reading.Bases.Min;
        bool isSettled = table.Rule.Basis is not null;
        if (table.Layout.Has(Key.Basis))
        {
            if (Stated(table).FirstOrDefault(clue => !table.Reading.Bases.Contains(clue.Value)) is { } claim)
            {
                Clue.Disagree(
                    table,
                    "basis",
                    (Names.Of(read), "its basis column"),
                    (Names.Of(claim.Value), claim.Source)
                );
            }

            return;
        }

        string[] headings = table.Layout.IsWide ? [FigureClues.Heading(table.Layout)] : [];
        string[] names = isSettled || table.Layout.Basis is not null ? [] : [table.OwnName.Replace('_', ' ')];
        foreach (string label in headings.Concat(table.Titles).Concat(names.Where(HasBasisWord)))
        {
            if (Net().IsMatch(label) && read == Basis.Net)
            {
                return;
            }

            Regex other = read == Basis.Net ? NotNet(table, isSettled) : NotDirect();
            if (other.Match(label) is { Success: true } match && !(read == Basis.Direct && Direct().IsMatch(label)))
            {
                table.Evidence.SaysGross = !table.Layout.Schema.Has(Key.Basis) && read == Basis.Net;
                string remedy = table.Layout.Schema.Has(Key.Basis)
                    ? "If they are direct, set basis in input.files"
                    : $"Give {Names.Of(read)} amounts";
                table.Report(
                    InputFindings.DoubtfulReading,
                    $"its title or name says {Messages.Quote(match.Value.Trim(' ', '-', '(', ')', ':', ',', '.'))}, but its amounts were read as {Names.Of(read)}. {remedy}."
                );
                return;
            }
        }
    }

    // Most files have a name and no title, and so are spared the patterns below, which are slow to start.
    private static bool HasBasisWord(string name) =>
        Array.Exists(["direct", "gross", "ceded", "reinsurance", "net", "part"], word =>
            name.Contains(word, StringComparison.OrdinalIgnoreCase)
        );

    // In an IEE any "direct" may be its basis. Elsewhere, or beside a rule, it is more likely part of a company's name.
    private static Regex NotNet(TableContext table, bool isSettled)
    {
        if (!table.Layout.Schema.Has(Key.Basis))
        {
            return GrossOrDirect();
        }

        return isSettled || table.Layout.Basis is not null ? Gross() : GrossOrAnyDirect();
    }

    /// <summary>What a rule says, and then the captions, the titles and a sheet's name, the nearest first.</summary>
    private static IEnumerable<Clue<Basis>> Stated(TableContext table)
    {
        if (table.Rule.Basis is { } rule)
        {
            yield return new(rule, Clue.Rule);
        }

        if (table.Layout.Basis is { } captioned)
        {
            yield return new(captioned, "its captions");
        }

        foreach (string title in table.Titles)
        {
            if (In(title) is { } titled)
            {
                yield return new(titled, Clue.Title(title));
            }
        }

        if (table.Sheet.IsInWorkbook && table.Rule.Basis is null && In(table.OwnName.Replace('_', ' ')) is { } named)
        {
            yield return new(named, Clue.Name(table.OwnName));
        }
    }

    /// <summary>The basis that a title plainly names, if it names one.</summary>
    public static Basis? In(string label) =>
        (Net().IsMatch(label) || PartTwo().IsMatch(label), Direct().IsMatch(label) || PartThree().IsMatch(label)) switch
        {
            (true, false) => Basis.Net,
            (false, true) => Basis.Direct,
            _ => null,
        };

    [GeneratedRegex(@"\bpart ?(?:II|2)\b", AnyCase)]
    private static partial Regex PartTwo();

    [GeneratedRegex(@"\bpart ?(?:III|3)\b", AnyCase)]
    private static partial Regex PartThree();

    [GeneratedRegex(@"\bpage 1[45]\b|exhibit of premiums and losses|business in the state", AnyCase)]
    private static partial Regex StatePage();

    [GeneratedRegex(@"\bnet\b(?! (?:investment|income|of (?:salvage|discount|tax)))", AnyCase)]
    private static partial Regex Net();

    [GeneratedRegex(@"\bnet (?:of reinsurance|business|basis|premiums?)\b|\bgross\b", AnyCase)]
    private static partial Regex NotDirect();

    [GeneratedRegex(DirectPattern, AnyCase)]
    private static partial Regex Direct();

    [GeneratedRegex(GrossPattern, AnyCase)]
    private static partial Regex Gross();

    [GeneratedRegex(GrossPattern + "|" + DirectPattern, AnyCase)]
    private static partial Regex GrossOrDirect();

    [GeneratedRegex(GrossPattern + @"|\bdirect\b|\bpart ?(?:III|3)\b", AnyCase)]
    private static partial Regex GrossOrAnyDirect();
}
