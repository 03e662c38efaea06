using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Eva;

/// <summary>The expenses that statutory accounting has charged for premium that is not yet earned.</summary>
internal static class PrepaidExpenses
{
    private const string Source = "after Woll 24 to 29";

    public static Term Of(TracedLine line)
    {
        using var place = Tracing.At(line.Year, line.Line);
        Term written = line.PremiumsWritten;

        // Contingent commissions are booked as the premium is earned, and what is payable stands for the year's.
        Term contingent = Clamp(line.ContingentCommissionsPayable, 0, Max(0, line.Commissions));
        Term acquisition = RatioOrZero(
            line.Commissions - contingent + line.TaxesLicensesFees + line.OtherAcquisition,
            written
        );

        // Half of general expense goes with writing the premium, and half with earning it.
        Term general = RatioOrZero(line.GeneralExpenses, written + line.PremiumsEarned);
        Term rate = Clamp(acquisition + general, -1, 1).Named("prepaid_rate", Source);
        return (line.UnearnedPremiums * rate).Named("prepaid_expenses", Source);
    }

    /// <summary>The underwriting expenses of the year's earned premium. In a first year, the closing rate serves.</summary>
    public static Term EarnedExpenses(LineHistory history)
    {
        TracedLine line = history.Closing.Traced;
        Term closing = Of(line);
        Term rise = history.Opening is { } opening
            ? closing - Of(opening.Traced)
            : RatioOrZero(closing, line.UnearnedPremiums) * (line.PremiumsWritten - line.PremiumsEarned);
        return (line.UnderwritingExpenses - rise).Named("earned_expenses", "after Woll 36");
    }
}
