using Keepscore.Ingest;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Settings;
using Keepscore.Report;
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
    InputAge age,
    ILogger log,
    TimeProvider time,
    Database? database = null
)
{
    private const string HeldByRollback =
        "The current run was restored by a rollback, and stays until the inputs change or a night is forced.";

    private readonly OutputFolder _output = new(plan.Output);

    /// <param name="force">Whether to run and publish, whatever the inputs' age, their losses or a rollback.</param>
    public BaseResult Run(bool force, CancellationToken cancellation)
    {
        BaseResult result;
        try
        {
            RunSettings settings = plan.ReadAssumptions();
            result = (force ? null : WithoutComputing(settings, cancellation))
                ?? Compute(settings, force, cancellation);
        }
        catch (InputException problem)
        {
            result = new(NightResult.Failure(ExitCode.Unusable, problem.Message));
        }

        return result.Night.IsGood() ? result : new(PutBack(result.Night, cancellation));
    }

    private static bool HasErrors(RunManifest run) => run.Findings.GetValueOrDefault("error") > 0;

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

        // The lock keeps a run by hand from replacing the files while they are being loaded.
        using var publication = Lock();
        if (publication.Previous is not { } current || Hashes(files, cancellation) is not { } inputs)
        {
            return null;
        }

        age.RequireRecent(inputs, publication.Pending ?? current);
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

        return RollbackHold.On(_output, current)?.Covers(inputs.Select(input => input.Sha256)) == true
            ? new(Kept(current, HeldByRollback, cancellation), IsRolledBack: true)
            : null;
    }

    private BaseResult Compute(RunSettings settings, bool force, CancellationToken cancellation)
    {
        string? loss = null;
        string? Veto(StoredRun staged, StoredRun? previous)
        {
            if (!force)
            {
                age.RequireRecent(RunFingerprint.Of(staged).Inputs, staged);
            }

            if (previous is null)
            {
                return null;
            }

            if (!force && RollbackHold.On(_output, previous)?.Covers(staged) == true)
            {
                return HeldByRollback;
            }

            loss = guard.Objection(previous, staged, force, cancellation);
            return loss;
        }

        RunRequest request = plan.Request(settings, plan.Output) with
        {
            Veto = Veto,
            Database = database,
            LoadsWhole = force,
        };
        RunOutcome outcome = pipeline.Run(request, cancellation);
        if (outcome.Reason == HeldByRollback)
        {
            using Publication publication = Lock();
            return new(Kept(publication.Previous!, HeldByRollback, cancellation), IsRolledBack: true);
        }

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
        if (force && night.IsGood())
        {
            guard.Accept();
        }

        return new(night);
    }

    private Publication Lock() => Publication.Begin(_output, time.GetUtcNow().UtcDateTime);

    private NightResult Published(RunManifest run)
    {
        string rejected = HasErrors(run) ? ", but some input was rejected; the findings table says which" : "";
        return new(
            NightOutcome.Published,
            HasErrors(run) ? ExitCode.Rejected : ExitCode.Done,
            $"Published {Words.Companies(run.Companies)}{rejected}.{guard.SummaryOf(run)}"
        );
    }

    private NightResult Kept(StoredRun current, string reason, CancellationToken cancellation) =>
        database?.Ensure(Load.OfRun(current), cancellation) == true
            ? new(NightOutcome.Published, ExitCode.Done, $"{reason} It was loaded into PostgreSQL, which lacked it.")
            : new(NightOutcome.Unchanged, ExitCode.Done, reason);

    /// <summary>Even a bad night restores the last good run, if one from another folder has taken its place in the database.</summary>
    private NightResult PutBack(NightResult night, CancellationToken cancellation)
    {
        try
        {
            if (database is null || _output.FindCurrent() is null || database.IsAnotherWorkers(cancellation))
            {
                return night;
            }

            using Publication publication = Lock();
            return database.Ensure(Load.OfRun(publication.Previous!), cancellation)
                ? night with
                {
                    Message = $"{night.Message} The current run was loaded into PostgreSQL, which lacked it.",
                }
                : night;
        }
        catch (OutputException problem)
        {
            return night with { Message = $"{night.Message} {problem.Message}" };
        }
    }
}
