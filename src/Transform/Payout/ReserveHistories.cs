using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>Finds the history behind a Schedule P line's McClenahan date.</summary>
internal static class ReserveHistories
{
    /// <summary>The IEE's history where it is long enough, and otherwise Schedule P's.</summary>
    public static ReserveHistory? Of(Filer filer, LinePayout payout) =>
        OfAccounts(filer, payout.Line, payout.Year)
        ?? (payout.Experience is null ? null : OfTriangle(payout.Experience));

    /// <summary>From the IEE's calendar years, over all the rows that belong to the line.</summary>
    public static ReserveHistory? OfAccounts(Filer filer, LineCode line, int year)
    {
        Span<double> incurred = stackalloc double[ReserveHistory.MostYears];
        Span<double> reserves = stackalloc double[ReserveHistory.MostYears];
        foreach (LineAccounts row in Rows(filer, line, year))
        {
            incurred[year - row.Year] += row.LossAndLaeIncurred ?? 0;
            reserves[year - row.Year] += row.LossAndLaeUnpaid;
        }

        return ReserveHistory.Of(incurred, reserves);
    }

    /// <summary>The IEE rows of the line in the years that a history reaches back over.</summary>
    public static List<LineAccounts> Rows(Filer filer, LineCode line, int year)
    {
        var rows = new List<LineAccounts>();
        IReadOnlyList<AnnualAccounts> books = filer.Years.FirstOrDefault(book => book.Year == year)?.Years ?? [];
        for (int back = 0; back < Math.Min(books.Count, ReserveHistory.MostYears); back++)
        {
            IReadOnlyList<LineAccounts> lines = books[back].Lines;
            for (int i = 0; i < lines.Count; i++)
            {
                if (line.Contains(lines[i].Line))
                {
                    rows.Add(lines[i]);
                }
            }
        }

        return rows;
    }

    /// <summary>From one triangle's accident years. Only its latest diagonal holds a whole reserve, so there is one reserve ratio.</summary>
    private static ReserveHistory? OfTriangle(LossExperience experience) =>
        ReserveHistory.Of(
            [.. Enumerable.Range(1, ReserveHistory.MostYears).Select(age => experience.AtAge(age).Incurred)],
            [experience.Reserves]
        );
}
