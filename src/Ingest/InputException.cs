namespace Keepscore.Ingest;

/// <summary>Nothing can be read as it was asked for: a path does not exist, or an input setting makes no sense. The message is for the user.</summary>
internal sealed class InputException(string message) : Exception(message);
