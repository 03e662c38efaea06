using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Files;
using Keepscore.Report.Runs;

namespace Keepscore.Worker.Nightly;

/// <summary>Fails a night whose feed has stopped. A fresh log, README or download of yields says nothing about that.</summary>
internal sealed class InputAge(WorkerPlan plan, TimeProvider time)
{
    private static readonly string[] NotFilings = [Names.Of(InputKind.Patterns), Names.Of(InputKind.Rates)];

    /// <param name="files">Tonight's.</param>
    /// <param name="run">A run that may have read some of them, and so knows which are no filings.</param>
    /// <exception cref="InputException">Even the newest of the others is too old.</exception>
    public void RequireRecent(IEnumerable<InputFile> files, StoredRun run)
    {
        HashSet<string> others =
        [
            .. run.Manifest.Inputs.Where(input => !input.Kinds.Except(NotFilings).Any()).Select(input => input.Sha256),
        ];
        string? newest = files.Where(file => !others.Contains(file.Sha256)).Select(file => file.Path).MaxBy(Written);
        double? limit = plan.Settings.MaxInputAgeDays;
        if (newest is not null && (time.GetUtcNow().UtcDateTime - Written(newest)).TotalDays > limit)
        {
            throw new InputException(
                $"The inputs are too old: the newest file of filings, '{newest}', was written at {Written(newest):u}, and max_input_age_days is {limit}. Check the feed."
            );
        }
    }

    private static DateTime Written(string path) => FileReader.Stamp(path).Written;
}
