using System.Reflection;

namespace Keepscore.Report.Tables;

/// <summary>Everything that a run publishes.</summary>
internal static class Catalog
{
    /// <summary>
    /// Every table that a class of this namespace declares as a public static field. The reference tables come first.
    /// </summary>
    public static IReadOnlyList<Table> Tables { get; } =
    [
        .. typeof(Catalog)
            .Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(Catalog).Namespace)
            .OrderBy(type => type != typeof(ReferenceTables))
            .ThenBy(type => type.Name, StringComparer.Ordinal)
            .SelectMany(TablesOf),
    ];

    /// <summary>In an order in which each view needs only those before it.</summary>
    public static IReadOnlyList<View> Views { get; } =
    [
        ReadyViews.Scorecard,
        ReadyViews.GroupScorecard,
        ReadyViews.IndustryByLine,
        ReadyViews.IndustryByState,
        ReadyViews.AccidentYearScorecard,
        ReadyViews.IndustryByAccidentYear,
        ReadyViews.ReserveScorecard,
        ReadyViews.SegmentScorecard,
        ReadyViews.IndustryBySegment,
        RegulatorViews.LatestWatchList,
        RegulatorViews.IrisScorecard,
        RegulatorViews.MarketShares,
    ];

    private static IEnumerable<Table> TablesOf(Type declarations) =>
        declarations
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Where(field => field.FieldType.IsAssignableTo(typeof(Table)))
            .OrderBy(field => field.MetadataToken)
            .Select(field => (Table)field.GetValue(null)!);
}
