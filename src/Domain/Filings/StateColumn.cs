namespace Keepscore.Domain;

/// <summary>The amounts of a state-page row. In snake_case, each is an input column.</summary>
internal enum StateColumn
{
    /// <summary>Direct premiums written.</summary>
    PremiumsWritten,

    /// <summary>Direct premiums earned.</summary>
    PremiumsEarned,

    /// <summary>Dividends paid or credited to policyholders.</summary>
    PolicyholderDividends,

    /// <summary>Direct unearned premium reserve.</summary>
    UnearnedPremiums,

    /// <summary>Direct losses incurred.</summary>
    LossesIncurred,

    /// <summary>Direct losses unpaid.</summary>
    LossesUnpaid,

    /// <summary>Direct defense and cost containment expense incurred.</summary>
    DccIncurred,

    /// <summary>Direct defense and cost containment expense unpaid.</summary>
    DccUnpaid,

    /// <summary>Commission and brokerage expense.</summary>
    Commissions,

    /// <summary>Taxes, licenses and fees.</summary>
    TaxesLicensesFees,
}
