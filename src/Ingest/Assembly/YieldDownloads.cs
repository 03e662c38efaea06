using Keepscore.Domain;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Assembly;

/// <summary>Turns downloaded Treasury yields into each year's average and year-end curve.</summary>
internal static class YieldDownloads
{
    private const int LongestGapInDays = 10;

    // In percent, every year's highest two-year yield has been above this; as a fraction, every one has been below it.
    private const double HighestFraction = 0.2;

    // The Federal Reserve has revised a few days' yields by up to a tenth of a point, so two downloads can differ.
    private const double LargestRevision = 0.15;

    /// <summary>The years whose two-year yields the downloads cover whole.</summary>
    public static IEnumerable<SuppliedRates> WholeYears(IReadOnlyList<FileContents> files, CappedFindings log)
    {
        DailyYield[] yields = [.. files.SelectMany(file => file.Yields)];
        if (yields.Length > 0 && !yields.Any(day => day.Years == TermYields.TwoYears))
        {
            log.Add(
                InputFindings.PartialYear,
                yields[0].Source,
                "no download has the two-year yield, so the other terms are not used. Add that series (FRED's DGS2).",
                null
            );
        }

        HashSet<int> spoilt = [.. files.SelectMany(file => file.SpoiltYieldYears)];
        return yields
            .GroupBy(day => day.Date.Year)
            .Where(year => !spoilt.Contains(year.Key))
            .OrderBy(year => year.Key)
            .Select(year => OfYear(year.Key, ByTerm(year), log))
            .OfType<SuppliedRates>();
    }

    private static DailyYield[][] ByTerm(IEnumerable<DailyYield> yields) =>
        [
            .. yields
                .GroupBy(day => day.Years)
                .OrderBy(term => term.Key)
                .Select(term =>
                    term.DistinctBy(day => (day.Date, day.Percent))
                        .OrderBy(day => day.Date)
                        .ThenBy(day => day.Percent)
                        .ToArray()
                ),
        ];

    private static SuppliedRates? OfYear(int year, DailyYield[][] terms, CappedFindings log)
    {
        DailyYield[]? twoYears = Array.Find(terms, days => days[0].Years == TermYields.TwoYears);
        if (twoYears is null || terms.Any(days => Conflicts(days, log)))
        {
            return null;
        }

        terms = Array.ConvertAll(terms, days => days.DistinctBy(day => day.Date).ToArray());
        if (!CoversWholeYear(twoYears))
        {
            log.Add(
                InputFindings.PartialYear,
                twoYears[0].Source,
                $"the yields cover only part of {year}, and are not used for it. Download the whole year.",
                year
            );
            return null;
        }

        if (Array.Find(terms, LookLikeFractions) is { } fractions)
        {
            log.Add(
                InputFindings.BadNumber,
                fractions[0].Source,
                $"the yields of {year} look like fractions, and are not used. A download gives them in percent, such as 4.25.",
                year
            );
            return null;
        }

        DateOnly lastDay = twoYears[^1].Date;
        TermYields ofTwoYears = Summary(twoYears, lastDay);
        return new(year, ofTwoYears.Average, ofTwoYears.YearEnd, null)
        {
            Source = twoYears[^1].Source,
            Curve = Array.ConvertAll(terms, days => Summary(days, lastDay)),
        };
    }

    // Every model rests on the two-year yield, so it must agree exactly.
    private static bool Conflicts(DailyYield[] days, CappedFindings log)
    {
        double allowed = days[0].Years == TermYields.TwoYears ? 0 : LargestRevision;
        foreach (var (earlier, later) in days.Zip(days.Skip(1)))
        {
            if (earlier.Date != later.Date || Math.Abs(earlier.Percent - later.Percent) <= allowed)
            {
                continue;
            }

            log.Add(
                InputFindings.ConflictingRows,
                later.Source,
                $"the day's yield differs from that in {Messages.Place(earlier.Source)}, so the year is not used.",
                later.Date.Year
            );
            return true;
        }

        return false;
    }

    // Bills have paid next to nothing for whole years, so their size shows nothing.
    private static bool LookLikeFractions(DailyYield[] days) =>
        days[0].Years >= TermYields.TwoYears && days.Max(day => day.Percent) < HighestFraction;

    // The Treasury has begun and ended terms in mid-year. Such a term has no average, and perhaps no year-end figure.
    private static TermYields Summary(DailyYield[] days, DateOnly lastDay)
    {
        bool isWhole = CoversWholeYear(days);

        // Yields have few decimals, so a decimal sum is exact and does not depend on their order.
        decimal mean = days.Sum(day => (decimal)day.Percent) / days.Length;
        return new(
            days[0].Years,
            isWhole ? (double)(mean / 100) : double.NaN,
            isWhole || days[^1].Date == lastDay ? (double)((decimal)days[^1].Percent / 100) : double.NaN
        );
    }

    private static bool CoversWholeYear(DailyYield[] days)
    {
        if (days.Select(day => day.Date.Month).SequenceEqual(Enumerable.Range(1, 12)))
        {
            return true;
        }

        // A weekend and a holiday can put the first day of trading on 4 January and the last on 28 December.
        int slack = days.Length <= 53 ? 7 : 4;
        return days[0].Date.DayOfYear <= slack
            && days[^1].Date is { Month: 12 } last
            && last.Day > 31 - slack
            && days.Zip(days.Skip(1))
                .All(pair => pair.Second.Date.DayNumber - pair.First.Date.DayNumber <= LongestGapInDays);
    }
}
