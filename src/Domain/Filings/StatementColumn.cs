namespace Keepscore.Domain;

/// <summary>The annual statement's company-wide amounts. In snake_case, each is an input column.</summary>
internal enum StatementColumn
{
    /// <summary>Surplus as regards policyholders at year-end.</summary>
    Surplus,

    /// <summary>Net investment income earned.</summary>
    NetInvestmentIncome,

    /// <summary>Realized capital gains, as page 4 shows them: net of the tax below where there is one.</summary>
    RealizedGains,

    /// <summary>The tax that page 4 nets out of realized gains.</summary>
    CapitalGainsTax,

    /// <summary>The year's change in unrealized capital gains.</summary>
    UnrealizedGains,

    /// <summary>Admitted premiums and agents' balances, in course of collection and deferred.</summary>
    AgentsBalances,

    /// <summary>Ceded reinsurance premiums payable.</summary>
    CededPremiumsPayable,

    /// <summary>Contingent commissions payable.</summary>
    ContingentCommissionsPayable,

    /// <summary>Taxes, licenses and fees payable.</summary>
    TaxesLicensesFeesPayable,

    /// <summary>Policyholder dividends declared and unpaid.</summary>
    DividendsPayable,

    /// <summary>Other underwriting expenses payable.</summary>
    OtherExpensesPayable,

    /// <summary>Invested assets at year-end.</summary>
    InvestedAssets,

    /// <summary>Stock held in affiliated insurers.</summary>
    AffiliatedInsurerStock,

    /// <summary>Dividends received from affiliated insurers.</summary>
    AffiliatedInsurerDividends,

    /// <summary>Assets not admitted.</summary>
    NonAdmittedAssets,

    /// <summary>
    /// Liabilities that premiums did not fund, such as stockholder dividends and the provision for reinsurance.
    /// </summary>
    NonPremiumLiabilities,

    /// <summary>Funds held under reinsurance treaties.</summary>
    ReinsuranceFundsHeld,

    /// <summary>Funds deposited with reinsured companies.</summary>
    ReinsuranceFundsDeposited,

    /// <summary>Cash and other net assets of the underwriting operation that earn nothing.</summary>
    UninvestedAssets,

    /// <summary>Net premiums written, all lines.</summary>
    PremiumsWritten,

    /// <summary>Net premiums earned, all lines.</summary>
    PremiumsEarned,

    /// <summary>Net losses incurred, all lines.</summary>
    LossesIncurred,

    /// <summary>Loss adjustment expenses incurred, all lines.</summary>
    LaeIncurred,

    /// <summary>Other underwriting expenses incurred, all lines.</summary>
    UnderwritingExpenses,

    /// <summary>Dividends to policyholders, all lines.</summary>
    PolicyholderDividends,

    /// <summary>Total other income, less write-ins for underwriting deductions.</summary>
    OtherIncome,

    /// <summary>Net losses unpaid, all lines.</summary>
    LossesUnpaid,

    /// <summary>Loss adjustment expenses unpaid, all lines.</summary>
    LaeUnpaid,

    /// <summary>Unearned premiums, all lines.</summary>
    UnearnedPremiums,

    /// <summary>Direct premiums written, all lines.</summary>
    DirectPremiumsWritten,

    /// <summary>Reinsurance premiums assumed, from affiliates and others.</summary>
    AssumedPremiumsWritten,

    /// <summary>Commissions on reinsurance ceded, contingent ones included.</summary>
    CedingCommissions,

    /// <summary>Unearned premiums ceded to reinsurers that are not affiliates.</summary>
    UnaffiliatedCededUnearned,

    /// <summary>Investment income due and accrued.</summary>
    AccruedInvestmentIncome,

    /// <summary>Borrowed money, with the interest on it.</summary>
    BorrowedMoney,

    /// <summary>Capital and surplus paid in during the year.</summary>
    SurplusPaidIn,

    /// <summary>The year's change in surplus notes.</summary>
    SurplusNotesChange,

    /// <summary>Total liabilities.</summary>
    TotalLiabilities,

    /// <summary>Bonds, stocks, cash, short-term investments and the receivable for securities.</summary>
    LiquidAssets,

    /// <summary>The part of those assets that is invested in parent, subsidiaries and affiliates.</summary>
    AffiliatedInvestments,

    /// <summary>The part of agents' balances that is in course of collection.</summary>
    AgentsBalancesInCollection,

    /// <summary>The part of agents' balances that is deferred and not yet due.</summary>
    DeferredAgentsBalances,

    /// <summary>The year's change in the incurred loss and DCC of all earlier accident years. Adverse is positive.</summary>
    OneYearReserveDevelopment,

    /// <summary>The same over two years, for the accident years before those two.</summary>
    TwoYearReserveDevelopment,

    /// <summary>Bonds at the value at which the statement carries them.</summary>
    BondsCarryingValue,

    /// <summary>The same bonds at fair value.</summary>
    BondsFairValue,
}
