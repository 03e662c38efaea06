using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>Lists, for a column's meaning, the values that it can hold.</summary>
internal static class Choices
{
    public static string Of<T>()
        where T : struct, Enum => $"{string.Join(", ", Names.All<T>().SkipLast(1))} or {Names.All<T>()[^1]}";
}
