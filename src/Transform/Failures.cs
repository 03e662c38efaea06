namespace Keepscore.Transform;

internal static class Failures
{
    /// <summary>Whether the other entities can go on. A lack of memory, or stored filings that cannot be read, end the run.</summary>
    public static bool IsOfOneEntity(Exception failure) =>
        failure is not (OperationCanceledException or OutOfMemoryException or FilingsLostException);
}
