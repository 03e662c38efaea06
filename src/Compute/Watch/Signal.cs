namespace Keepscore.Compute.Watch;

internal enum SignalCode
{
    SurplusExhausted,
    ReserveDeficiency,
    UnusualRatios,
    HighLeverage,
    EconomicLosses,
    UnderpricedGrowth,
    CrossCheckFailure,
}

/// <summary>One reason to look at a company: a figure that has reached its threshold.</summary>
internal sealed record Signal(SignalCode Code, double Figure, double Threshold, string Message, Stake Stake)
{
    // However far a figure goes, it counts for no more than this many thresholds.
    private const double MostMultiple = 3;

    /// <summary>The line that it is most about.</summary>
    public LineCode Line { get; init; } = LineCode.Total;

    public double Points =>
        Code switch
        {
            SignalCode.SurplusExhausted => 4 * MostMultiple,
            SignalCode.ReserveDeficiency or SignalCode.UnusualRatios => 2 * Multiple,
            SignalCode.HighLeverage
            or SignalCode.EconomicLosses
            or SignalCode.UnderpricedGrowth
            or SignalCode.CrossCheckFailure => Multiple,
        };

    private double Multiple => Math.Min(MostMultiple, Figure / Threshold);
}

/// <summary>How much a company has at stake in a year, and what it has to bear a loss with.</summary>
/// <param name="Size">Its loss reserves plus the year's premium.</param>
/// <param name="Surplus">Null without a statement.</param>
internal sealed record Stake(double Size, double? Surplus)
{
    /// <summary>The size that a dollar of surplus is taken to carry: two dollars each of premium and reserves.</summary>
    public const double SizeToSurplus = 4;

    public static string StandIn => $"{Phrases.Percent(1 / SizeToSurplus)} of the company's reserves and premium";

    /// <summary>The surplus, or without a positive one a stand-in.</summary>
    public double Cushion => Surplus > 0 ? Surplus.Value : Size / SizeToSurplus;

    /// <summary>An amount as a share of the cushion, in words.</summary>
    public string Share(double amount) =>
        $"{Phrases.Percent(amount / Cushion)} of {(Surplus > 0 ? "surplus" : "a stand-in for surplus")}";
}
