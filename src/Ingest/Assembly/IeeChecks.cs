using Keepscore.Domain;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Assembly;

/// <summary>A rejected IEE row whose company could not be read, with as much of its key as could.</summary>
internal sealed record StrayRow(SourceRow Source, int? Year, LineCode? Line, Basis? Basis);

/// <summary>The checks of reading that need all of a company's IEE rows.</summary>
internal static class IeeChecks
{
    /// <summary>
    /// A stray row can only be the row of a company in the same file that has that year and lacks that line. One that has the line
    /// in the year before or after loses the year; the others are warned.
    /// </summary>
    public static void ClaimStrays(
        List<IeeLine> lines,
        Basis basis,
        ILookup<string?, StrayRow> strays,
        CompanyReport report
    )
    {
        if (strays.Count == 0)
        {
            return;
        }

        HashSet<(int Year, LineCode Line)> filed = [.. lines.Select(line => (line.Year, line.Line))];
        int[] years = [.. lines.Select(line => line.Year).Distinct()];
        StrayRow? possible = null;
        IEnumerable<string?> files = lines.Select(line => line.Source.File).Distinct();
        foreach (
            StrayRow stray in files.SelectMany(file => strays[file]).Where(stray => (stray.Basis ?? basis) == basis)
        )
        {
            bool Lacks(int year) => stray.Line is null || !filed.Contains((year, stray.Line));
            foreach (int year in years.Where(year => (stray.Year ?? year) == year && Lacks(year)))
            {
                if (
                    stray.Line is { } line
                    && stray.Year is not null
                    && (filed.Contains((year - 1, line)) || filed.Contains((year + 1, line)))
                )
                {
                    report.Add(
                        InputFindings.LostRow,
                        stray.Source,
                        year,
                        line,
                        "the row has no company, and this one lacks just that line in that year. Fill in its code."
                    );
                    report.Reject(basis == Basis.Net ? Exhibit.NetIee : Exhibit.DirectIee, year, line);
                }
                else
                {
                    possible ??= stray;
                }
            }
        }

        if (possible is not null)
        {
            report.Add(
                InputFindings.PossiblyLostRow,
                possible.Source,
                possible.Year,
                possible.Line,
                "the row has no company. If it is this one's, the allocation covers only part of the company. Fill in its code."
            );
        }
    }

    /// <summary>A file's sign convention is settled as it is read. This catches one company's among many others.</summary>
    public static void WarnOfNegativeCosts(List<IeeLine> lines, CompanyReport report)
    {
        for (int start = 0, end; start < lines.Count; start = end)
        {
            int negative = 0;
            int positive = 0;
            for (end = start; end < lines.Count && lines[end].Year == lines[start].Year; end++)
            {
                foreach (int cost in lines[end].PremiumsEarned > 0 ? Schema.Iee.Costs : [])
                {
                    double amount = lines[end].Figures.OrZero((IeeColumn)cost);
                    negative += amount < 0 ? 1 : 0;
                    positive += amount > 0 ? 1 : 0;
                }
            }

            if (negative >= 2 && negative > positive)
            {
                report.Add(
                    InputFindings.OppositeSign,
                    lines[start].Source,
                    lines[start].Year,
                    null,
                    "most of this company's costs for the year are negative, and were taken as they stand. If that is a sign convention, its profit is wrong until it is corrected."
                );
            }
        }
    }
}
