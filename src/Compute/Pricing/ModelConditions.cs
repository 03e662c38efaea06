namespace Keepscore.Compute.Pricing;

/// <summary>
/// Each model's condition, as the excess of what a premium earns over what the model asks of it.
/// The excess is linear in the premium, and zero at the model's own.
/// </summary>
internal static class ModelConditions
{
    public static double Excess(ProfitModel model, PolicyTerms terms, in Valuation at, Workings? work)
    {
        Policy policy = terms.Policy;
        work.Given(at);
        double excess;
        switch (model)
        {
            case ProfitModel.CalendarYearOffset:
            {
                var (underwritingProfit, suppliedFunds) = CalendarYear(policy, at, work);
                work.Let(
                    out excess,
                    underwritingProfit
                        - (policy.TraditionalProvision * at.Premium)
                        + (terms.PortfolioYield * suppliedFunds),
                    "Robbin III.2"
                );
                break;
            }

            case ProfitModel.PresentValueOffset:
            {
                var (underwritingProfit, _) = CalendarYear(policy, at, work);
                work.Let(
                    out double offsetLoss,
                    (policy.OffsetLossRatio ?? policy.PermissibleLossRatio) * at.Premium ?? policy.Loss,
                    "Robbin IV.2"
                );
                work.Let(
                    out excess,
                    underwritingProfit
                        - (policy.TraditionalProvision * at.Premium)
                        + (offsetLoss * (terms.ReferenceLossValue - terms.LossValue)),
                    "Robbin IV.3"
                );
                break;
            }

            case ProfitModel.CalendarYearRoe:
            {
                var (income, equity) = CalendarYearReturn(terms, at, work);
                work.Let(out excess, income - (terms.TargetReturn * equity), "Robbin V.4");
                break;
            }

            case ProfitModel.PviPve:
                work.Let(
                    out excess,
                    ((1 + policy.NewMoneyYield) * at.PvGaapIncome) - (terms.TargetReturn * at.AnnualizedEquity),
                    "Robbin VI.7"
                );
                break;

            case ProfitModel.PvCashFlow:
            {
                double pvTotalCashFlow = TotalCashFlow(policy, at, work);
                work.Let(
                    out excess,
                    pvTotalCashFlow - (policy.EquityToSurplus * at.PvSurplusChangesAtTarget),
                    "Robbin VII.1"
                );
                break;
            }

            case ProfitModel.RiskAdjustedDcf:
                work.Let(
                    out double pvUnderwriting,
                    at.PvPremium - (policy.Loss * terms.RiskAdjustedLossValue) - at.PvExpense,
                    "Robbin VIII.1"
                );
                work.Let(
                    out excess,
                    pvUnderwriting - (policy.TaxRate * (pvUnderwriting + at.PvSurplusIncome + at.PvTaxAdjustment)),
                    "Robbin VIII.1"
                );
                break;

            case ProfitModel.Irr:
                work.Let(out excess, at.PvEquityFlowsAtTarget, "Robbin IX.1 and IX.2");
                break;

            default:
            {
                var (underwritingProfit, suppliedFunds) = CalendarYear(policy, at, work);
                work.Let(
                    out excess,
                    ((1 - policy.TaxRate) * underwritingProfit)
                        + (terms.PortfolioYield * suppliedFunds)
                        - (policy.CliffordReturn * at.Premium),
                    "Clifford, in Kneuer"
                );
                break;
            }
        }

        return excess;
    }

    /// <summary>The return on equity at a premium, in the models that have one.</summary>
    public static double? AchievedReturn(
        ProfitModel model,
        PolicyTerms terms,
        in Valuation at,
        double[] equityFlows,
        double[] surplusChanges,
        Workings? work
    )
    {
        Policy policy = terms.Policy;
        work.Given(at);
        double? achievedReturn;
        switch (model)
        {
            case ProfitModel.CalendarYearRoe:
                var (income, equity) = CalendarYearReturn(terms, at, work);
                work.Let(out achievedReturn, Ratio(income, equity), "Robbin V.1");
                break;

            case ProfitModel.PviPve:
                work.Let(
                    out achievedReturn,
                    Ratio((1 + policy.NewMoneyYield) * at.PvGaapIncome, at.AnnualizedEquity),
                    "Robbin VI.7"
                );
                break;

            case ProfitModel.PvCashFlow:
                double pvTotalCashFlow = TotalCashFlow(policy, at, work);
                work.Given(surplusChanges);
                work?.RestsOn(at);
                work.Let(
                    out achievedReturn,
                    InternalRate.OnEquity(pvTotalCashFlow, policy.EquityToSurplus, surplusChanges),
                    "Robbin VII.1"
                );
                break;

            case ProfitModel.Irr:
                work.Given(equityFlows);
                work?.RestsOn(at);
                work.Let(out achievedReturn, InternalRate.OfQuarters(equityFlows), "Robbin IX.1");
                break;

            default:
                work.Let(out achievedReturn, null, "this model measures no return on equity");
                break;
        }

        return achievedReturn;
    }

    private static (double UnderwritingProfit, double SuppliedFunds) CalendarYear(
        Policy policy,
        in Valuation at,
        Workings? work
    )
    {
        work.Let(
            out double underwritingProfit,
            (at.Premium * (1 - policy.VariableExpenseRatio)) - policy.Loss - policy.FixedExpense,
            "Robbin II.2"
        );
        work.Let(
            out double permissibleLoss,
            policy.PermissibleLossRatio * at.Premium ?? policy.Loss,
            "Robbin, chapter III"
        );
        work.Let(
            out double suppliedFunds,
            (((policy.UnearnedToEarned * (1 - policy.PrepaidExpenseRatio)) - policy.ReceivableToEarned) * at.Premium)
                + (permissibleLoss * policy.ReservesToIncurred),
            "Robbin III.1"
        );
        return (underwritingProfit, suppliedFunds);
    }

    private static (double Income, double Equity) CalendarYearReturn(PolicyTerms terms, in Valuation at, Workings? work)
    {
        Policy policy = terms.Policy;
        var (underwritingProfit, suppliedFunds) = CalendarYear(policy, at, work);
        work.Let(out double surplus, at.Premium / policy.PremiumToSurplus, "Robbin, Exhibit 4");
        work.Let(
            out double income,
            ((1 - policy.TaxRate) * underwritingProfit) + (terms.PortfolioYield * (suppliedFunds + surplus)),
            "Robbin V.2 and V.3"
        );
        work.Let(out double equity, surplus * policy.EquityToSurplus, "Robbin, Exhibit 4");
        return (income, equity);
    }

    private static double TotalCashFlow(Policy policy, in Valuation at, Workings? work)
    {
        work.Let(
            out double pvTotalCashFlow,
            ((1 - policy.TaxRate) * (at.PvPremium - at.PvLoss - at.PvExpense + at.PvSurplusIncome))
                - (policy.TaxRate * at.PvTaxAdjustment),
            "Robbin VII.2"
        );
        return pvTotalCashFlow;
    }
}
