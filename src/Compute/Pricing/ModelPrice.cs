namespace Keepscore.Compute.Pricing;

/// <summary>One model's price for a line: a <see cref="ProfitProvision"/> whose figures explain themselves.</summary>
/// <param name="AchievedReturn">Null where there is no return to measure, and unknown where measuring it failed.</param>
internal sealed record ModelPrice(
    ProfitModel Model,
    Term Provision,
    Term Premium,
    Term PremiumDeficiencyRatio,
    Term? AchievedReturn
)
{
    /// <summary>Whether the price rests on too little, or on experience too odd, to be used or ranked.</summary>
    public bool Unreliable { get; init; }

    public bool ExpensesAssumed { get; init; }

    public Term PublishedReturn =>
        AchievedReturn
        ?? Term.Described(null, $"null, since this model has no target return, or the row is a total of several lines");

    public static Term Deficiency(Term premium, Term todaysPremium) =>
        ((premium / todaysPremium) - 1).Named("premium_deficiency_ratio", "the model's premium over today's, less one");

    public ProfitProvision ToProvision() =>
        new(Model, Provision.OrNull, Premium.OrNull, PremiumDeficiencyRatio.OrNull, AchievedReturn?.OrNull);
}
