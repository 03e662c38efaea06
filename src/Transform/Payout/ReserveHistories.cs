using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>Finds the history behind a line's McClenahan date.</summary>
internal static class ReserveHistories
{
    /// <summary>A Schedule P line's history: the IEE's where it is long enough, and otherwise Schedule P's.</summary>
    public static TracedHistory Of(Filer filer, LinePayout payout)
    {
        TracedHistory ofAccounts = OfAccounts(filer, payout.Line, payout.Year);
        return ofAccounts.History is not null || payout.Experience is null ? ofAccounts : OfScheduleP(payout);
    }

    /// <summary>From the IEE's calendar years, over all the rows that belong to the line.</summary>
    public static TracedHistory OfAccounts(Filer filer, LineCode line, int year)
    {
        Span<double> incurred = stackalloc double[ReserveHistory.MostYears];
        Span<double> reserves = stackalloc double[ReserveHistory.MostYears];
        AnnualAccounts[] years = filer.HistoryOf(year)?.Years ?? [];
        for (int back = 0; back < Math.Min(years.Length, ReserveHistory.MostYears); back++)
        {
            LineAccounts[] rows = years[back].Lines;
            for (int i = 0; i < rows.Length; i++)
            {
                if (line.Contains(rows[i].Line))
                {
                    incurred[back] += rows[i].LossAndLaeIncurred ?? 0;
                    reserves[back] += rows[i].UndiscountedReserves;
                }
            }
        }

        return new(ReserveHistory.Of(incurred, reserves), TraceRows(line, year, years.Length));
    }

    /// <summary>From the calendar years of one line of the IEE.</summary>
    public static TracedHistory OfLine(LineHistory line)
    {
        Span<double> incurred = stackalloc double[ReserveHistory.MostYears];
        Span<double> reserves = stackalloc double[ReserveHistory.MostYears];
        for (int back = 0; back < Math.Min(line.YearCount, ReserveHistory.MostYears); back++)
        {
            LineAccounts row = line.YearsBack(back)!;
            incurred[back] = row.LossAndLaeIncurred ?? 0;
            reserves[back] = row.UndiscountedReserves;
        }

        return new(ReserveHistory.Of(incurred, reserves), TraceRows(line.Line, line.Year, line.YearCount));
    }

    /// <summary>
    /// From one triangle's accident years. Only its latest diagonal holds a whole reserve, so there is one reserve ratio.
    /// </summary>
    public static TracedHistory OfScheduleP(LinePayout payout)
    {
        if (payout.Experience?.Whole is not { } diagonal)
        {
            return new(null, payout.TraceOfExperience);
        }

        Span<double> incurred = stackalloc double[ReserveHistory.MostYears];
        for (int age = 1; age <= incurred.Length; age++)
        {
            incurred[age - 1] = diagonal.AtAge(age).Incurred;
        }

        return new(ReserveHistory.Of(incurred, [diagonal.Reserves]), payout.TraceOfExperience);
    }

    /// <summary>The IEE rows of a line in the years that a history of this length reaches back over.</summary>
    public static Trace? TraceRows(LineCode line, int lastYear, int yearCount)
    {
        if (!Tracing.IsOn)
        {
            return null;
        }

        int count = Math.Clamp(yearCount, 1, ReserveHistory.MostYears);
        int firstYear = lastYear - count + 1;
        Origin[] rows =
        [
            .. Enumerable.Range(firstYear, count).Select(year => new FilingOrigin(Exhibit.NetIee, year, line)),
        ];
        return new InputTrace($"iee[{line}, {firstYear} to {lastYear}]", "", rows);
    }
}
