using System.Reflection;

namespace Keepscore.Report.Tables;

/// <summary>Everything that a run publishes.</summary>
internal static class Catalog
{
    // They are listed, since a search of the assembly would load Npgsql in a run that has no database.
    private static readonly Type[] Declarations =
    [
        typeof(ReferenceTables),
        typeof(BridgeTables),
        typeof(EvaTables),
        typeof(IeeTables),
        typeof(IrisTables),
        typeof(MarketTables),
        typeof(PayoutTables),
        typeof(PeerTables),
        typeof(PricingTables),
        typeof(ReserveTables),
        typeof(RunOffTables),
        typeof(SublineTables),
        typeof(SurplusTables),
        typeof(WatchTables),
    ];

    /// <summary>Every table that those classes declare as a public static field.</summary>
    public static IReadOnlyList<Table> Tables { get; } = [.. Declarations.SelectMany(TablesOf)];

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
