using Keepscore.Domain;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Assembly;

/// <summary>Puts rates files and Treasury downloads together as one entry a year. A rates file wins over a download.</summary>
internal static class RatesAssembly
{
    public static List<SuppliedRates> Of(IReadOnlyList<FileContents> files, CappedFindings log)
    {
        var byYear = new SortedDictionary<int, SuppliedRates>();
        foreach (SuppliedRates rates in YieldDownloads.WholeYears(files, log))
        {
            byYear[rates.Year] = rates;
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
}
