using Keepscore.Compute.Iee;
using Keepscore.Transform.Rates;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>
/// What the actual portfolio earned beyond the risk-free result on insurance funds, and on equity funds (Woll 4).
/// </summary>
internal static class ActualPortfolio
{
    private const string Appraisal = "Woll, Appraising investment performance";

    /// <param name="sheets">In the order of the year's lines.</param>
    public static void Account(EntityYear year, IReadOnlyList<EvaSheet> sheets, ByLine<IeeAllocation> iee)
    {
        IeeAllocation allLines = iee[LineCode.Total]!;
        TracedStatement lastStatement = year.History!.Opening!.Statement!.Traced;
        TracedStatement statement = year.History.Closing.Statement!.Traced;
        Term actualGain = YearRates
            .AfterTax(statement.StatutoryGain + statement.UnrealizedGains, year.Rates.TaxRate)
            .Named("actual_gain", Appraisal);
        Term meanAssets = Mean(lastStatement.InvestedAssets, statement.InvestedAssets)
            .Or(allLines.HeldFunds + allLines.EntityMeanSurplus)
            .Named("mean_invested_assets", Appraisal);
        Term actualReturn = Ratio(actualGain, meanAssets).Named("actual_return", Appraisal);
        Term bondGain = YearRates
            .AfterTax(BondsAboveBook(statement) - BondsAboveBook(lastStatement), year.Rates.TaxRate)
            .Named("unbooked_gain_on_bonds", Appraisal);
        Term insuranceFunds = SumOf(sheets, MeanFunds).Named("mean_eva_funds", "the sum of the lines");
        Term gainOnEquity = (actualGain - (actualReturn * insuranceFunds)).Named("gain_on_equity_funds", "Woll 4");

        foreach (var (line, eva) in year.Lines.Zip(sheets))
        {
            using var place = Tracing.At(year.Year, line.Line);
            eva.Put(InvestmentSpread, (actualReturn * MeanFunds(eva)) - eva[InvestmentIncome], Appraisal);
            eva.Put(SpreadAtBook, eva[InvestmentSpread] + eva[RateChangeGain], Appraisal);
            eva.Put(SpreadAtMarket, eva[InvestmentSpread] + (Ratio(bondGain, meanAssets) * MeanFunds(eva)), Appraisal);
            eva.Put(EquityProfit, gainOnEquity * iee[line.Line]!.SurplusShare, "Woll 4");

            // The interest in the insurance profit is after tax already, so the tax that Woll charges on it is given back.
            Term taxedTwice = year.Rates.TaxRate * (eva[LossInterest] + eva[RateChangeGain]);
            Term insurance = eva[InsuranceProfit] + taxedTwice.Named("second_tax_on_interest", "Woll 61 and 62");
            eva.Put(TotalProfit, insurance + eva[InvestmentSpread] + eva[EquityProfit], "Woll 4");
        }
    }

    private static Term BondsAboveBook(TracedStatement statement) =>
        statement[StatementColumn.BondsFairValue] - statement[StatementColumn.BondsCarryingValue];

    private static Term MeanFunds(EvaSheet eva) => Mean(eva[OpeningEvaFunds], eva[EvaFunds]);
}
