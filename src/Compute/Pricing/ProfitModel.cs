namespace Keepscore.Compute.Pricing;

/// <summary>Robbin's seven models of the underwriting profit provision, and Clifford's.</summary>
public enum ProfitModel
{
    /// <summary>The traditional provision, less the portfolio yield on policyholder-supplied funds.</summary>
    CalendarYearOffset,

    /// <summary>The traditional provision, less the losses' discount beyond that of a short-tailed line.</summary>
    PresentValueOffset,

    /// <summary>The provision that earns the target return on equity in a calendar year.</summary>
    CalendarYearRoe,

    /// <summary>The provision at which the present value of income, over that of equity, is the target return.</summary>
    PviPve,

    /// <summary>The provision at which the present value of the cash flows pays for the equity at the target return.</summary>
    PvCashFlow,

    /// <summary>The provision of the fair premium, with losses discounted at a risk-adjusted rate.</summary>
    RiskAdjustedDcf,

    /// <summary>The provision at which the equity flows' internal rate of return is the target.</summary>
    Irr,

    /// <summary>New Jersey's 1972 rule: a fixed operating profit after tax.</summary>
    Clifford,
}

/// <summary>One model's price for a policy. All is null where no positive premium satisfies the model.</summary>
/// <param name="Model">The model.</param>
/// <param name="Provision">Underwriting profit as a share of the model's premium.</param>
/// <param name="Premium">The premium that satisfies the model.</param>
/// <param name="PremiumDeficiencyRatio">That premium over today's, less one, where the policy gives today's.</param>
/// <param name="AchievedReturn">The return on equity at today's premium, in the four models that have a target return.</param>
public sealed record ProfitProvision(
    ProfitModel Model,
    double? Provision,
    double? Premium,
    double? PremiumDeficiencyRatio,
    double? AchievedReturn
)
{
    /// <summary>In those four models, the provision at which the return on equity is just the new-money yield.</summary>
    public double? BreakevenProvision { get; init; }
}
