using Keepscore.Compute.Iee;
using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Surplus;

/// <summary>A line that surplus is allocated to, with its IEE allocation if the year has one.</summary>
internal sealed record SurplusLine(LineHistory History, IeeAllocation? Iee)
{
    public LineCode Line => History.Line;

    public LineAccounts Accounts { get; } = History.Closing;

    /// <summary>Whether the line has premium or reserves, and so should have some surplus.</summary>
    public bool IsExposed =>
        Accounts.PremiumsWritten > 0 || Accounts.UnearnedPremiums > 0 || Accounts.LossAndLaeUnpaid > 0;
}
