using System.Globalization;
using System.Text.RegularExpressions;
using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;

namespace Keepscore.Ingest.Cells;

/// <summary>Finds the line of business that a code, a letter or a name stands for.</summary>
internal static partial class LineNames
{
    /// <summary>The CAS database's names for its six lines.</summary>
    private static readonly (string Name, string Code)[] Cas =
    [
        ("ppauto", "B"),
        ("comauto", "C"),
        ("wkcomp", "D"),
        ("medmal", "F2"),
        ("othliab", "H1"),
        ("prodliab", "R1"),
    ];

    private static readonly (string Code, string Names)[] OtherNames =
    [
        (
            "TOTAL",
            "total|totals|grand total|all|total all lines|totals (lines 1 through 34)|summary|all lines|all lines total|total net|total direct"
        ),
        ("3", "farmowners"),
        ("4", "homeowners"),
        ("5", "CMP|commercial multi-peril"),
        ("2.1", "allied lines (sub)"),
        ("5.1", "commercial multiple peril (non-liability)"),
        ("5.2", "commercial multiple peril (liability)"),
        ("9", "inland marine and pet"),
        ("9.2", "pet insurance|pet"),
        ("11", "medical malpractice|MPL"),
        ("11.1", "medical malpractice - occurrence"),
        ("11.2", "medical malpractice - claims-made"),
        ("13", "group A&H"),
        ("13.1", "comprehensive (hospital and medical) ind"),
        ("14", "credit A&H|credit A&H (group and individual)|credit accident and health (group and individual)"),
        ("15", "other A&H"),
        ("15.6", "Medicare Title XVIII exempt from state taxes or fees"),
        ("15.8", "federal employees health benefits plan premium|federal employees health benefits program premium"),
        ("16", "workers comp|workmen's compensation|WC"),
        ("17", "general liability|GL"),
        ("17.2", "other liability (claims)"),
        ("18.2", "products liability (claims)"),
        ("19.1", "private passenger auto no-fault"),
        ("19.3", "commercial auto no-fault"),
        ("21", "auto physical|APD"),
        ("21.1", "private passenger auto physical"),
        ("21.2", "commercial auto physical"),
        ("18", "product liability"),
        ("19.1-19.2", "personal auto liability|PPAL"),
        ("22", "aircraft"),
        ("33", "reinsurance (nonproportional assumed financial)"),
        ("34", "aggregate write-ins|write-ins"),
        ("A", "homeowners/farmowners"),
        ("B", "private passenger auto liability/medical"),
        ("C", "commercial auto/truck liability/medical"),
        ("K", "fidelity/surety"),
        ("S", "financial guaranty/mortgage guaranty"),
    ];

    private static readonly string[] TellingWords =
    [
        "homeowners",
        "farmowners",
        "wc",
        "cmp",
        "gl",
        .. Cas.Select(line => line.Name),
    ];

    private static readonly Lazy<Dictionary<string, LineCode>> ByName = new(() =>
    {
        var byName = new Dictionary<string, LineCode>();
        var names = LineCode
            .All.Select(line => (line.Name, line.Code))
            .Concat(Cas)
            .Concat(OtherNames.SelectMany(other => other.Names.Split('|').Select(name => (Name: name, other.Code))));
        foreach (var (name, code) in names)
        {
            byName.TryAdd(CellText.Squash(name), LineCode.Of(code));
            byName.TryAdd(Loosely(name), LineCode.Of(code));
        }

        return byName;
    });

    public static LineCode? Parse(string text)
    {
        if (text.Length > Limits.CaptionLength)
        {
            return null;
        }

        text = Wording.WithoutFootnoteMark(text);

        // S&P puts this before a line that is as reported.
        text = text.StartsWith("AR:", StringComparison.Ordinal) ? text[3..].Trim() : text;
        if ((ByCode(text.ToUpperInvariant()) ?? Named(text)) is { } line)
        {
            return line;
        }

        if (Letter().Match(text) is { Success: true } letter)
        {
            return LineCode.Find(letter.Groups[1].Value.ToUpperInvariant() + letter.Groups[2].Value);
        }

        if (NumbersAndName().Match(text) is not { Success: true } match)
        {
            return AllLines().IsMatch(text) ? LineCode.Total : null;
        }

        LineCode? numbered = Numbered([.. match.Groups["number"].Captures.Select(number => number.Value)]);
        string name = match.Groups["name"].Value;

        // The blanks have been renumbered over the years, so a name that contradicts its number wins.
        bool saysTotal = name.StartsWith("total", StringComparison.OrdinalIgnoreCase);
        LineCode? named = saysTotal ? null : Named(name);
        if (CellText.IsTotal(name) || (saysTotal && numbered?.Code is "32" or "34"))
        {
            return LineCode.Total;
        }

        return named is null || numbered?.Overlaps(named) == true ? numbered : named;
    }

