using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Pricing;

/// <summary>A policy's figures, with their defaults settled, as terms for formulas that explain themselves.</summary>
internal sealed class TracedPolicy(Policy policy, PolicyTraces traces)
{
    public TracedPolicy(Policy policy)
        : this(policy, new()) { }

    public Policy Plain => policy;

    public PolicyTraces Traces => traces;

    public Term Premium => Read(nameof(policy.Premium), policy.Premium);

    public Term Loss => Read(nameof(policy.Loss), policy.Loss);

    public Term FixedExpense => Read(nameof(policy.FixedExpense), policy.FixedExpense);

    public Term VariableExpenseRatio => Read(nameof(policy.VariableExpenseRatio), policy.VariableExpenseRatio);

    public Term PremiumToSurplus => Read(nameof(policy.PremiumToSurplus), policy.PremiumToSurplus);

    public Term EquityToSurplus => Read(nameof(policy.EquityToSurplus), policy.EquityToSurplus);

    public Term NewMoneyYield => Read(nameof(policy.NewMoneyYield), policy.NewMoneyYield);

    public Term TaxRate => Read(nameof(policy.TaxRate), policy.TaxRate);

    public Term Beta => Read(nameof(policy.Beta), policy.Beta);

    public Term MarketRiskPremium => Read(nameof(policy.MarketRiskPremium), policy.MarketRiskPremium);

    public Term TraditionalProvision => Read(nameof(policy.TraditionalProvision), policy.TraditionalProvision);

    public Term CliffordReturn => Read(nameof(policy.CliffordReturn), policy.CliffordReturn);

    public Term UnearnedToEarned => Read(nameof(policy.UnearnedToEarned), policy.UnearnedToEarned);

    public Term PrepaidExpenseRatio => Read(nameof(policy.PrepaidExpenseRatio), policy.PrepaidExpenseRatio);

    public Term ReceivableToEarned => Read(nameof(policy.ReceivableToEarned), policy.ReceivableToEarned);

    public Term ReservesToIncurred => Read(nameof(policy.ReservesToIncurred), policy.ReservesToIncurred);

    public Term NewMoneyYieldAfterTax => YearRates.AfterTax(NewMoneyYield, TaxRate);

    public Term TargetReturn =>
        Read(nameof(policy.TargetReturn), policy.TargetReturn).Or(NewMoneyYield + Policy.DefaultReturnSpread);

    public Term PortfolioYield =>
        Read(nameof(policy.PortfolioYieldAfterTax), policy.PortfolioYieldAfterTax).Or(NewMoneyYieldAfterTax);

    private Term Read(string property, double? value) => new(value ?? double.NaN, traces[property]);
}
