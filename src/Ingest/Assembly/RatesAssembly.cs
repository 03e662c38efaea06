using Keepscore.Domain;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Assembly;

/// <summary>Puts rates files and Treasury downloads together as one entry a year. A rates file wins over a download.</summary>
internal static class RatesAssembly
{
    private const int LongestGapInDays = 10;

    // In percent, every year's highest two-year yield has been above this; as a fraction, every one has been below it.
    private const double HighestFraction = 0.2;

    public static List<SuppliedRates> Of(IReadOnlyList<FileContents> files, CappedFindings log)
    {
        var byYear = new SortedDictionary<int, SuppliedRates>();
        HashSet<int> spoilt = [.. files.SelectMany(file => file.SpoiltYieldYears)];
        var downloads = files
            .SelectMany(file => file.Yields)
            .GroupBy(day => day.Date.Year)
            .Where(year => !spoilt.Contains(year.Key));
        foreach (var year in downloads.OrderBy(year => year.Key))
        {
            DailyYield[] days = [.. year.DistinctBy(day => (day.Date, day.Percent)).OrderBy(day => day.Date)];
            if (FromDownload(year.Key, days, log) is { } rates)
            {
                byYear[year.Key] = rates;
            }
        }

        var supplied = files.SelectMany(file => file.Rates).GroupBy(rates => rates.Year);
        foreach (var year in supplied.OrderBy(year => year.Key))
        {
            SuppliedRates first = year.OrderBy(rates => rates.TaxRate is null).First();
            if (year.FirstOrDefault(other => Disagree(first, other)) is { } rival)
            {
                log.Add(
                    InputFindings.ConflictingRows,
                    rival.Source,
                    $"the rates differ from those in {Messages.Place(first.Source)}. Remove the wrong row.",
                    year.Key
                );
                continue;
            }

            byYear[year.Key] = first;
        }

        return [.. byYear.Values];
    }

    private static bool Disagree(SuppliedRates first, SuppliedRates other) =>
        other with { Source = first.Source, TaxRate = other.TaxRate ?? first.TaxRate } != first;

    private static SuppliedRates? FromDownload(int year, DailyYield[] days, CappedFindings log)
    {
        foreach (var (earlier, later) in days.Zip(days.Skip(1)).Where(pair => pair.First.Date == pair.Second.Date))
        {
            log.Add(
                InputFindings.ConflictingRows,
                later.Source,
                $"the day's yield differs from that in {Messages.Place(earlier.Source)}, so the year is not used.",
                year
            );
            return null;
        }

        bool monthly = days.Select(day => day.Date.Month).SequenceEqual(Enumerable.Range(1, 12));
        if (!monthly && !CoversWholeYear(days))
        {
            log.Add(
                InputFindings.PartialYear,
                days[0].Source,
                $"the yields cover only part of {year}, and are not used for it. Download the whole year.",
                year
            );
            return null;
        }

        if (days.Max(day => day.Percent) < HighestFraction)
        {
            log.Add(
                InputFindings.BadNumber,
                days[0].Source,
                $"the yields of {year} look like fractions, and are not used. A download gives them in percent, such as 4.25.",
                year
            );
            return null;
        }

        // Yields have few decimals, so a decimal sum is exact and does not depend on their order.
        decimal mean = days.Sum(day => (decimal)day.Percent) / days.Length;
        return new(year, (double)(mean / 100), (double)((decimal)days[^1].Percent / 100), null)
        {
            Source = days[^1].Source,
        };
    }

    // A weekend and a holiday can put the first day of trading on 4 January and the last on 28 December.
    private static bool CoversWholeYear(DailyYield[] days)
    {
        int slack = days.Length <= 53 ? 7 : 4;
        return days[0].Date.DayOfYear <= slack
            && days[^1].Date is { Month: 12 } last
            && last.Day > 31 - slack
            && days.Zip(days.Skip(1))
                .All(pair => pair.Second.Date.DayNumber - pair.First.Date.DayNumber <= LongestGapInDays);
    }
}
