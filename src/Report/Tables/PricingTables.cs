using Keepscore.Compute.Pricing;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>The profit models, and what they were given.</summary>
internal static class PricingTables
{
    private const string Unreliable =
        "Whether the line's prices mean little: its premium is under $100,000 or has stopped, its loss ratio is outside 20% to 200%, or a return is beyond ±100%.";

    public static readonly Table<Row<ModelPrice>> ProfitProvisions = new(
        "profit_provisions",
        "The underwriting profit that each model asks of a line (Robbin, and Clifford).",
        Keys.And("model")
    )
    {
        Keys.Columns<ModelPrice>(),
        { "model", r => Names.Of(r.Value.Model), $"The profit model: {Choices.Of<ProfitModel>()}." },
        {
            "provision",
            Unit.Fraction,
            r => r.Value.Provision,
            "The underwriting profit that the model asks for, as a share of the premium that satisfies it."
        },
        { "premium", Unit.Dollars, r => r.Value.Premium, "The premium that satisfies the model." },
        {
            "premium_deficiency_ratio",
            Unit.Fraction,
            r => r.Value.PremiumDeficiencyRatio,
            "The premium that satisfies the model, over today's premium, less one. With no trend or on-levelling, it is not a rate indication."
        },
        {
            "achieved_return",
            Unit.Fraction,
            r => r.Value.PublishedReturn,
            "The return on equity at today's premium, in calendar_year_roe, pvi_pve, pv_cash_flow and irr. Null on a total."
        },
        {
            "unreliable",
            r => r.Value.Unreliable,
            $"{Unreliable} On a total, whether such lines have over a tenth of its premium."
        },
        {
            "expenses_assumed",
            r => r.Value.ExpensesAssumed,
            "Whether the price rests on assumed expenses, because the entity filed no IEE for the line."
        },
        {
            "breakeven_provision",
            Unit.Fraction,
            r => r.Value.BreakevenProvision,
            "The provision at which the stockholders earn just the new-money yield, in the four models that have a target return."
        },
        {
            "breakeven_premium",
            Unit.Dollars,
            r => r.Value.BreakevenPremium,
            "The premium that has the breakeven provision."
        },
        {
            "premium_standing",
            r => r.Value.Standing,
            $"Where today's premium stands against the breakeven premium and the model's own: {Choices.Of<PremiumStanding>()}."
        },
    };

