namespace Keepscore.Domain;

/// <summary>The place that holds a run's filings can no longer be read, so no company can be loaded.</summary>
internal sealed class FilingsLostException(string message, Exception? cause = null) : Exception(message, cause);
