using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Eva;

/// <summary>The underwriting expenses of a year's earned premium.</summary>
internal static class EarnedExpenses
{
    /// <summary>In a first year, the closing rate serves.</summary>
    public static Term Of(LineHistory history)
    {
        TracedLine line = history.Closing.Traced;
        Term closing = history.ClosingPrepaid;
        Term rise = history.Opening is not null
            ? closing - history.OpeningPrepaid
            : RatioOrZero(closing, line.UnearnedPremiums) * (line.PremiumsWritten - line.PremiumsEarned);
        return (line.UnderwritingExpenses - rise).Named("earned_expenses", "after Woll 36");
    }
}
