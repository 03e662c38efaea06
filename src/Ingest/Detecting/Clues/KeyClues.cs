using System.Globalization;
using System.Text.RegularExpressions;
using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Rows;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Sets the company, year, line and state that a rule, a title or a name claims against those that the rows were read with.</summary>
internal static partial class KeyClues
{
    public static void Check(TableContext table)
    {
        TableReading read = table.Reading;
        FileRule rule = table.Rule;
        if (table.Layout.Cas is { Suffix: { } suffix, Named: { } named } && !suffix.Overlaps(named))
        {
            Clue.Disagree(table, "line", (suffix.Code, "its captions' suffix"), (named.Code, Clue.Name(table.OwnName)));
        }

        bool hasClaims =
            table.Titles.Length > 0 || rule is not { CompanyCode: null, Year: null, Line: null, State: null };
        if (read.Companies.Count == 0 || !hasClaims)
        {
            return;
        }

        Compare(table, Key.CompanyCode, read.Companies, rule.CompanyCode, CompanyIn, code =>
            read.Companies.Contains(Codes.Company(code.Trim())!)
        );
        if (!read.Years.IsEmpty)
        {
            string? year = rule.Year?.ToString(CultureInfo.InvariantCulture);
            Compare(table, Key.Year, [$"{read.Years}"], year, YearIn, claimed =>
                read.Years.Contains(Dates.Year(claimed) ?? 0)
            );
        }

        if (read.Schema.Has(Key.Line))
        {
            bool IsRead(string line) =>
                table.Rules.LineOf(line.Trim(), isScheduleP: false).Line is not { } claimed
                || read.Lines.Any(claimed.ScheduleP.Overlaps);
            Compare(
                table,
                Key.Line,
                [.. read.Lines.Select(line => line.Code)],
                rule.Line,
                (text, _) => LineNames.InText(text)?.Code,
                IsRead
            );
        }

        if (read.Schema.Has(Key.State))
        {
            Compare(table, Key.State, read.States, rule.State, StateIn, state =>
                read.States.Contains(States.Parse(state)!)
            );
        }

        CheckYearEnd(table);
        CheckOrigins(table);
    }

    /// <param name="claimIn">Finds a claim in a text, which is told whether it is a name and not a title.</param>
    private static void Compare(
        TableContext table,
        Key key,
        HashSet<string> read,
        string? rule,
        Func<string, bool, string?> claimIn,
        Func<string, bool> isRead
    )
    {
        bool isOwn =
            table.Layout.Has(key) || table.Layout.Columns.Exists(column => column.Keys.Has(key)) || rule is null;
        IEnumerable<(string? Value, string Source)> claims = table.Titles.Select(title =>
            (claimIn(title, false), Clue.Title(title))
        );

        // A column leaves no doubt beside a name, which is often older than the file's contents.
        claims = isOwn
            ? claims.Prepend((rule, Clue.Rule))
            : claims.Append((claimIn(table.OwnName, true), Clue.Name(table.OwnName)));
        foreach (var (value, source) in claims)
        {
            if (value is not null && !isRead(value))
            {
                string values = string.Join(", ", read.Take(3)) + (read.Count > 3 ? " and others" : "");
                Clue.Disagree(
                    table,
                    Names.Of(key),
                    (values, isOwn ? "its rows or header" : Clue.Rule),
                    (value, source)
                );
                return;
            }
        }
    }

    private static void CheckYearEnd(TableContext table)
    {
        foreach (string title in table.Layout.Schema.Has(Key.Quarter) ? [] : table.Titles)
        {
            if (TitleDates.NotYearEnd(title) is { } date)
            {
                table.Report(
                    InputFindings.ConflictingClues,
                    $"the amounts were read as of 31 December, but {Clue.Title(title)} gives another date, {Messages.Quote(date)}. Give year-end figures."
                );
                return;
            }
        }
    }

    /// <summary>A triangle's title must not date it before its newest year, nor say that its years are not accident years.</summary>
    private static void CheckOrigins(TableContext table)
    {
        YearRange years = table.Reading.AccidentYears;
        foreach (string title in years.IsEmpty ? [] : table.Titles)
        {
            if (OtherOrigin().Match(title) is { Success: true } origin)
            {
                table.Report(
                    InputFindings.ConflictingClues,
                    $"the rows were read as accident years, but {Clue.Title(title)} says {Messages.Quote(origin.Value)}. Give the triangle by accident year."
                );
            }
            else if (
                table.Reading.Years.IsEmpty
                && AsOf().IsMatch(title)
                && Dates.Year(YearIn(title, isName: false) ?? "") < years.Last
            )
            {
                Clue.Disagree(
                    table,
                    "year",
                    ($"{years.Last}", "its latest accident year"),
                    (YearIn(title, isName: false)!, Clue.Title(title))
                );
            }
        }
    }

    private static string? CompanyIn(string text, bool isName) => Found(CompanyCode().Match(text));

    private static string? YearIn(string text, bool isName)
    {
        MatchCollection years = AnyYear().Matches(text);
        return years.Count == 1 && (isName || NamesPeriod().IsMatch(text)) && !DownloadDate().IsMatch(text)
            ? years[0].Value
            : null;
    }

    private static string? StateIn(string text, bool isName)
    {
        // A company's name may begin with its home state, so a title must say that it names the page's.
        if (!isName && !StateOf().IsMatch(text))
        {
            return States.Parse(text) is { } whole and not States.AllStates ? whole : null;
        }

        return States.InFront($"{StateOf().Replace(text, "")} ")?.State;
    }

    private static string? Found(Match match) => match.Success ? match.Groups[1].Value : null;

    [GeneratedRegex(
        @"\b(?:NAIC(?: company)?(?: code| no\.?| number)?|company code|cocode)[ :#]+([0-9]{2,5})\b(?<!NAIC (?:19|20)[0-9]{2})",
        AnyCase
    )]
    private static partial Regex CompanyCode();

    [GeneratedRegex(@"(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex AnyYear();

    [GeneratedRegex(
        @"\b(?:as (?:of|at)|year.?end|for (?:the year )?[0-9]{4}|during the year|(?:calendar|fiscal|data|reporting) year|results|statement|exhibit|IEE|valued|evaluated)|^(?:[FC]Y ?)?[0-9]{4}Y?$",
        AnyCase
    )]
    private static partial Regex NamesPeriod();

    // A full date other than a year's last day is when the file was made.
    [GeneratedRegex(
        @"[0-9]{4}[-_.](?!12[-_.]31)[0-9]{2}[-_.][0-9]{2}|(?<![0-9])(?!12/31|31/12)[0-9]{1,2}/[0-9]{1,2}/[0-9]{4}"
    )]
    private static partial Regex DownloadDate();

    [GeneratedRegex(
        @"\b(?:as (?:of|at)|ended|ending|valued at|evaluated at) (?<date>[0-9/.-]{6,10}(?<![.-])|[a-z]+\.? [0-9]{1,2},? [0-9]{4}|[0-9]{1,2} [a-z]+ [0-9]{4})",
        AnyCase
    )]
    private static partial Regex AsOf();

    [GeneratedRegex(@"^.*\bstate(?: of|:) ", AnyCase)]
    private static partial Regex StateOf();

    [GeneratedRegex(@"\b(?:policy|underwriting|report) years?\b", AnyCase)]
    private static partial Regex OtherOrigin();
}
