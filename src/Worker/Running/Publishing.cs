using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>The last steps of every publication.</summary>
internal static partial class Publishing
{
    /// <summary>Makes the staged run current in its folder and in the database, or in neither.</summary>
    public static void CommitWith(
        this Publication publication,
        Database? database,
        Load load,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        database?.Ensure(load with { Publication = publication }, cancellation);
        publication.Commit();
    }

    /// <summary>The run is published by now, so a failure to tidy is only a warning.</summary>
    public static void TidyOrWarn(this Publication publication, int keepRuns, ILogger logger)
    {
        try
        {
            publication.Tidy(keepRuns);
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            string cause = WriteFailures.Describe(problem, Path.GetDirectoryName(publication.Folder)!);
            NotTidied(logger, cause);
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The run is published, but earlier runs could not be put in order; the next run will try again. {Cause}"
    )]
    private static partial void NotTidied(ILogger logger, string cause);
}
