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
    DeficiencyLikely,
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

            // It counts in the priority as the likelihood itself.
            SignalCode.DeficiencyLikely => 0,
        };

    public bool IsOnSolvency =>
        Code is SignalCode.SurplusExhausted or SignalCode.UnusualRatios or SignalCode.HighLeverage;

    private double Multiple => Math.Min(MostMultiple, Figure / Threshold);
}

/// <summary>How much a company has at stake in a year, and what it has to bear a loss with.</summary>
/// <param name="Size">Its loss reserves plus the year's premium.</param>
/// <param name="Surplus">Null without a statement.</param>
internal sealed record Stake(double Size, double? Surplus)
{
    /// <summary>The size that a dollar of surplus is taken to carry: two dollars each of premium and reserves.</summary>
    public const double SizeToSurplus = 4;

    /// <summary>Null without an estimate of its reserves.</summary>
    public ReserveOutlook? Outlook { get; init; }

    /// <summary>The surplus, or without a positive one a stand-in.</summary>
    public double Cushion => Surplus > 0 ? Surplus.Value : Size / SizeToSurplus;

    /// <summary>An amount as a share of the cushion, against a threshold, in words.</summary>
    public string Share(double amount, double threshold)
    {
        string share = Phrases.Percent(amount / Cushion);
        string limit = $"threshold {Phrases.Percent(threshold)}";
        if (Surplus > 0)
        {
            return $"{share} of surplus ({limit})";
        }

        string why = Surplus is null ? "no surplus was given" : "surplus is gone";
        string standIn = $"{Phrases.Percent(1 / SizeToSurplus)} of reserves and premium is used";
        return $"{share} of a stand-in for surplus ({limit}; {why}, so {standIn})";
    }
}
