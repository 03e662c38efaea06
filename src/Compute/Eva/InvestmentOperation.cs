using Keepscore.Compute.Iee;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Rates;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>What the actual portfolio earned beyond the risk-free result on insurance funds, and on equity funds (Woll 4).</summary>
internal static class InvestmentOperation
{
    public static void Account(EvaSheet[] lines, AccountsHistory history, YearAllocation allocation, YearRates rates)
    {
        var (lastStatement, statement) = (history.Opening!.Statement!, history.Closing.Statement!);
        double meanEvaFundsOfAllLines = lines.Sum(eva => Mean(eva[OpeningEvaFunds], eva[EvaFunds]));
        double investableFunds = allocation.Total.HeldFunds + allocation.MeanSurplus;
        for (int i = 0; i < lines.Length; i++)
        {
            EvaSheet eva = lines[i];
            Workings? work = eva.Work;
            double? surplusShare = allocation.Lines[i].SurplusShare;
            work.Given(lastStatement);
            work.Given(statement);
            work.Given(meanEvaFundsOfAllLines);
            work?.RestsOn(history.Opening, history.Closing);
            work.Given(investableFunds);
            work?.RestsOn(history.Opening, history.Closing);
            work.Given(surplusShare);
            work?.RestsOn(history.Opening, history.Closing);
            work.Let(
                out double actualGain,
                (
                    statement.NetInvestmentIncome
                    + statement.RealizedGains
                    + statement.CapitalGainsTax
                    + statement.UnrealizedGains
                ) * (1 - rates.TaxRate),
                "Woll, Appraising investment performance"
            );
            work.Let(
                out double? actualReturn,
                Ratio(actualGain, (lastStatement.InvestedAssets + statement.InvestedAssets) / 2 ?? investableFunds),
                "Woll, Appraising investment performance"
            );
            eva.Put(
                InvestmentSpread,
                (actualReturn * Mean(eva[OpeningEvaFunds], eva[EvaFunds])) - eva[InvestmentIncome],
                "Woll, Appraising investment performance"
            );
            eva.Put(EquityProfit, (actualGain - (actualReturn * meanEvaFundsOfAllLines)) * surplusShare, "Woll 4");
            eva.Put(TotalProfit, eva[InsuranceProfit] + eva[InvestmentSpread] + eva[EquityProfit], "Woll 4");
        }
    }
}
