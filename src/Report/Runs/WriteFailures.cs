namespace Keepscore.Report.Runs;

/// <summary>Tells a file that could not be written from a fault in keepscore.</summary>
internal static class WriteFailures
{
    // .NET reports a file that outgrows a quota or its file system as an argument out of range.
    public static bool Includes(Exception problem) =>
        problem is IOException or UnauthorizedAccessException
        || (
            problem is ArgumentOutOfRangeException
            && problem.TargetSite?.DeclaringType?.Namespace == typeof(RandomAccess).Namespace
        );

    /// <summary>The failure's message as a sentence, and the remedy if another user's files are the cause.</summary>
    public static string Describe(Exception problem, string outputFolder)
    {
        string cause = problem.Message.TrimEnd('.') + ".";
        return Ownership.Remedy(problem, outputFolder) is { } remedy ? $"{cause} {remedy}" : cause;
    }
}
