using Keepscore.Ingest;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Keepscore.Worker.Running;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>What came of the base run.</summary>
/// <param name="IsRolledBack">Whether the current run was not made from tonight's inputs, so that no scenario can be.</param>
internal sealed record BaseResult(NightResult Night, bool IsRolledBack = false);

/// <summary>The first part of a night: the run on the configured assumptions, in the output folder and the database.</summary>
internal sealed class BaseRun(
    WorkerPlan plan,
    Pipeline pipeline,
    LossGuard guard,
    ILogger log,
    TimeProvider time,
    Database? database = null
)
{
    private readonly OutputFolder _output = new(plan.Output);

    /// <param name="force">Whether to run and publish, whatever the inputs' age, their losses or a rollback.</param>
    public BaseResult Run(bool force, CancellationToken cancellation)
    {
        RunSettings settings = plan.ReadAssumptions();
        if (!force && WithoutComputing(settings, cancellation) is { } result)
        {
            return result;
        }

        string? loss = null;
        string? Veto(StoredRun staged, StoredRun? previous)
        {
            loss = force || previous is null ? null : guard.Objection(previous, staged, cancellation);
            return loss;
        }

        RunOutcome outcome = pipeline.Run(
            plan.Request(settings, plan.Output) with
            {
                Veto = Veto,
                Database = database,
            },
            cancellation
        );
        NightResult night = outcome.Status switch
        {
            RunStatus.Published => Published(outcome.Manifest),
            RunStatus.HeldBack => new(
                NightOutcome.HeldBack,
                loss is null ? outcome.ExitCode : ExitCode.Unusable,
                outcome.Reason!
            ),
            RunStatus.NothingUsable => NightResult.Failure(outcome.ExitCode, outcome.Reason!),
        };
        return new(night);
    }

    private static bool HasErrors(RunManifest run) => run.Findings.GetValueOrDefault("error") > 0;

    private static NightResult Published(RunManifest run)
    {
        string published = $"Published {Words.Companies(run.Companies)}";
        return HasErrors(run)
            ? new(
                NightOutcome.Published,
                ExitCode.Rejected,
                $"{published}, but some input was rejected; the findings table says which."
            )
            : new(NightOutcome.Published, ExitCode.Done, $"{published}.");
    }

    private static InputFile[]? Hashes(IReadOnlyList<string> files, CancellationToken cancellation)
    {
        try
        {
            return [.. files.AsParallel().WithCancellation(cancellation).Select(InputFile.Of)];
        }
        catch (AggregateException failure) when (failure.InnerException is IOException or UnauthorizedAccessException)
        {
            // The run will wait for a locked file, and report one that stays so.
            return null;
        }
    }

    /// <summary>The result, if tonight's run exists already or is not wanted.</summary>
    private BaseResult? WithoutComputing(RunSettings settings, CancellationToken cancellation)
    {
        IReadOnlyList<string> files = InputFiles.Find(plan.Inputs, plan.Output);
        RequireRecent(files);

        // The lock keeps a run by hand from replacing the files while they are being loaded.
        using var publication = Publication.Begin(_output, time.GetUtcNow().UtcDateTime);
        if (publication.Previous is not { } current || Hashes(files, cancellation) is not { } inputs)
        {
            return null;
        }

        var tonight = new RunFingerprint(inputs, settings.ToJson());
        bool IsTonights(StoredRun? run) => tonight.Matches(run) && !(plan.Settings.Strict && HasErrors(run!.Manifest));
        if (IsTonights(publication.Pending))
        {
            StoredRun pending = publication.StagePending();
            publication.CommitWith(database, Load.OfRun(pending), cancellation);
            publication.TidyOrWarn(settings.KeepRuns, log);
            return new(Published(pending.Manifest));
        }

        if (IsTonights(current))
        {
            return new(Kept(current, "Inputs, assumptions and version are those of the current run.", cancellation));
        }

        if (RollbackHold.On(_output, current)?.Covers(inputs.Select(input => input.Sha256)) == true)
        {
            string reason =
                "The current run was restored by a rollback, and stays until the inputs change or a night is forced.";
            return new(Kept(current, reason, cancellation), IsRolledBack: true);
        }

        return null;
    }

    private NightResult Kept(StoredRun current, string reason, CancellationToken cancellation) =>
        database?.Ensure(Load.OfRun(current), cancellation) == true
            ? new(NightOutcome.Published, ExitCode.Done, $"{reason} It was loaded into PostgreSQL, which lacked it.")
            : new(NightOutcome.Unchanged, ExitCode.Done, reason);

    /// <exception cref="InputException">Even the newest file is too old.</exception>
    private void RequireRecent(IReadOnlyList<string> files)
    {
        if (plan.Settings.MaxInputAgeDays is not { } limit || files.Count == 0)
        {
            return;
        }

        // A link's own time says nothing about the file that it leads to.
        static DateTime Written(string file) => File.GetLastWriteTimeUtc(InputFiles.RealPath(new FileInfo(file)));
        string newest = files.MaxBy(Written)!;
        if ((time.GetUtcNow().UtcDateTime - Written(newest)).TotalDays > limit)
        {
            throw new InputException(
                $"The inputs are too old: the newest, '{newest}', was written at {Written(newest):u}, and max_input_age_days is {limit}. Check the feed."
            );
        }
    }
}
