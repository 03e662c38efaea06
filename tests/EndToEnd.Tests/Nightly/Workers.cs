namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>Waits on running workers, and stops them.</summary>
internal static class Workers
{
    public static Task UntilAsync(this Cli worker, Func<string, bool> logShows) =>
        Eventually.TrueAsync(() =>
            worker.HasExited
                ? throw new InvalidOperationException($"The worker has exited.\n{worker.Error}")
                : logShows(worker.Error)
        );

    public static Task UntilStartedAsync(this Cli worker) => worker.UntilAsync(log => Site.Events(log, 1).Length > 0);

    public static Task UntilWaitingForAFolderAsync(this Cli worker) =>
        worker.UntilAsync(log => Site.Events(log, 7).Length > 0);

    public static Task UntilANightEndsAsync(this Cli worker) => worker.UntilAsync(log => Site.Outcomes(log).Length > 0);

    /// <summary>Sends SIGTERM, which must end the worker with exit code 0, and returns its log.</summary>
    public static string Stop(this Cli worker)
    {
        worker.Signal("TERM");
        return worker.Wait().Expect(0).Error;
    }
}
