using static Keepscore.Compute.Pricing.ModelConditions;

namespace Keepscore.Compute.Pricing;

/// <summary>One line of a summary exhibit.</summary>
/// <param name="IsRatio">Whether it is a share or a rate, and no amount of money.</param>
internal sealed record ExhibitItem(string Name, Term Value, bool IsRatio = false);

/// <summary>Robbin's summary exhibits: the terms that each of his seven models balances, at any premium.</summary>
internal sealed class SummaryExhibits(Policy plain, double premium)
{
    private readonly PolicyTerms _terms = new(new(plain));

    private TracedPolicy Policy => _terms.Traced;

    private Valuation At => Valuation.Of(_terms, premium, keepFlows: true);

    private double ToYearEnd => 1 + plain.NewMoneyYield;

    /// <summary>None for Clifford's rule, which is not Robbin's.</summary>
    public ExhibitItem[] Of(ProfitModel model) =>
        model switch
        {
            ProfitModel.CalendarYearOffset => CalendarYearOffset(),
            ProfitModel.PresentValueOffset => PresentValueOffset(),
            ProfitModel.CalendarYearRoe => CalendarYearRoe(),
            ProfitModel.PviPve => PviPve(),
            ProfitModel.PvCashFlow => PvCashFlow(),
            ProfitModel.RiskAdjustedDcf => RiskAdjustedDcf(),
            ProfitModel.Irr => Irr(),
            ProfitModel.Clifford => [],
        };

    private static ExhibitItem Share(string name, Term value) => new(name, value, IsRatio: true);

    private ExhibitItem Return(ProfitModel model) =>
        Share("return_on_equity", AchievedReturn(model, Policy, At) ?? Term.Unknown);

    // Exhibit 2, and formula III.1.
    private ExhibitItem[] CalendarYearOffset()
    {
        Term funds = SuppliedFunds(Policy, premium) / premium;
        return
        [
            Share("unearned_to_earned", Policy.UnearnedToEarned),
            Share("prepaid_expense_ratio", Policy.PrepaidExpenseRatio),
            Share("receivable_to_earned", Policy.ReceivableToEarned),
            Share("loss_ratio", LossAt(plain.PermissibleLossRatio, Policy, premium) / premium),
            Share("reserves_to_incurred", Policy.ReservesToIncurred),
            Share("supplied_funds_ratio", funds),
            Share("portfolio_yield_after_tax", Policy.PortfolioYield),
            .. Offset(Policy.PortfolioYield * funds),
        ];
    }

    // Exhibit 3, and formula IV.2.
    private ExhibitItem[] PresentValueOffset()
    {
        Term lossRatio = LossAt(plain.OffsetLossRatio ?? plain.PermissibleLossRatio, Policy, premium) / premium;
        return
        [
            Share("reference_loss_value", _terms.ReferenceLossValue),
            Share("loss_value", _terms.LossValue),
            Share("loss_ratio", lossRatio),
            .. Offset(lossRatio * (_terms.ReferenceLossValue - _terms.LossValue)),
        ];
    }

    private ExhibitItem[] Offset(Term offset) =>
        [
            Share("investment_offset", offset),
            Share("traditional_provision", Policy.TraditionalProvision),
            Share("provision", Policy.TraditionalProvision - offset),
        ];

    // Exhibit 4, and formula V.4.
    private ExhibitItem[] CalendarYearRoe()
    {
        Term underwriting = UnderwritingProfit(Policy, premium);
        Term income = CalendarYearIncome(Policy, premium);
        return
        [
            new("underwriting_profit", underwriting),
            new("tax_on_underwriting", Policy.TaxRate * underwriting),
            new("supplied_funds", SuppliedFunds(Policy, premium)),
            new("surplus", premium / Policy.PremiumToSurplus),
            new("investment_income_after_tax", income - ((1 - Policy.TaxRate) * underwriting)),
            new("total_income", income),
            new("equity", Equity(Policy, premium)),
            Return(ProfitModel.CalendarYearRoe),
        ];
    }

    // Exhibit 5A: the GAAP items at the end of the first year.
    private ExhibitItem[] PviPve()
    {
        IReadOnlyList<PolicyQuarter> quarters = ProfitModels.Statements(plain, premium);
        double discount = PolicyTerms.QuarterlyDiscount(plain.NewMoneyYield);
        double Value(Func<PolicyQuarter, double> item) =>
            ToYearEnd * PolicyTerms.PresentValue([.. quarters.Select(item)], discount);
        return
        [
            new("earned_premium", Value(quarter => quarter.PremiumEarned)),
            new("incurred_loss", Value(quarter => quarter.LossIncurred)),
            new("incurred_expense", Value(quarter => quarter.GaapExpense)),
            new("investment_income", Value(quarter => quarter.InvestmentIncome)),
            new("income_tax", Value(quarter => quarter.IncomeTax)),
            new("total_income", Value(quarter => quarter.GaapIncome)),
            new("annualized_equity", At.AnnualizedEquity),
            Return(ProfitModel.PviPve),
        ];
    }

    // Exhibit 6A: cash flows at inception, and the changes in equity at the target return.
    private ExhibitItem[] PvCashFlow()
    {
        Valuation at = At;
        Term total = TotalCashFlow(Policy, at);
        return
        [
            new("premium", at.PvPremium),
            new("loss", at.PvLoss),
            new("expense", at.PvExpense),
            new("income_on_surplus", at.PvSurplusIncome),
            new("income_tax", at.PvPremium - at.PvLoss - at.PvExpense + at.PvSurplusIncome - total),
            new("total_cash_flow", total),
            new("changes_in_equity", Policy.EquityToSurplus * at.PvSurplusChangesAtTarget),
        ];
    }

    // Exhibit 7A: cash flows at the end of the first year, with losses at the risk-adjusted rate.
    private ExhibitItem[] RiskAdjustedDcf()
    {
        Valuation at = At;
        Term collected = ToYearEnd * at.PvPremium;
        Term loss = ToYearEnd * Policy.Loss * _terms.RiskAdjustedLossValue;
        Term expense = ToYearEnd * at.PvExpense;
        Term onUnderwriting = Policy.TaxRate * (collected - loss - expense + (ToYearEnd * at.PvTaxAdjustment));
        Term onSurplus = Policy.TaxRate * ToYearEnd * at.PvSurplusIncome;
        return
        [
            new("premium", collected),
            new("loss", loss),
            new("expense", expense),
            new("tax_on_underwriting", onUnderwriting),
            new("tax_on_surplus_income", onSurplus),
            new("total_cost", loss + expense + onUnderwriting + onSurplus),
        ];
    }

    // Formula IX.2, at inception and at the target return.
    private ExhibitItem[] Irr()
    {
        Valuation at = At;
        return
        [
            new("statutory_income", at.PvEquityFlowsAtTarget + at.PvSurplusChangesAtTarget),
            new("changes_in_surplus", at.PvSurplusChangesAtTarget),
            new("equity_flows", at.PvEquityFlowsAtTarget),
            Return(ProfitModel.Irr),
        ];
    }
}
