using Keepscore.Ingest.Files;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Worker.Running;

namespace Keepscore.Worker.Nightly;

/// <summary>The first part of a night: the run on the configured assumptions, in the output folder and the database.</summary>
internal sealed class BaseRun(WorkerPlan plan, Pipeline pipeline, TimeProvider time, Database? database = null)
{
    private const int CompaniesNamed = 5;

    /// <param name="force">Whether to run though nothing has changed, and to publish though companies were lost.</param>
    public NightResult Run(bool force, CancellationToken cancellation)
    {
        RunSettings settings = plan.ReadAssumptions();
        if (!force && IfUnchanged(settings, cancellation) is { } unchanged)
        {
            return unchanged;
        }

        string? loss = null;
        RunRequest request = plan.Request(settings, plan.Output) with
        {
            Veto = (staged, previous) => loss = force || previous is null ? null : Loss(previous, staged),
            Database = database,
        };
        RunOutcome outcome = pipeline.Run(request, cancellation);
        return outcome.Status switch
        {
            RunStatus.Published => new(
                NightOutcome.Published,
                outcome.ExitCode,
                outcome.ExitCode == ExitCode.Done
                    ? $"Published {Companies(outcome.Manifest.Companies)}."
                    : $"Published {Companies(outcome.Manifest.Companies)}, but some input was rejected; the findings table says which."
            ),
            RunStatus.HeldBack => new(
                NightOutcome.HeldBack,
                loss is null ? outcome.ExitCode : ExitCode.Unusable,
                outcome.Reason!
            ),
            RunStatus.NothingUsable => new(NightOutcome.Failed, outcome.ExitCode, outcome.Reason!),
        };
    }

    private static string Companies(int count) => Words.Count(count, "company", "companies");

    private NightResult? IfUnchanged(RunSettings settings, CancellationToken cancellation)
    {
        // The hold keeps a run by hand from replacing the files while they are being loaded.
        using var hold = Publication.Begin(new(plan.Output), time.GetUtcNow().UtcDateTime);
        if (
            hold.Previous is not { } current
            || Hashes(cancellation) is not { } inputs
            || !new RunFingerprint(inputs, settings.ToJson()).Matches(current)
            || (plan.Settings.Strict && current.Manifest.Findings.GetValueOrDefault("error") > 0)
        )
        {
            return null;
        }

        return database?.Ensure(Load.OfRun(current), cancellation) == true
            ? new(
                NightOutcome.Published,
                ExitCode.Done,
                "The current run is unchanged, and was loaded into PostgreSQL, which lacked it."
            )
            : new(
                NightOutcome.Unchanged,
                ExitCode.Done,
                "Inputs, assumptions and version are those of the current run."
            );
    }

    private InputFile[]? Hashes(CancellationToken cancellation)
    {
        try
        {
            return
            [
                .. InputFiles
                    .Find(plan.Inputs, plan.Output)
                    .AsParallel()
                    .WithCancellation(cancellation)
                    .Select(InputFile.Of),
            ];
        }
        catch (AggregateException failure) when (failure.InnerException is IOException or UnauthorizedAccessException)
        {
            // The run will wait for a locked file, and report one that stays so.
            return null;
        }
    }

    private string? Loss(StoredRun previous, StoredRun staged)
    {
        IReadOnlyList<string> lost = ScoredCompanies.LostBetween(previous, staged);
        return (double)lost.Count / previous.Manifest.Companies > plan.Settings.MaxLostShare
            ? $"{Words.Number(lost.Count)} of the current run's {Companies(previous.Manifest.Companies)} would lose the results of an exhibit, "
                + $"among them {string.Join(", ", lost.Take(CompaniesNamed))}. Mend the inputs, or publish as they are with: keepscore worker --config FILE --force"
            : null;
    }
}
