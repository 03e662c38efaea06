using Keepscore.Report;
using Microsoft.Extensions.Logging;
using Polly;

namespace Keepscore.Worker.Nightly;

/// <summary>Waits for an output folder that another run holds: one started by hand, or a worker's that was taken for dead.</summary>
internal sealed class OutputLockWaiter(WorkerPlan plan, ILogger log, TimeProvider time)
{
    /// <summary>Does work that locks an output folder, again and again for as long as it finds the folder busy.</summary>
    /// <exception cref="OutputException">It was still busy when the limit on waiting had passed.</exception>
    public T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        int limit = plan.Settings.MaxLockWaitSeconds;
        long began = time.GetTimestamp();
        bool MayWait() => time.GetElapsedTime(began).TotalSeconds < limit;
        ResiliencePipeline whileBusy = new ResiliencePipelineBuilder { TimeProvider = time }
            .AddRetry(
                new()
                {
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(
                            attempt.Outcome.Exception is OutputException { IsBusy: true } && MayWait()
                        ),
                    MaxRetryAttempts = int.MaxValue,
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = TimeSpan.FromSeconds(0.5),
                    MaxDelay = TimeSpan.FromSeconds(15),
                    OnRetry = retry =>
                    {
                        log.WaitingForAnotherRun();
                        return ValueTask.CompletedTask;
                    },
                }
            )
            .Build();
        try
        {
            return whileBusy.Execute(_ => work(), cancellation);
        }
        catch (OutputException problem) when (problem.IsBusy)
        {
            throw new OutputException(
                $"The lock was still held after {limit} s, the limit that max_lock_wait_seconds sets. {problem.Message}"
            );
        }
    }
}
