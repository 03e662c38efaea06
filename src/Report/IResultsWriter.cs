using Keepscore.Compute;
using Keepscore.Report.Runs;

namespace Keepscore.Report;

/// <summary>Turns the stream of a run's results into files in the run's folder. It is called from one thread.</summary>
internal interface IResultsWriter : IDisposable
{
    void Add(Results results);

    /// <summary>Finishes the files. The manifest has all but the list of files and the last timings.</summary>
    void Complete(RunManifest run);
}
