using Keepscore.Report;
using Microsoft.Extensions.Logging;
using Polly;

namespace Keepscore.Worker.Nightly;

/// <summary>Waits for an output folder that another run holds: one started by hand, or a worker's that was taken for dead.</summary>
internal sealed class OutputLockWaiter(ILogger log, TimeProvider time)
{
    private readonly ResiliencePipeline _whileBusy = new ResiliencePipelineBuilder { TimeProvider = time }
        .AddRetry(
            new()
            {
                ShouldHandle = attempt =>
                    ValueTask.FromResult(attempt.Outcome.Exception is OutputException { IsBusy: true }),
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

    public T Run<T>(Func<T> work, CancellationToken cancellation) => _whileBusy.Execute(_ => work(), cancellation);
}
