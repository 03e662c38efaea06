namespace Keepscore.Compute.Library;

/// <summary>One line's row of the Insurance Expense Exhibit, Part II, in dollars.</summary>
public sealed class IeeFigures
{
    /// <summary>The statement year.</summary>
    public required int Year { get; init; }

    /// <summary>The NAIC line code, such as 17.1.</summary>
    public required string Line { get; init; }

    /// <summary>Premiums written.</summary>
    public required double PremiumsWritten { get; init; }

    /// <summary>Premiums earned.</summary>
    public required double PremiumsEarned { get; init; }

    /// <summary>Losses unpaid at year-end.</summary>
    public required double LossesUnpaid { get; init; }

    /// <summary>Unearned premium at year-end.</summary>
    public required double UnearnedPremiums { get; init; }

    /// <summary>Losses incurred in the calendar year. Without them there is no profit.</summary>
    public double? LossesIncurred { get; init; }

    /// <summary>Agents' balances at year-end. Without them, the line takes a share of the statement's.</summary>
    public double? AgentsBalances { get; init; }

    /// <summary>Dividends to policyholders.</summary>
    public double PolicyholderDividends { get; init; }

    /// <summary>Defense and cost containment expense incurred.</summary>
    public double DccIncurred { get; init; }

    /// <summary>Adjusting and other expense incurred.</summary>
    public double AoIncurred { get; init; }

    /// <summary>Defense and cost containment expense unpaid.</summary>
    public double DccUnpaid { get; init; }

    /// <summary>Adjusting and other expense unpaid.</summary>
    public double AoUnpaid { get; init; }

    /// <summary>Commission and brokerage expense.</summary>
    public double Commissions { get; init; }

    /// <summary>Taxes, licenses and fees.</summary>
    public double TaxesLicensesFees { get; init; }

    /// <summary>Other acquisition expense.</summary>
    public double OtherAcquisition { get; init; }

    /// <summary>General expenses.</summary>
    public double GeneralExpenses { get; init; }

    /// <summary>Other income less other expenses.</summary>
    public double OtherIncome { get; init; }

    /// <summary>Premiums ceded to reinsurers.</summary>
    public double CededPremiumsWritten { get; init; }
}