    public static readonly Table<Row<PricingInputs>> PricingInputs = new(
        "pricing_inputs",
        "What the profit models were given. An input without a _source column is an assumption. The assumed payment patterns are in run.json.",
        Keys.And()
    )
    {
        Keys.Columns<PricingInputs>(),
        Sourced(
            "premium",
            Unit.Dollars,
            r => r.Traced.Premium,
            r => r.PremiumSource,
            "Today's premium: the year's earned premium, or the mean of three years if the year has none."
        ),
        Sourced(
            "loss_ratio",
            Unit.Fraction,
            r => r.Experience.LossRatio,
            _ => InputSource.Derived,
            "Loss and LAE as a share of earned premium, over the latest three years. With Schedule P alone, A&O is assumed."
        ),
        Sourced(
            "variable_expense_ratio",
            Unit.Fraction,
            r => r.Experience.VariableExpenseRatio,
            r => r.ExpenseSource,
            "Commissions, taxes and dividends, as a share of premium."
        ),
        Sourced(
            "fixed_expense_ratio",
            Unit.Fraction,
            r => r.Experience.FixedExpenseRatio,
            r => r.ExpenseSource,
            "Other acquisition and general expense, as a share of today's premium."
        ),
        Sourced(
            "prepaid_expense_ratio",
            Unit.Fraction,
            r => r.Traced.PrepaidExpenseRatio,
            r => r.ExpenseSource,
            "Prepaid expense as a share of written premium."
        ),
        Sourced(
            "unearned_to_earned",
            Unit.Fraction,
            r => r.Traced.UnearnedToEarned,
            r => r.ExpenseSource,
            "Mean unearned premium over earned premium."
        ),
        Sourced(
            "receivable_to_earned",
            Unit.Fraction,
            r => r.Traced.ReceivableToEarned,
            r => r.ExpenseSource,
            "Mean agents' balances less ceded premiums payable, over earned premium."
        ),
        Sourced(
            "reserves_to_incurred",
            Unit.Fraction,
            r => r.Traced.ReservesToIncurred,
            r => r.ReservesSource,
            "Mean reserves over incurred losses. Where that exceeds 1 + 1.5 times the average payment date, as no continuing line would, the date in years replaces it."
        ),
        Sourced(
            "collection_lag",
            Unit.Years,
            r => r.CollectionLag,
            r => r.CollectionSource,
            "The mean time from inception to the collection of premium."
        ),
        Sourced(
            "loss_payment_lag",
            Unit.Years,
            r => r.LossPaymentLag,
            r => r.PayoutSource,
            "The mean time from inception to the payment of loss."
        ),
        Sourced(
            "new_money_yield",
            Unit.Fraction,
            r => r.Traced.NewMoneyYield,
            r => r.NewMoneyYieldSource,
            "The risk-free yield before tax at which the profit models invest and discount."
        ),
        Sourced(
            "portfolio_yield_after_tax",
            Unit.Fraction,
            r => r.Traced.PortfolioYield,
            r => r.PortfolioYieldSource,
            "The yield after tax that the calendar-year profit models credit on invested funds."
        ),
        {
            "target_return",
            Unit.Fraction,
            r => r.Value.Traced.TargetReturn,
            "The return on equity that a price must earn."
        },
        { "premium_to_surplus", Unit.Fraction, r => r.Value.Traced.PremiumToSurplus, Policy.PremiumToSurplusMeaning },
        { "equity_to_surplus", Unit.Fraction, r => r.Value.Traced.EquityToSurplus, Policy.EquityToSurplusMeaning },
        { "equity_balance", r => Names.Of(r.Value.Policy.EquityBalance), Policy.EquityBalanceMeaning },
        { "surplus_basis", r => Names.Of(r.Value.Policy.SurplusBasis), Policy.SurplusBasisMeaning },
        {
            "reserves_to_surplus",
            Unit.Fraction,
            r => r.Value.Policy.ReservesToSurplus,
            Policy.ReservesToSurplusMeaning
        },
        { "tax_rate", Unit.Fraction, r => r.Value.Traced.TaxRate, "The income tax rate." },
        {
            "tax_basis",
            r => Names.Of(r.Value.Policy.TaxBasis),
            $"What the profit models tax: {Choices.Of<TaxBasis>()}. Book is GAAP income, and code is taxable income under 26 USC 832 and 846."
        },
        {
            "tax_discount_rate",
            Unit.Fraction,
            r => r.Value.TaxDiscountRate?.Quoted ?? NoTaxDiscountRate(r.Value.Traced.Traces),
            "The rate at which reserves are discounted for tax, compounded as tax_discount_compounding says. Null on the book basis, and where the factors are supplied."
        },
        {
            "traditional_provision",
            Unit.Fraction,
            r => r.Value.Traced.TraditionalProvision,
            "The profit provision that calendar_year_offset and present_value_offset start from."
        },
        { "beta", Unit.None, r => r.Value.Traced.Beta, Policy.BetaMeaning },
        {
            "market_risk_premium",
            Unit.Fraction,
            r => r.Value.Traced.MarketRiskPremium,
            Policy.MarketRiskPremiumMeaning
        },
        { "clifford_return", Unit.Fraction, r => r.Value.Traced.CliffordReturn, Policy.CliffordReturnMeaning },
        {
            "statutory_expense_up_front",
            Unit.Fraction,
            r => r.Value.Policy.StatutoryExpenseUpFront,
            Policy.StatutoryExpenseUpFrontMeaning
        },
        {
            "gaap_expense_up_front",
            Unit.Fraction,
            r => r.Value.Policy.GaapExpenseUpFront,
            Policy.GaapExpenseUpFrontMeaning
        },
        { "unreliable", r => r.Value.Unreliable, Unreliable },
        {
            "assumed_expense_source",
            r => r.Value.Experience.AssumedFrom is { } source ? Names.Of(source) : null,
            $"Where assumed expenses came from: {Choices.Of<AssumedSource>()}. Null where they are the entity's own."
        },
        {
            "loss_basis",
            r => Names.Of(r.Value.Experience.Estimate is null ? LossBasis.Booked : LossBasis.Estimated),
            $"The losses behind loss_ratio: {Choices.Of<LossBasis>()}."
        },
        {
            "loss_ratio_credibility",
            Unit.Fraction,
            r => r.Value.Experience.Credibility,
            "The weight of the entity's own estimated loss ratio against the industry's. Null on booked losses."
        },
        {
            "tax_discount_rate_source",
            r => r.Value.TaxDiscountRate is { } rate ? Names.Of(rate.Source) : null,
            $"Where tax_discount_rate came from: {Choices.Of<TaxRateSource>()}. A stand-in is worked out from Treasury yields."
        },
        {
            "tax_discount_compounding",
            r => r.Value.TaxDiscountRate is { } rate ? Compounding(rate) : null,
            "How tax_discount_rate is compounded: annual, or semiannual for the rates published from 2018."
        },
    };

    private static Term NoTaxDiscountRate(PolicyTraces policy)
    {
        Trace? basis = policy[nameof(Policy.TaxBasis)];
        return policy[nameof(Policy.TaxDiscountFactors)] is { } factors
            ? Term.Described(null, $"null, since {basis} is code and {factors} are given")
            : Term.Described(null, $"null, since {basis} is book");
    }

    private static string Compounding(TaxDiscountRate rate) => rate.IsHalfYearly ? "semiannual" : "annual";

    private static Column<Row<PricingInputs>>[] Sourced(
        string name,
        Unit unit,
        Func<PricingInputs, Term> value,
        Func<PricingInputs, InputSource> source,
        string meaning
    ) =>
        [
            NumberColumn<Row<PricingInputs>>.Of(name, unit, r => value(r.Value), meaning),
            new TextColumn<Row<PricingInputs>>(
                $"{name}_source",
                r => Names.Of(source(r.Value)),
                $"Where {name} came from: {Choices.Of<InputSource>()}. A derived input is worked out from other figures, and an assumed one is a setting or a default."
            ),
        ];
}
