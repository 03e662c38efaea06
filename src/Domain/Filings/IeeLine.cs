namespace Keepscore.Domain;

/// <summary>One row of the Insurance Expense Exhibit, Part II or Part III, in dollars.</summary>
internal record IeeLine(int Year, LineCode Line, Figures<IeeColumn> Figures)
{
    public SourceRow Source { get; init; }

    public double PremiumsWritten => Figures.OrZero(IeeColumn.PremiumsWritten);

    public double PremiumsEarned => Figures.OrZero(IeeColumn.PremiumsEarned);

    public double PolicyholderDividends => Figures.OrZero(IeeColumn.PolicyholderDividends);

    public double? LossesIncurred => Figures[IeeColumn.LossesIncurred];

    public double DccIncurred => Figures.OrZero(IeeColumn.DccIncurred);

    public double AoIncurred => Figures.OrZero(IeeColumn.AoIncurred);

    public double LossesUnpaid => Figures.OrZero(IeeColumn.LossesUnpaid);

    public double DccUnpaid => Figures.OrZero(IeeColumn.DccUnpaid);

    public double AoUnpaid => Figures.OrZero(IeeColumn.AoUnpaid);

    public double UnearnedPremiums => Figures.OrZero(IeeColumn.UnearnedPremiums);

    public double? AgentsBalances => Figures[IeeColumn.AgentsBalances];

    public double Commissions => Figures.OrZero(IeeColumn.Commissions);

    public double TaxesLicensesFees => Figures.OrZero(IeeColumn.TaxesLicensesFees);

    public double OtherAcquisition => Figures.OrZero(IeeColumn.OtherAcquisition);

    public double GeneralExpenses => Figures.OrZero(IeeColumn.GeneralExpenses);

    public double OtherIncome => Figures.OrZero(IeeColumn.OtherIncome);

    public double CededPremiumsWritten => Figures.OrZero(IeeColumn.CededPremiumsWritten);

    public double? FiledPretaxProfit => Figures[IeeColumn.FiledPretaxProfit];

    public double? FiledGainOnInsuranceFunds => Figures[IeeColumn.FiledGainOnInsuranceFunds];

    public double? FiledProfitOnInsurance => Figures[IeeColumn.FiledProfitOnInsurance];

    public double? FiledGainOnSurplus => Figures[IeeColumn.FiledGainOnSurplus];

    public double? FiledTotalProfit => Figures[IeeColumn.FiledTotalProfit];

    public double? LossAndLaeIncurred => LossesIncurred + DccIncurred + AoIncurred;

    public double LossAndLaeUnpaid => LossesUnpaid + DccUnpaid + AoUnpaid;

    /// <summary>All that is still to be paid, which is what Schedule P and a payout pattern speak of.</summary>
    public double UndiscountedReserves => LossAndLaeUnpaid + Figures.OrZero(IeeColumn.ReserveDiscount);

    public double UnderwritingExpenses => Commissions + TaxesLicensesFees + OtherAcquisition + GeneralExpenses;
}
