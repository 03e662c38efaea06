namespace Keepscore.Domain;

/// <summary>The usual ranges of the IRIS ratios, and the thresholds of the watch list.</summary>
internal sealed partial record Assumptions
{
    [Setting("The value at or above which IRIS ratio 1, gross premiums to surplus, is unusual.", Min = 0.001, Max = 50)]
    public double IrisGrossPremiumsHigh { get; init; } = 9;

    [Setting("The value at or above which IRIS ratio 2, net premiums to surplus, is unusual.", Min = 0.001, Max = 20)]
    public double IrisNetPremiumsHigh { get; init; } = 3;

    [Setting(
        "The value at or below which IRIS ratio 3, the change in net premiums written, is unusual.",
        Min = -1,
        Max = 0
    )]
    public double IrisPremiumChangeLow { get; init; } = -0.33;

    [Setting(
        "The value at or above which IRIS ratio 3, the change in net premiums written, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisPremiumChangeHigh { get; init; } = 0.33;

    [Setting("The value at or above which IRIS ratio 4, surplus aid to surplus, is unusual.", Min = 0.001, Max = 5)]
    public double IrisSurplusAidHigh { get; init; } = 0.15;

    [Setting(
        "The value at or above which IRIS ratio 5, the two-year operating ratio, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisOperatingRatioHigh { get; init; } = 1;

    [Setting("The value at or below which IRIS ratio 6, the investment yield, is unusual.", Min = 0, Max = 0.5)]
    public double IrisInvestmentYieldLow { get; init; } = 0.02;

    [Setting("The value at or above which IRIS ratio 6, the investment yield, is unusual.", Min = 0.001, Max = 0.5)]
    public double IrisInvestmentYieldHigh { get; init; } = 0.055;

    [Setting("The value at or below which IRIS ratio 7, the gross change in surplus, is unusual.", Min = -1, Max = 0)]
    public double IrisSurplusChangeLow { get; init; } = -0.1;

    [Setting(
        "The value at or above which IRIS ratio 7, the gross change in surplus, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisSurplusChangeHigh { get; init; } = 0.5;

    [Setting(
        "The value at or below which IRIS ratio 8, the change in adjusted surplus, is unusual.",
        Min = -1,
        Max = 0
    )]
    public double IrisAdjustedSurplusChangeLow { get; init; } = -0.1;

    [Setting(
        "The value at or above which IRIS ratio 8, the change in adjusted surplus, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisAdjustedSurplusChangeHigh { get; init; } = 0.25;

    [Setting(
        "The value at or above which IRIS ratio 9, adjusted liabilities to liquid assets, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisLiabilitiesHigh { get; init; } = 1;

    [Setting(
        "The value at or above which IRIS ratio 10, gross agents' balances to surplus, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisAgentsBalancesHigh { get; init; } = 0.4;

    [Setting(
        "The value at or above which IRIS ratio 11, one-year reserve development to surplus, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisOneYearDevelopmentHigh { get; init; } = 0.2;

    [Setting(
        "The value at or above which IRIS ratio 12, two-year reserve development to surplus, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisTwoYearDevelopmentHigh { get; init; } = 0.2;

    [Setting(
        "The value at or above which IRIS ratio 13, the estimated reserve deficiency to surplus, is unusual.",
        Min = 0.001,
        Max = 5
    )]
    public double IrisReserveDeficiencyHigh { get; init; } = 0.25;

    [Setting("The number of unusual IRIS ratios that puts a company on the watch list.", Min = 1, Max = 13)]
    public int WatchUnusualRatios { get; init; } = 4;

    [Setting(
        "The estimated reserve deficiency, as a share of surplus, that puts a company on the watch list.",
        Min = 0.001,
        Max = 5
    )]
    public double WatchDeficiencyToSurplus { get; init; } = 0.1;

    [Setting(
        "The economic loss over three losing years, as a share of surplus, that puts a company on the watch list.",
        Min = 0.001,
        Max = 5
    )]
    public double WatchLossesToSurplus { get; init; } = 0.15;

    [Setting("The growth of a line's premium in one year that the watch list counts as fast.", Min = 0, Max = 5)]
    public double WatchGrowth { get; init; } = 0.25;

    [Setting(
        "The premium that fast-growing lines lack, as a share of surplus, that puts a company on the watch list.",
        Min = 0.001,
        Max = 5
    )]
    public double WatchShortfallToSurplus { get; init; } = 0.05;

    [Setting(
        "The difference in a failed cross-check, as a share of surplus, that puts a company on the watch list.",
        Min = 0.001,
        Max = 5
    )]
    public double WatchMismatchToSurplus { get; init; } = 0.05;

    [Setting(
        "The likelihood that reserves are over 10% short that puts a company on the watch list.",
        Min = 0.01,
        Max = 1
    )]
    public double WatchLikelihood { get; init; } = 0.35;

    [Setting("The loss reserves plus a year's premium, in dollars, below which a company raises no signal.", Min = 1)]
    public double WatchMinimumSize { get; init; } = 1_000_000;
}
