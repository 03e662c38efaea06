using Keepscore.Report;

namespace Keepscore.Worker.Nightly;

/// <summary>Ends work that takes too long, even if it is stuck where it cannot notice, as on a dead network drive.</summary>
internal static class TimeLimit
{
    private static readonly TimeSpan LongestGrace = TimeSpan.FromSeconds(30);

    /// <summary>Work that has not given way soon after being cancelled is left behind on its thread.</summary>
    /// <exception cref="OutputException">The limit was passed.</exception>
    /// <exception cref="OperationCanceledException">The worker is stopping.</exception>
    public static T Run<T>(TimeSpan limit, Func<CancellationToken, T> work, CancellationToken stopping)
    {
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        cancellation.CancelAfter(limit);
        CancellationToken token = cancellation.Token;
        Task<T> task = Task.Factory.StartNew(
            () => work(token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            WaitToEnd(task, limit < LongestGrace ? limit : LongestGrace, token);
            return task.GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            throw new OutputException(
                $"The night was given up after {limit.TotalSeconds} s, the limit that max_night_seconds sets."
            );
        }
    }

    private static void WaitToEnd(Task task, TimeSpan grace, CancellationToken cancellation)
    {
        try
        {
            Task.WaitAny([task], cancellation);
        }
        catch (OperationCanceledException)
        {
            if (Task.WaitAny([task], grace) < 0)
            {
                throw;
            }
        }
    }
}
