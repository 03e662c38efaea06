using Keepscore.Transform.Books;
using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>Finds the history behind a Schedule P line's McClenahan date.</summary>
internal static class ReserveHistories
{
    /// <summary>The IEE's history where it is long enough, and otherwise Schedule P's.</summary>
    public static ReserveHistory? Of(Filer filer, LinePayout payout) =>
        OfBooks(filer, payout.Line, payout.Year) ?? (payout.Experience is null ? null : OfTriangle(payout.Experience));

    /// <summary>From the IEE's calendar years, over all the rows that belong to the line.</summary>
    public static ReserveHistory? OfBooks(Filer filer, LineCode line, int year)
    {
        Span<double> incurred = stackalloc double[ReserveHistory.MostYears];
        Span<double> reserves = stackalloc double[ReserveHistory.MostYears];
        foreach (BookYear book in filer.Years)
        {
            int back = year - book.Year;
            foreach (BookLine row in back is >= 0 and < ReserveHistory.MostYears ? book.Closing.Lines : [])
            {
                if (line.Contains(row.Line))
                {
                    incurred[back] += row.LossAndLaeIncurred ?? 0;
                    reserves[back] += row.LossAndLaeUnpaid;
                }
            }
        }

        return ReserveHistory.Of(incurred, reserves);
    }

    /// <summary>From one triangle's accident years. Only its latest diagonal holds a whole reserve, so there is one reserve ratio.</summary>
    private static ReserveHistory? OfTriangle(LossExperience experience) =>
        ReserveHistory.Of([.. Enumerable.Range(1, ReserveHistory.MostYears).Select(age => experience.AtAge(age).Incurred)], [experience.Reserves]);
}
