using Keepscore.Report.Runs;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>Keeps the history of nights in the output folder, and in memory for as long as that cannot be written.</summary>
internal sealed class HistoryFile(WorkerPlan plan, ILogger log)
{
    private volatile NightHistory? _unsaved;

    /// <exception cref="IOException">The file cannot be read, or a newer keepscore wrote it.</exception>
    public static NightHistory ReadFrom(string output)
    {
        NightHistory history = JsonFile.Read<NightHistory>(PathIn(output)) ?? new();
        if (history.FormatVersion > NightHistory.Version)
        {
            throw new IOException(
                $"'{PathIn(output)}' was written by a newer keepscore. Upgrade this one, or use another output folder."
            );
        }

        // Release 1 kept only its last night.
        return history is { Nights: [], LastNight: { } last } ? history.Listing(last) : history;
    }

    /// <inheritdoc cref="ReadFrom"/>
    public NightHistory Read()
    {
        NightHistory stored = ReadFrom(plan.Output);
        NightHistory? unsaved = _unsaved;
        bool isOvertaken = stored.LastNight?.StartedAt > unsaved?.LastNight?.StartedAt;
        return unsaved is null || isOvertaken ? stored : unsaved;
    }

    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Write(NightHistory history)
    {
        JsonFile.Write(PathIn(plan.Output), history);
        _unsaved = null;
    }

    /// <summary>Records how a night ended. A full disk must not keep that from the log, the status and the webhook.</summary>
    public void Record(Func<NightHistory, NightHistory> change)
    {
        NightHistory? changed = null;
        try
        {
            changed = change(Read());
            Write(changed);
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            _unsaved = changed;
            log.HistoryNotWritten(problem.Message);
        }
    }

    private static string PathIn(string output) => new OutputFolder(output).NightsPath;
}
