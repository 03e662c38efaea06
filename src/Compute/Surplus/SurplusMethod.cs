namespace Keepscore.Compute.Surplus;

/// <summary>The IEE's way of allocating surplus to lines, and the eight that Kneuer reviews.</summary>
internal enum SurplusMethod
{
    Iee,
    WrittenPremium,
    IncurredLoss,
    MarginalProfit,
    ImputedEquity,
    Unpredictability,
    Reserves,
    Nycb,
    TotalLiabilities,
}

/// <summary>A line's surplus by one method, and the return that its year then shows.</summary>
/// <param name="AllocatedSurplus">At year-end.</param>
/// <param name="ReturnOnSurplus">On this method's share of mean surplus, with the gain on that share in place of the IEE's.</param>
internal readonly record struct SurplusShare(
    SurplusMethod Method,
    double? AllocatedSurplus,
    double? Share,
    double? ReturnOnSurplus,
    bool ReturnUnreliable
);

/// <summary>Those of Kneuer's practical considerations that can be measured.</summary>
/// <param name="AddsUp">His second: the lines' surplus is the whole surplus.</param>
/// <param name="ExposedLinesPositive">His third: every line with premium or reserves has some.</param>
/// <param name="ShareMovement">For his fifth: the part of surplus that changed lines since last year.</param>
internal readonly record struct SurplusCriteria(
    SurplusMethod Method,
    bool AddsUp,
    bool ExposedLinesPositive,
    double? ShareMovement
);

/// <summary>How far a line's return depends on the method, and its result by Kneuer's alternative, which needs none.</summary>
internal sealed record LineReturns(
    SurplusShare? Lowest,
    SurplusShare? Highest,
    double? OperatingMargin,
    double? TargetMargin,
    double? ShortfallAgainstTarget
)
{
    public double? ReturnSpread => Highest?.ReturnOnSurplus - Lowest?.ReturnOnSurplus;

    public bool ReturnUnreliable => Lowest?.ReturnUnreliable == true || Highest?.ReturnUnreliable == true;
}
