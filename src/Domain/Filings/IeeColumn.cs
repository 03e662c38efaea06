namespace Keepscore.Domain;

/// <summary>The amounts of an Insurance Expense Exhibit row. In snake_case, each is an input column.</summary>
internal enum IeeColumn
{
    /// <summary>Premiums written.</summary>
    PremiumsWritten,

    /// <summary>Premiums earned.</summary>
    PremiumsEarned,

    /// <summary>Dividends to policyholders.</summary>
    PolicyholderDividends,

    /// <summary>Losses incurred in the calendar year.</summary>
    LossesIncurred,

    /// <summary>Defense and cost containment (allocated) expense incurred.</summary>
    DccIncurred,

    /// <summary>Adjusting and other (unallocated) expense incurred.</summary>
    AoIncurred,

    /// <summary>Losses unpaid at year-end.</summary>
    LossesUnpaid,

    /// <summary>Defense and cost containment expense unpaid.</summary>
    DccUnpaid,

    /// <summary>Adjusting and other expense unpaid.</summary>
    AoUnpaid,

    /// <summary>Unearned premium reserve.</summary>
    UnearnedPremiums,

    /// <summary>Agents' balances.</summary>
    AgentsBalances,

    /// <summary>Commission and brokerage expense.</summary>
    Commissions,

    /// <summary>Taxes, licenses and fees.</summary>
    TaxesLicensesFees,

    /// <summary>Other acquisition, field supervision and collection expense.</summary>
    OtherAcquisition,

    /// <summary>General expenses.</summary>
    GeneralExpenses,

    /// <summary>Other income less other expenses.</summary>
    OtherIncome,

    /// <summary>Premiums ceded to reinsurers.</summary>
    CededPremiumsWritten,

    /// <summary>The company's own pre-tax profit, excluding all investment gain.</summary>
    FiledPretaxProfit,

    /// <summary>The company's own investment gain on funds attributable to insurance transactions.</summary>
    FiledGainOnInsuranceFunds,

    /// <summary>The company's own investment gain attributable to capital and surplus.</summary>
    FiledGainOnSurplus,

    /// <summary>The company's own total profit.</summary>
    FiledTotalProfit,

    /// <summary>The discount, tabular or not, that the unpaid losses and DCC are net of. Schedule P's triangles are gross of it.</summary>
    ReserveDiscount,

    /// <summary>The company's own profit excluding the investment gain attributable to capital and surplus.</summary>
    FiledProfitOnInsurance,
}
