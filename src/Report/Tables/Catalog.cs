namespace Keepscore.Report.Tables;

/// <summary>Everything that a run publishes.</summary>
internal static class Catalog
{
    public static IReadOnlyList<Table> Tables { get; } = [ReferenceTables.Findings];

    /// <summary>In an order in which each view needs only those before it.</summary>
    public static IReadOnlyList<View> Views { get; } = [];
}
