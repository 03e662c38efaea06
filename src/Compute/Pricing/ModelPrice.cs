namespace Keepscore.Compute.Pricing;

/// <summary>Where today's premium stands between a model's two.</summary>
internal enum PremiumStanding
{
    BelowBreakeven,
    Between,
    AboveTarget,
}

/// <summary>One model's price for a line: a <see cref="ProfitProvision"/> whose figures explain themselves.</summary>
/// <param name="AchievedReturn">Null where there is no return to measure, and unknown where measuring it failed.</param>
internal sealed record ModelPrice(
    ProfitModel Model,
    Term Provision,
    Term Premium,
    Term TodaysPremium,
    Term? AchievedReturn
)
{
    /// <summary>The premium at which the stockholders earn just the new-money yield.</summary>
    public required Term BreakevenPremium { get; init; }

    public required Term BreakevenProvision { get; init; }

    /// <summary>Whether the price rests on too little, or on experience too odd, to be used or ranked.</summary>
    public bool Unreliable { get; init; }

    public bool ExpensesAssumed { get; init; }

    public Term PremiumDeficiencyRatio =>
        ((Premium / TodaysPremium) - 1).Named("premium_deficiency_ratio", "the model's premium over today's, less one");

    public Term PublishedReturn =>
        AchievedReturn
        ?? Term.Described(null, $"null, since this model has no target return, or the row is a total of several lines");

    public Traced<string?> Standing =>
        new(
            FindStanding() is { } standing ? Names.Of(standing) : null,
            Trace.Of($"where {TodaysPremium} stands against {BreakevenPremium} and {Premium}")
        );

    public ProfitProvision ToProvision() =>
        new(Model, Provision.OrNull, Premium.OrNull, PremiumDeficiencyRatio.OrNull, AchievedReturn?.OrNull)
        {
            BreakevenProvision = BreakevenProvision.OrNull,
        };

    private PremiumStanding? FindStanding()
    {
        if (!TodaysPremium.IsKnown || !BreakevenPremium.IsKnown || !Premium.IsKnown)
        {
            return null;
        }

        if (TodaysPremium.Value < BreakevenPremium.Value)
        {
            return PremiumStanding.BelowBreakeven;
        }

        return TodaysPremium.Value < Premium.Value ? PremiumStanding.Between : PremiumStanding.AboveTarget;
    }
}
