using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>Finds the history behind a Schedule P line's McClenahan date.</summary>
internal static class ReserveHistories
{
    /// <summary>The IEE's history where it is long enough, and otherwise Schedule P's.</summary>
    public static TracedHistory Of(Filer filer, LinePayout payout)
    {
        TracedHistory ofAccounts = OfAccounts(filer, payout.Line, payout.Year);
        if (ofAccounts.History is not null || payout.Experience is null)
        {
            return ofAccounts;
        }

        return new(OfTriangle(payout.Experience), payout.TraceOfExperience);
    }

    /// <summary>From the IEE's calendar years, over all the rows that belong to the line.</summary>
    public static TracedHistory OfAccounts(Filer filer, LineCode line, int year)
    {
        Span<double> incurred = stackalloc double[ReserveHistory.MostYears];
        Span<double> reserves = stackalloc double[ReserveHistory.MostYears];
        int firstYear = year;
        foreach (LineAccounts row in Rows(filer, line, year))
        {
            incurred[year - row.Year] += row.LossAndLaeIncurred ?? 0;
            reserves[year - row.Year] += row.LossAndLaeUnpaid;
            firstYear = row.Year;
        }

        return new(ReserveHistory.Of(incurred, reserves), Tracing.IsOn ? TraceRows(line, firstYear, year) : null);
    }

    private static InputTrace TraceRows(LineCode line, int firstYear, int lastYear)
    {
        IEnumerable<int> years = Enumerable.Range(firstYear, lastYear - firstYear + 1);
        Origin[] rows = [.. years.Select(year => new FilingOrigin(Exhibit.NetIee, year, line))];
        return new($"iee[{line}, {firstYear} to {lastYear}]", "", rows);
    }

    /// <summary>The IEE rows of the line in the years that a history reaches back over.</summary>
    private static List<LineAccounts> Rows(Filer filer, LineCode line, int year)
    {
        var rows = new List<LineAccounts>();
        IReadOnlyList<AnnualAccounts> years = filer.Years.FirstOrDefault(history => history.Year == year)?.Years ?? [];
        for (int back = 0; back < Math.Min(years.Count, ReserveHistory.MostYears); back++)
        {
            IReadOnlyList<LineAccounts> lines = years[back].Lines;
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
