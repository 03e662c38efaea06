namespace Keepscore.Compute.Reserves;

/// <summary>A line's or a whole entity's reserves for loss and DCC, as booked and as estimated.</summary>
/// <param name="Prior">The part that is for accident years before those estimated, which both count as booked.</param>
/// <param name="Outcome">What the reserves will turn out to have needed to be.</param>
internal sealed record LossReserves(Term Prior, Term Booked, Outcome Outcome)
{
    /// <summary>A deficiency is material above this share of booked reserves.</summary>
    public const double Material = 0.1;

    private const string Reference = "docs/estimated-losses.md, Reserve adequacy";

    public Term Estimated => Outcome.Estimate;

    public Term P05 { get; } = Outcome.Quantile(Outcome.P05).Named("reserves_p05", Reference);

    public Term P25 { get; } = Outcome.Quantile(Outcome.P25).Named("reserves_p25", Reference);

    public Term P75 { get; } = Outcome.Quantile(Outcome.P75).Named("reserves_p75", Reference);

    public Term P95 { get; } = Outcome.Quantile(Outcome.P95).Named("reserves_p95", Reference);

    public Term Deficiency { get; } = (Outcome.Estimate - Booked).Named("deficiency", Reference);

    public Term ProbabilityDeficient { get; } =
        Outcome.ProbabilityAbove(Booked + (Material * Abs(Booked))).Named("probability_deficient", Reference);

    public Term ExpectedShortfall { get; } = Outcome.MeanExcessOver(Booked).Named("expected_shortfall", Reference);

    public static LossReserves Of(Term prior, Term booked, Outcome outcome) =>
        new(
            prior,
            booked.Named("booked_reserves", Reference),
            outcome with
            {
                Estimate = outcome.Estimate.Named("estimated_reserves", Reference),
            }
        );

    /// <summary>The reserves of several lines together.</summary>
    /// <param name="correlation">That of any two lines' errors.</param>
    public static LossReserves Total(IReadOnlyList<LossReserves> lines, Term correlation) =>
        Of(
            SumOf(lines, line => line.Prior).Named("prior_reserves", Reference),
            SumOf(lines, line => line.Booked),
            Outcome.Sum([.. lines.Select(line => line.Outcome)], correlation)
        );
}
