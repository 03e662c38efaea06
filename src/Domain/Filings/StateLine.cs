namespace Keepscore.Domain;

/// <summary>One line of direct business on one state's page, in dollars. The state is a postal code.</summary>
internal sealed record StateLine(int Year, string State, LineCode Line, Figures<StateColumn> Figures)
{
    public SourceRow Source { get; init; }

    public double? PremiumsWritten => Figures[StateColumn.PremiumsWritten];

    public double PremiumsEarned => Figures.OrZero(StateColumn.PremiumsEarned);

    public double? PolicyholderDividends => Figures[StateColumn.PolicyholderDividends];

    public double? UnearnedPremiums => Figures[StateColumn.UnearnedPremiums];

    public double LossesIncurred => Figures.OrZero(StateColumn.LossesIncurred);

    public double? LossesUnpaid => Figures[StateColumn.LossesUnpaid];

    public double? DccIncurred => Figures[StateColumn.DccIncurred];

    public double? DccUnpaid => Figures[StateColumn.DccUnpaid];

    public double? Commissions => Figures[StateColumn.Commissions];

    public double? TaxesLicensesFees => Figures[StateColumn.TaxesLicensesFees];
}
