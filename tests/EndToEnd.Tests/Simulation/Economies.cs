using Keepscore.EndToEnd.Tests.Simulation.Model;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>Made-up yields and tax rates, in the shapes that real ones have taken.</summary>
internal static class Economies
{
    private static readonly Curve Steep = new(0.05, 0.05, 0.1, 0.15, 0.3, 0.55, 1.2, 1.75, 2.35, 3.1, 3.45);
    private static readonly Curve Inverted = new(4.1, 4.4, 4.75, 4.7, 4.4, 4.2, 4, 3.95, 3.9, 4.15, 4);

    public static Economy Calm { get; } = new(_ => 0.35, (2018, Curve.Flat(5)));

    public static Economy HighYields { get; } = new(_ => 0.34, (2018, Curve.Flat(8)));

    public static Economy TaxCut { get; } = new(FederalTaxRate, (2018, Curve.Flat(5)));

    /// <summary>Yields climb from the start of 2018 to the middle of its December.</summary>
    public static Economy YieldJump { get; } =
        new(_ => 0.21, (2018, Curve.Flat(0.7)), (2018 + 11.5 / 12, Curve.Flat(4.4)));

    /// <summary>Yields fall by three points in the first quarter of 2017, and drift up after it.</summary>
    public static Economy YieldCrash { get; } =
        new(_ => 0.35, (2017, Curve.Flat(4.5)), (2017.25, Curve.Flat(1.5)), (2020, Curve.Flat(2.5)));

    /// <summary>The curve is steep until 2018, and rises in that year to an inverted one.</summary>
    public static Economy SlopingCurve { get; } = new(FederalTaxRate, (2018, Steep), (2019, Inverted));

    private static double FederalTaxRate(int year) => year < 2018 ? 0.35 : 0.21;
}
