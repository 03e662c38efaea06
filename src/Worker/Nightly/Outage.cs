using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>Whether a cluster's database is away. The log is told once when that begins, and once when it ends.</summary>
internal sealed class Outage(ILogger log)
{
    private volatile string? _cause;

    public bool IsOn => _cause is not null;

    public void Begin(string cause)
    {
        if (Interlocked.Exchange(ref _cause, cause) is null)
        {
            log.DatabaseAway(cause);
        }
    }

    public void End()
    {
        if (Interlocked.Exchange(ref _cause, null) is not null)
        {
            log.DatabaseBack();
        }
    }
}
