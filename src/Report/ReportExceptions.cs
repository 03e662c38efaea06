namespace Keepscore.Report;

/// <summary>An output could not be written, and the previous run stays current. The message is for the user.</summary>
internal sealed class OutputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Whether the only obstacle is another run, which will end.</summary>
    public bool IsBusy { get; init; }

    /// <summary>Whether the only obstacle is a program that holds the current run open, on Windows.</summary>
    public bool IsHeldOpen { get; init; }
}

/// <summary>A question about published runs has no answer: there is no such run, or the SQL is wrong. The message is for the user.</summary>
internal sealed class QueryException(string message) : Exception(message);
