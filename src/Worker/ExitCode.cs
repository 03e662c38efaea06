namespace Keepscore.Worker;

internal enum ExitCode
{
    /// <summary>Done, perhaps with warnings.</summary>
    Done = 0,

    /// <summary>Some input was rejected. The rest is published, unless the run was strict.</summary>
    Rejected = 1,

    /// <summary>Wrong usage, or nothing usable. Nothing is published.</summary>
    Unusable = 2,

    /// <summary>An output could not be written, and the previous run stays current.</summary>
    NotWritten = 3,
}
