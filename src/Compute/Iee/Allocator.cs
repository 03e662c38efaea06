using Keepscore.Transform.Accounts;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Iee;

/// <summary>One year's allocation: each line's in the order of the book, and their total.</summary>
internal sealed record YearAllocation(IReadOnlyList<IeeAllocation> Lines, IeeAllocation Total, double MeanSurplus);

/// <summary>The NAIC's allocation of investment gain to lines, as Feldblum sets it out.</summary>
internal static class Allocator
{
    /// <summary>The allocation of a year that has an IEE and a statement at both ends; otherwise null.</summary>
    public static YearAllocation? Allocate(
        AnnualAccounts? opening,
        AnnualAccounts closing,
        YearRates rates,
        Assumptions assumptions,
        ExplainTarget? focus = null
    )
    {
        if (opening?.Statement is not { } lastStatement || closing.Statement is not { } statement)
        {
            return null;
        }

        var company = new WholeCompany(
            LineAccounts.Total(opening.Year, opening.Lines),
            LineAccounts.Total(closing.Year, closing.Lines),
            lastStatement,
            statement
        );
        var lines = new IeeAllocation[closing.Lines.Count];
        for (int i = 0; i < lines.Length; i++)
        {
            lines[i] = Allocate(
                opening.Lines[i],
                closing.Lines[i],
                null,
                company,
                rates,
                assumptions,
                focus?.On(Topic.IeeAllocation, closing.Year, closing.Lines[i].Line)
            );
        }

        IeeAllocation total = Allocate(
            company.Opening,
            company.Closing,
            lines,
            company,
            rates,
            assumptions,
            focus?.On(Topic.IeeAllocation, closing.Year, LineCode.Total)
        );
        return new(lines, total, Mean(lastStatement.Surplus, statement.Surplus));
    }

    // The total goes through the same steps as a line, but takes its insurance funds from its lines, whose prepaid ratios differ.
    private static IeeAllocation Allocate(
        LineAccounts opening,
        LineAccounts closing,
        IeeAllocation[]? lines,
        WholeCompany company,
        YearRates rates,
        Assumptions assumptions,
        Workings? work
    )
    {
        var (_, _, lastStatement, statement) = company;
        work.Given(lastStatement);
        work.Given(statement);
        work.Given(rates);
        work.Given(assumptions);
        work?.Context = "over all lines";
        Funds allLines = Funds.Of(company.Opening, company.Closing, work);
        work?.Context = null;
        work.Let(out double totalSurplusBase, allLines.SurplusBase, "Feldblum, data item 7, over all lines");
        work.Let(out double totalHeldFunds, allLines.HeldFunds, "Feldblum, data item 10, over all lines");
        work.Let(out double meanSurplus, Mean(lastStatement.Surplus, statement.Surplus), "Feldblum, data item 6");
        work.Let(
            out double statutoryGain,
            statement.NetInvestmentIncome + statement.RealizedGains + statement.CapitalGainsTax,
            "Feldblum, data item 9"
        );
        work.Let(
            out double investmentGain,
            assumptions.Gain == GainBasis.WithUnrealized ? statutoryGain + statement.UnrealizedGains : statutoryGain,
            "Feldblum, section 5"
        );
        work.Let(
            out double? investmentGainRatio,
            assumptions.Gain == GainBasis.RiskFree
                ? rates.AverageYield
                : Ratio(investmentGain, totalHeldFunds + meanSurplus),
            "Feldblum, step B"
        );

        var (surplusBase, heldFunds, meanUnearnedPremiums) = Funds.Of(opening, closing, work);
        work.Let(out double? surplusShare, Ratio(surplusBase, totalSurplusBase), "Feldblum, step A");
        work.Let(out double? meanAllocatedSurplus, meanSurplus * surplusShare, "Feldblum, step A");
        double insuranceFunds;
        if (lines is null)
        {
            work.Let(
                out double prepaidRatio,
                RatioOrZero(closing.PrepaidExpenses, closing.PremiumsWritten),
                "Feldblum, data item 3"
            );
            work.Let(out insuranceFunds, heldFunds - (meanUnearnedPremiums * prepaidRatio), "Feldblum, step C");
        }
        else
        {
            insuranceFunds = lines.Sum(static line => line.InsuranceFunds);
            work?.SumOfLines(
                nameof(insuranceFunds),
                insuranceFunds,
                lines.Select(static line => (line.Line, (double?)line.InsuranceFunds)),
                opening,
                closing
            );
        }

        work.Let(out double? gainOnInsuranceFunds, investmentGainRatio * insuranceFunds, "Feldblum, column 18");
        work.Let(
            out double? gainOnSurplus,
            (investmentGainRatio * (heldFunds + meanAllocatedSurplus)) - gainOnInsuranceFunds,
            "Feldblum, column 20"
        );

        var (underwritingProfit, pretaxProfit, lossRatio, expenseRatio, combinedRatio) = TradeResult.Of(closing, work);
        work.Let(out double premiumsWritten, closing.PremiumsWritten, "Feldblum, column 1");
        work.Let(out double premiumsEarned, closing.PremiumsEarned, "Feldblum, column 2");
        work.Let(out double? profitOnInsurance, pretaxProfit + gainOnInsuranceFunds, "Feldblum, column 19");
        work.Let(out double? totalProfit, profitOnInsurance + gainOnSurplus, "Feldblum, column 21");
        work.Let(out double? returnOnSurplus, Ratio(totalProfit, meanAllocatedSurplus), "Kneuer 2");
        work.Let(out double? operatingMargin, Ratio(profitOnInsurance, premiumsEarned), "Kneuer 23");
        return new()
        {
            Line = closing.Line,
            PremiumsWritten = premiumsWritten,
            PremiumsEarned = premiumsEarned,
            HeldFunds = heldFunds,
            SurplusShare = surplusShare,
            MeanAllocatedSurplus = meanAllocatedSurplus,
            InvestmentGainRatio = investmentGainRatio,
            InsuranceFunds = insuranceFunds,
            UnderwritingProfit = underwritingProfit,
            PretaxProfit = pretaxProfit,
            GainOnInsuranceFunds = gainOnInsuranceFunds,
            ProfitOnInsurance = profitOnInsurance,
            GainOnSurplus = gainOnSurplus,
            TotalProfit = totalProfit,
            ReturnOnSurplus = returnOnSurplus,
            LossRatio = lossRatio,
            ExpenseRatio = expenseRatio,
            CombinedRatio = combinedRatio,
            OperatingMargin = operatingMargin,
        };
    }

    private sealed record WholeCompany(
        LineAccounts Opening,
        LineAccounts Closing,
        Statement LastStatement,
        Statement Statement
    );

    private readonly record struct Funds(double SurplusBase, double HeldFunds, double MeanUnearnedPremiums)
    {
        public static Funds Of(LineAccounts opening, LineAccounts closing, Workings? work)
        {
            var (meanLossReserves, meanUnearnedPremiums, meanAgentsBalances, meanCededPremiumsPayable, _, _) =
                LineBalances.Of(opening, closing, work);
            work.Let(
                out double surplusBase,
                meanLossReserves + meanUnearnedPremiums + closing.PremiumsEarned,
                "Feldblum, step A"
            );
            work.Let(
                out double heldFunds,
                meanLossReserves + meanUnearnedPremiums + meanCededPremiumsPayable - meanAgentsBalances,
                "Feldblum, step B"
            );
            return new(surplusBase, heldFunds, meanUnearnedPremiums);
        }
    }
}
