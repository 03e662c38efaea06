using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Store;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>Holds a night back if too many of the current run's companies would lose filings or results by it.</summary>
internal sealed class LossGuard(WorkerPlan plan, ILogger log)
{
    private const int CompaniesNamed = 5;

    /// <summary>The reason to hold the staged run back, or null if there is none.</summary>
    public string? Objection(StoredRun current, StoredRun staged, CancellationToken cancellation)
    {
        FilingCoverage? before = CoverageIfKept(current, cancellation);
        List<(string Company, Filing Filing)> lost = [.. before?.LostIn(Coverage(staged, cancellation)) ?? []];

        // Filings that were read may still give no results, as when their units are wrong.
        IEnumerable<string> withoutResults = ScoredCompanies.LostBetween(current, staged);
        string[] losers = [.. lost.Select(loss => loss.Company).Union(withoutResults).Order(StringComparer.Ordinal)];
        int companies = before?.Companies ?? current.Manifest.Companies;
        if ((double)losers.Length / companies <= plan.Settings.MaxLostShare)
        {
            return null;
        }

        IEnumerable<string> exhibits = lost.Select(loss => loss.Filing)
            .GroupBy(filing => filing.Exhibit)
            .Select(Describe);
        string what = lost.Count > 0 ? string.Join(", ", exhibits) : "the results of an exhibit";
        return $"{Words.Number(losers.Length)} of the current run's {Words.Companies(companies)} would lose {what}. "
            + $"They are {Words.Some(losers, CompaniesNamed)}. Mend the inputs, or publish them as they are by running this "
            + $"as user {Environment.UserName}: keepscore worker --config FILE --force";
    }

    private static FilingCoverage Coverage(StoredRun run, CancellationToken cancellation) =>
        new(FilingSnapshot.Open(run.PathTo(StoredRun.FilingsFile)), cancellation);

    private static string Describe(IGrouping<Exhibit, Filing> lost)
    {
        string exhibit = lost.Key switch
        {
            Exhibit.Statement => "the statement",
            Exhibit.NetIee => "IEE Part II",
            Exhibit.DirectIee => "IEE Part III",
            Exhibit.ScheduleP => "Schedule P",
            Exhibit.StatePage => "state pages",
            Exhibit.Quarterly => "quarterly figures",
        };
        int first = lost.Min(filing => filing.Year);
        int last = lost.Max(filing => filing.Year);
        return first == last ? $"{exhibit} of {first}" : $"{exhibit} of {first} to {last}";
    }

    private FilingCoverage? CoverageIfKept(StoredRun run, CancellationToken cancellation)
    {
        try
        {
            return Coverage(run, cancellation);
        }
        catch (InputException problem)
        {
            log.FilingsNotCompared(problem.Message);
            return null;
        }
    }
}
