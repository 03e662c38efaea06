using System.Text.RegularExpressions;
using Keepscore.Ingest.Store;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Cells;

/// <summary>The labels of a triangle's rows that are more than a year.</summary>
internal static partial class AccidentYears
{
    /// <summary>The Prior row, a year as the blank numbers it ("2. 2015"), or the first day of a year.</summary>
    public static int? OfLabel(string text)
    {
        if (Prior().IsMatch(Wording.WithoutFootnoteMark(text)))
        {
            return TriangleCell.Prior;
        }

        return text.Split(". ") is [{ Length: <= 2 }, var year] ? Dates.Year(year.Trim()) : Dates.YearBeginning(text);
    }

    /// <summary>Whether it labels the averages or factors that an actuary puts below a triangle.</summary>
    public static bool IsSummary(string text) => Summary().IsMatch(text);

    /// <summary>Whether it labels one of the rows with which a 10-K leads from its triangles to its reserves.</summary>
    public static bool IsClosingRow(string text) => ClosingRow().IsMatch(text);

    [GeneratedRegex(
        @"^(?:[0-9]{1,2}\.? )?totals?\b|\bliabilities\b|\bliability for\b|^(?:net |total |all )?(?:outstanding |unpaid )?(?:reserves|unpaid (?:losses|claims))\b",
        AnyCase
    )]
    private static partial Regex ClosingRow();

    [GeneratedRegex(
        @"^(?:[0-9]{1,2}\.? )?(?:(?:all )?(?:prior|earlier|older)(?: (?:accident )?years?| AYs?| yrs?)?|(?:AY ?)?[0-9]{4} ?(?:&|and|\+|or|/|-)? ?(?:prior|earlier|older|before)(?: years)?|(?:pre[- ]?|<=? ?|before |prior to |earlier than )[0-9]{4})[ .*]*$",
        AnyCase
    )]
    private static partial Regex Prior();

    [GeneratedRegex(
        @"\b(?:averages?|avg|mean|median|weighted|wtd|selected|selections?|factors?|[LC]DFs?|ATA|age.to.(?:age|ult\w*))\b",
        AnyCase
    )]
    private static partial Regex Summary();
}
