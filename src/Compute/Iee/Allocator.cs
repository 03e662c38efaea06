using Keepscore.Transform.Accounts;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Iee;

/// <summary>The NAIC's allocation of investment gain to lines, as Feldblum sets it out.</summary>
internal static class Allocator
{
    /// <summary>Each line's allocation and the total's; none unless there is an IEE and a statement at both ends.</summary>
    public static List<IeeAllocation> Allocate(AccountsHistory history, YearRates rates, Assumptions assumptions)
    {
        if (history.Opening?.Statement is not { } lastStatement || history.Closing.Statement is not { } statement)
        {
            return [];
        }

        using var allLines = Tracing.At(history.Year, LineCode.Total);
        var total = new LineBalances(
            LineAccounts.Total(history.Opening.Year, history.Opening.Lines),
            LineAccounts.Total(history.Year, history.Closing.Lines)
        );
        var totalFunds = Funds.Of(total);
        var company = WholeCompany.Of(lastStatement.Traced, statement.Traced, totalFunds, rates, assumptions);

        var allocations = new List<IeeAllocation>(history.Closing.Lines.Length + 1);
        foreach (LineHistory line in LineHistory.Of(history))
        {
            using var place = Tracing.At(history.Year, line.Line);
            var funds = Funds.Of(new(line.Opening!, line.Closing));
            allocations.Add(Allocate(line.Closing, funds, InsuranceFunds(line.Closing.Traced, funds), company));
        }

        // The lines' prepaid ratios differ, so the total takes its insurance funds from them.
        Term insuranceFunds = SumOf(allocations, line => line.InsuranceFunds)
            .Named("insurance_funds", "the sum of the lines");
        allocations.Add(Allocate(total.Closing, totalFunds, insuranceFunds, company));
        return allocations;
    }

    private static Term GainRatio(TracedStatement statement, Term investable, YearRates rates, Assumptions assumptions)
    {
        Term gainRatio = assumptions.Gain switch
        {
            GainBasis.Statutory => Ratio(statement.StatutoryGain, investable),
            GainBasis.WithUnrealized => Ratio(statement.StatutoryGain + statement.UnrealizedGains, investable),
            GainBasis.RiskFree => rates.AverageYield,
        };
        return gainRatio.Since(Given.Choice(nameof(Assumptions.Gain), assumptions.Gain));
    }

    private static Term InsuranceFunds(TracedLine line, Funds funds)
    {
        Term prepaidRatio = RatioOrZero(line.PrepaidExpenses, line.PremiumsWritten)
            .Named("prepaid_ratio", "Feldblum, data item 3");
        return (funds.Held - (funds.MeanUnearnedPremiums * prepaidRatio)).Named("insurance_funds", "Feldblum, step C");
    }

    private static IeeAllocation Allocate(LineAccounts closing, Funds funds, Term insuranceFunds, WholeCompany company)
    {
        var trade = TradeResult.Of(closing);
        Term premiumsEarned = closing.Traced.PremiumsEarned;
        Term surplusShare = Ratio(funds.SurplusBase, company.SurplusBase).Named("surplus_share", "Feldblum, step A");
        Term surplus = (company.MeanSurplus * surplusShare).Named("mean_allocated_surplus", "Feldblum, step A");

        Term gainOnFunds = company.GainRatio * insuranceFunds;
        gainOnFunds = gainOnFunds.Named("gain_on_insurance_funds", "Feldblum, column 18");
        Term profitOnInsurance = (trade.PretaxProfit + gainOnFunds).Named("profit_on_insurance", "Feldblum, column 19");
        Term gainOnSurplus = (company.GainRatio * (funds.Held + surplus)) - gainOnFunds;
        gainOnSurplus = gainOnSurplus.Named("gain_on_surplus", "Feldblum, column 20");
        Term totalProfit = (profitOnInsurance + gainOnSurplus).Named("total_profit", "Feldblum, column 21");

        return new()
        {
            Line = closing.Line,
            PremiumsWritten = closing.Traced.PremiumsWritten,
            PremiumsEarned = premiumsEarned,
            Trade = trade,
            HeldFunds = funds.Held,
            EntityMeanSurplus = company.MeanSurplus,
            SurplusBase = funds.SurplusBase,
            SurplusShare = surplusShare,
            MeanAllocatedSurplus = surplus,
            InvestmentGainRatio = company.GainRatio,
            InsuranceFunds = insuranceFunds,
            GainOnInsuranceFunds = gainOnFunds,
            ProfitOnInsurance = profitOnInsurance,
            GainOnSurplus = gainOnSurplus,
            TotalProfit = totalProfit,
            ReturnOnSurplus = Ratio(totalProfit, surplus).Named("return_on_surplus", "Kneuer 2"),
            OperatingMargin = Ratio(profitOnInsurance, premiumsEarned).Named("operating_margin", "Kneuer 23"),
        };
    }

    private sealed record WholeCompany(Term SurplusBase, Term MeanSurplus, Term GainRatio)
    {
        public static WholeCompany Of(
            TracedStatement lastStatement,
            TracedStatement statement,
            Funds funds,
            YearRates rates,
            Assumptions assumptions
        )
        {
            using var place = Tracing.At(rates.Year, null);
            Term meanSurplus = Mean(lastStatement.Surplus, statement.Surplus)
                .Named("mean_surplus", "Feldblum, data item 6");
            Term gainRatio = Allocator.GainRatio(statement, funds.Held + meanSurplus, rates, assumptions);
            return new(
                funds.SurplusBase,
                meanSurplus,
                gainRatio.Named("investment_gain_ratio", "Feldblum, step B and section 5")
            );
        }
    }

    private readonly record struct Funds(Term SurplusBase, Term Held, Term MeanUnearnedPremiums)
    {
        public static Funds Of(LineBalances balances)
        {
            Term unearned = balances.MeanUnearnedPremiums;
            Term reserves = balances.MeanLossReserves + unearned;
            Term surplusBase = reserves + balances.Closing.Traced.PremiumsEarned;
            Term held = reserves + balances.MeanCededPremiumsPayable - balances.MeanAgentsBalances;
            return new(
                surplusBase.Named("surplus_base", "Feldblum, step A"),
                held.Named("held_funds", "Feldblum, step B"),
                unearned
            );
        }
    }
}
