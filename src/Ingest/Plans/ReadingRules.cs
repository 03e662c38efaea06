using System.IO.Enumeration;
using System.Reflection;
using System.Text;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Plans;

/// <summary>The input settings, checked and ready to apply to a sheet.</summary>
internal sealed class ReadingRules
{
    private readonly InputSettings _settings;
    private readonly Captions _captions;
    private readonly Dictionary<string, LineLabel> _lines = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InputException">A setting makes no sense.</exception>
    public ReadingRules(InputSettings settings)
    {
        _settings = settings;
        _captions = new Captions(settings.Headers);
        foreach (var (name, line) in settings.Lines)
        {
            if (line.Length == 0)
            {
                continue;
            }

            Check("lines", line == Captions.Ignore ? null : line, LineNames.Parse, "a line of business");
            _lines[name.Trim()] =
                line == Captions.Ignore ? new(Line: null) { IsIgnored = true } : new(LineNames.Parse(line.Trim()));
        }

        Encoding = settings.Encoding is { } encoding
            ? TextEncodings.Named(encoding) ?? throw Unknown("encoding", encoding, "an encoding")
            : null;
        foreach (FileRule rule in settings.Files)
        {
            Captions captions = CaptionsFor(rule);
            Check("files.company_code", rule.CompanyCode, Codes.Company, "a company code");
            Check("files.fill_down", rule.FillDown, keys => BlockLabels.KeysIn(keys), "a list of key columns");
            Check("files.line", rule.Line, line => LineOf(line, isScheduleP: false).Line, "a line of business");
            Check("files.range", rule.Range, SheetRange.Parse, "a range such as H2:M12");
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
                figure => Schema.All.FirstOrDefault(schema => captions.FigureNamed(schema, figure) is not null),
                "an amount that keepscore reads"
            );
        }
    }

    public Encoding? Encoding { get; }

    /// <summary>The files and folders that the user named.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    public Unit DefaultUnit => _settings.Unit;

    public Captions CaptionsFor(FileRule rule) =>
        rule.Headers is null ? _captions : new(Merged(_settings.Headers, rule.Headers)!);

    /// <summary>What a cell in a column of lines says, by the user's own map first.</summary>
    public LineLabel LineOf(string text, bool isScheduleP) =>
        _lines.TryGetValue(text, out LineLabel? mapped) ? mapped : LineLabel.Of(text, isScheduleP);

    /// <summary>All the rules that match a sheet's name, or the name of a file that it is in, as one.</summary>
    /// <param name="table">The table's place in the sheet or range, from 1; or 0 for what holds for all its tables.</param>
    public FileRule For(string sheet, int table = 1, string? range = null)
    {
        var all = new FileRule { DecimalMark = _settings.DecimalMark };
        foreach (FileRule rule in _settings.Files)
        {
            if ((rule.Table ?? table) == table && (rule.Range ?? range) == range && Matches(rule.Match, sheet))
            {
                all = Over(all, rule);
            }
        }

        return all;
    }

    /// <summary>The ranges that rules name on a sheet.</summary>
    public string[] RangesOf(string sheet) =>
        [
            .. _settings
                .Files.Where(rule => Matches(rule.Match, sheet))
                .Select(rule => rule.Range)
                .OfType<string>()
                .Distinct(),
        ];

    /// <summary>The folders of a file's path from the input that it was found in, and any within an archive.</summary>
    public string[] FoldersOf(string file)
    {
        char[] separators = ['/', '\\', '!'];
        string input = Inputs
            .Where(input => file.StartsWith(input, StringComparison.Ordinal))
            .MinBy(input => input.Length)
            ?? "";
        int above = input.TrimEnd(separators).Split(separators).Length - 1;
        return file.Split(separators)[above..^1];
    }

    /// <summary>A rule that matches nothing is most likely mistyped, and the file it was meant for is then read without it.</summary>
    public IEnumerable<string> PatternsMatchingNone(IReadOnlyCollection<string> sheets) =>
        _settings.Files.Select(rule => rule.Match).Where(pattern => !sheets.Any(sheet => Matches(pattern, sheet)));

    private static FileRule Over(FileRule under, FileRule rule)
    {
        FileRule merged = under with { Headers = Merged(under.Headers, rule.Headers) };
        foreach (PropertyInfo setting in typeof(FileRule).GetProperties())
        {
            if (setting.Name != nameof(FileRule.Headers) && setting.GetValue(rule) is { } value)
            {
                setting.SetValue(merged, value);
            }
        }

        return merged;
    }

    private static IReadOnlyDictionary<string, string>? Merged(
        IReadOnlyDictionary<string, string>? under,
        IReadOnlyDictionary<string, string>? over
    ) =>
        under is null || over is null
            ? under ?? over
            : over.Concat(under).DistinctBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase).ToDictionary();

    // Part by part, so that a * never reaches from a folder's name into a file's.
    public static bool Matches(string pattern, string sheet)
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
