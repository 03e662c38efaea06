namespace Keepscore.Transform.Payout;

/// <summary>A reserve history, if there is one, and the filed rows that it was measured on.</summary>
internal readonly record struct TracedHistory(ReserveHistory? History, Trace? Rows)
{
    public Term ReserveRatio =>
        History is { } history
            ? Term.Described(history.ReserveRatio, $"reserves over incurred losses, averaged over {Rows}")
                .Named("reserve_ratio", "Woll 52")
            : TooShort;

    public Term LossGrowth =>
        History is { } history
            ? Term.Described(history.LossGrowth, $"the yearly growth from the earlier to the later half of {Rows}")
                .Named("loss_growth", "Woll 53")
            : TooShort;

    private Term TooShort =>
        Term.Described(null, $"null, since {Rows} has fewer than three years of losses, or lacks one");

    /// <summary>The McClenahan date, which is unknown where the history is too short or erratic.</summary>
    public Term Date(Term reportDelay) => History?.Date(ReserveRatio, LossGrowth, reportDelay) ?? TooShort;
}