    /// <summary>
    /// The line that a title or a name mentions, if it mentions just one. Words such as "Fire" or "Credit" do not
    /// count, as companies' names have them.
    /// </summary>
    public static LineCode? InText(string text)
    {
        const int LongestName = 8;
        if (SchedulePart.In(text) is { } part)
        {
            return part.Line;
        }

        text = Exclusion().Replace(text, "");
        string[] words =
            text.Length > Limits.CaptionLength
                ? []
                : text.Split([' ', '_', '-', '.', ',', '(', ')', ':'], StringSplitOptions.RemoveEmptyEntries);
        var found = new HashSet<LineCode>();
        for (int start = 0; start < words.Length; start++)
        {
            for (int length = Math.Min(LongestName, words.Length - start); length > 0; length--)
            {
                string name = string.Join(' ', words, start, length);
                LineCode? line = Named(name) ?? Broad(name)?.Whole;
                if (
                    line is { IsTotal: false }
                    && (Wording.Words(name).Length > 1 || TellingWords.Contains(CellText.Squash(name)))
                )
                {
                    found.Add(line);
                    start += length - 1;
                    break;
                }
            }
        }

        return found.Count == 1 ? found.First() : null;
    }

    /// <summary>A name that leaves open whether physical damage is included, with the line that it is either way.</summary>
    public static (LineCode Liability, LineCode Whole)? Broad(string name) =>
        Wording.Stem(name) switch
        {
            "privatepassengerauto" => (LineCode.Of("19.1-19.2"), LineCode.Of("19.1-19.2-21.1")),
            "commercialauto" => (LineCode.Of("19.3-19.4"), LineCode.Of("19.3-19.4-21.2")),
            _ => null,
        };

    /// <summary>Whether the text numbers one of the rows 3401 to 3499, with which the blanks itemize line 34.</summary>
    public static bool IsWriteInDetail(string text) =>
        text
            is ['3', '4', >= '0' and <= '9', >= '0' and <= '9']
                or ['3', '4', >= '0' and <= '9', >= '0' and <= '9', '.' or ' ', ..];

    /// <summary>The one CAS line that a file's name mentions, if any.</summary>
    public static LineCode? InFileName(string name) =>
        Cas.Where(line => name.Contains(line.Name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only]
            ? LineCode.Of(only.Code)
            : null;

    private static LineCode? ByCode(string code) => code == "35" ? LineCode.Total : LineCode.Find(code);

    private static LineCode? Named(string name) =>
        ByName.Value.GetValueOrDefault(CellText.Squash(name)) ?? ByName.Value.GetValueOrDefault(Loosely(name));

    // Doubled letters are what is most often mistyped, as in "occurence".
    private static string Loosely(string name)
    {
        string stem = Wording.Stem(name);
        return string.Concat(stem.Where((letter, place) => place == 0 || letter != stem[place - 1]));
    }

    private static LineCode? Numbered(string[] numbers)
    {
        // A spreadsheet may have padded the code, or given it the rounding error of a binary number.
        string[] codes = Array.ConvertAll(numbers, number =>
            Math.Round(double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture), 5)
                .ToString(CultureInfo.InvariantCulture)
        );
        LineCode?[] lines = Array.ConvertAll(codes, ByCode);
        return ByCode(string.Join('-', codes))
            ?? (lines.Length > 1 && !lines.Contains(null) ? LineCode.Joining(lines!) : null);
    }

    [GeneratedRegex(
        @"^(?:part ?[1-4] ?)?([A-U])(?:[-. ]*(?:section ?)?([12]))?(?: [-\u2013] [a-z].*|: ?[a-z].*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Letter();

    // A spreadsheet may have turned 17.1 into the date 17-Jan, which is not line 17.
    [GeneratedRegex(
        @"^(?:line ?)?(?<number>[0-9]{1,3}(?:\.[0-9]{1,20}|,[0-9]0?(?![0-9.]))?)(?: *(?:[-,;/&+\u2013]|and) *(?<number>[0-9]{1,2}(?:\.[0-9]{1,2})?))*\.?(?:[-:\u2013 ]+(?<name>[a-z].*))?(?<![- ](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NumbersAndName();

    [GeneratedRegex(
        @"^totals? (?:net|direct)\b(?: and(?: proportional)? assumed| business)?(?: ?\(lines .*\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AllLines();

    [GeneratedRegex(
        @"\b(?:excl(?:uding|\.)?|except|other than) [^)]*",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Exclusion();
}
