using System.IO.Enumeration;
using System.Text;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest;

/// <summary>The input settings, checked and ready to apply to a sheet.</summary>
internal sealed class ReadingRules
{
    private readonly InputSettings _settings;

    /// <exception cref="InputException">A setting makes no sense.</exception>
    public ReadingRules(InputSettings settings)
    {
        _settings = settings;
        Captions = new Captions(settings.Headers);
        Encoding = settings.Encoding is { } name
            ? TextEncodings.Named(name) ?? throw Unknown("encoding", name, "an encoding")
            : null;
        foreach (FileRule rule in settings.Files)
        {
            Check("files.company_code", rule.CompanyCode, Codes.Company, "a company code");
            Check("files.line", rule.Line, LineNames.Parse, "a line of business");
            Check("files.state", rule.State, States.Parse, "a state");
            Check(
                "files.year",
                rule.Year?.ToString(System.Globalization.CultureInfo.InvariantCulture),
                year => Dates.Year(year),
                "a year that can be read"
            );
            Check(
                "files.figure",
                rule.Figure,
                figure => Captions.AmountNamed(Schema.ScheduleP, figure),
                "an amount of Schedule P"
            );
        }
    }

    public Captions Captions { get; }

    public Encoding? Encoding { get; }

    public Unit DefaultUnit => _settings.Unit;

    /// <summary>All the rules that match a sheet's name, or the name of a file that it is in, as one.</summary>
    public FileRule For(string sheet)
    {
        var all = new FileRule { DecimalMark = _settings.DecimalMark };
        foreach (FileRule rule in _settings.Files.Where(rule => Matches(rule.Match, sheet)))
        {
            all = new FileRule
            {
                Kind = rule.Kind ?? all.Kind,
                CompanyCode = rule.CompanyCode ?? all.CompanyCode,
                Year = rule.Year ?? all.Year,
                Line = rule.Line ?? all.Line,
                State = rule.State ?? all.State,
                Basis = rule.Basis ?? all.Basis,
                Unit = rule.Unit ?? all.Unit,
                DecimalMark = rule.DecimalMark ?? all.DecimalMark,
                Figure = rule.Figure ?? all.Figure,
                NegativeCosts = rule.NegativeCosts ?? all.NegativeCosts,
            };
        }

        return all;
    }

    /// <summary>A rule that matches nothing is most likely mistyped, and the file it was meant for is then read without it.</summary>
    public IEnumerable<string> PatternsMatchingNone(IReadOnlyCollection<string> sheets) =>
        _settings.Files.Select(rule => rule.Match).Where(pattern => !sheets.Any(sheet => Matches(pattern, sheet)));

    // Part by part, so that a * never reaches from a folder's name into a file's.
    private static bool Matches(string pattern, string sheet)
    {
        string[] wanted = [.. pattern.Split('/', '\\', '!').Where(part => part is not ("" or "."))];
        string[] parts = sheet.Split('/', '\\', '!');
        int inFile = sheet.Split('!')[0].Split('/', '\\').Length;
        return Enumerable
            .Range(inFile, parts.Length - inFile + 1)
            .Any(end =>
                end >= wanted.Length
                && wanted
                    .Zip(parts[(end - wanted.Length)..end])
                    .All(pair => FileSystemName.MatchesSimpleExpression(pair.First, pair.Second))
            );
    }

    private static void Check(string key, string? value, Func<string, object?> parse, string expected)
    {
        if (value is not null && parse(value.Trim()) is null)
        {
            throw Unknown(key, value, expected);
        }
    }

    private static InputException Unknown(string key, string value, string expected) =>
        new($"input.{key}: {Messages.Quote(value)} is not {expected}.");
}
