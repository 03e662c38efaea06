namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>
/// The other captions of each column: the blanks' own, old and new, and those of the CAS and the Treasury.
/// Case, spacing and punctuation do not count. Where a header has two captions of one key, the earlier here is read.
/// </summary>
internal static class Synonyms
{
    /// <summary>The trade's initials for premiums, with the squashed captions that they stand for.</summary>
    public static readonly Dictionary<string, string> Initials = new()
    {
        ["wp"] = "premiumswritten",
        ["ep"] = "premiumsearned",
        ["nwp"] = "netpremiumswritten",
        ["npw"] = "netpremiumswritten",
        ["nep"] = "netpremiumsearned",
        ["npe"] = "netpremiumsearned",
        ["dwp"] = "directpremiumswritten",
        ["dpw"] = "directpremiumswritten",
        ["dep"] = "directpremiumsearned",
        ["dpe"] = "directpremiumsearned",
    };

    public static readonly (string Column, string Captions)[] Common =
    [
        (
            "company_code",
            "NAIC company code|NAIC code|NAIC cocode|cocode|NAIC number|NAIC no|NAIC|company number|company no|company id|co code|NAIC id|GRCODE|company"
        ),
        ("company_name", "GRNAME|insurer name|entity name|insurer|name"),
        ("group_code", "NAIC group code|NAIC group number|group number|group no|group id"),
        ("group_name", "NAIC group name"),
        (
            "year",
            "statement year|annual statement year|yr|data year|filing year|calendar year|fiscal year|year ended|year end|statement date|as of date|as of|reporting year|period|date"
        ),
        (
            "line",
            "line code|line number|line no|LOB code|Schedule P line|line of business|LOB|annual statement line|line name|lines of business|ASLOB|ASL|business line"
        ),
        ("basis", "IEE part|net or direct"),
        ("state", "state code|state abbreviation|state name|jurisdiction"),
        ("quarter", "qtr|calendar quarter|quarter ended|quarter end"),
        ("unit", "units|scale"),
        (
            "figure",
            "item|measure|metric|variable|field|data item|line item|account|attribute|column|caption|description|statement item"
        ),
        ("value", "amount"),
        ("premiums_written", "premium written|written premium|written premiums"),
        ("premiums_earned", "premium earned|earned premium|earned premiums"),
        (
            "policyholder_dividends",
            "dividends to policyholders|dividends|dividends paid or credited to policyholders|dividends paid or credited to policyholders on direct business"
        ),
        ("losses_incurred", "incurred loss|incurred losses|loss incurred|incurred claims|claims incurred"),
        ("losses_unpaid", "unpaid losses|unpaid loss|loss unpaid|loss reserves|loss reserve|unpaid claims"),
        (
            "dcc_incurred",
            "defense and cost containment expenses incurred|defense and cost containment expense incurred|defense and cost containment incurred|"
                + "DCC expenses incurred|DCCE incurred|incurred DCC|allocated loss adjustment expenses incurred|allocated loss adjustment expense incurred|"
                + "allocated expenses incurred|allocated expense incurred|allocated LAE incurred|ALAE incurred|incurred ALAE"
        ),
        (
            "dcc_unpaid",
            "defense and cost containment expenses unpaid|defense and cost containment expense unpaid|defense and cost containment unpaid|"
                + "DCC expenses unpaid|DCCE unpaid|unpaid DCC|allocated loss adjustment expenses unpaid|allocated loss adjustment expense unpaid|"
                + "allocated expenses unpaid|allocated expense unpaid|allocated LAE unpaid|ALAE unpaid|unpaid ALAE"
        ),
        (
            "ao_incurred",
            "adjusting and other expenses incurred|adjusting and other expense incurred|adjusting and other incurred|A&O incurred|"
                + "A&O expenses incurred|AOE incurred|unallocated loss adjustment expenses incurred|unallocated loss adjustment expense incurred|"
                + "unallocated expenses incurred|unallocated expense incurred|unallocated LAE incurred|ULAE incurred|incurred ULAE"
        ),
        (
            "ao_unpaid",
            "adjusting and other expenses unpaid|adjusting and other expense unpaid|adjusting and other unpaid|A&O unpaid|A&O expenses unpaid|"
                + "AOE unpaid|unallocated loss adjustment expenses unpaid|unallocated loss adjustment expense unpaid|unallocated expenses unpaid|"
                + "unallocated expense unpaid|unallocated LAE unpaid|ULAE unpaid|unpaid ULAE"
        ),
        ("unearned_premiums", "unearned premium|unearned premium reserves|unearned premium reserve|UPR|UEPR"),
        ("agents_balances", "agents balance|agent balances|uncollected premiums and agents' balances"),
        (
            "commissions",
            "commission|commission and brokerage expenses incurred|commissions and brokerage expenses incurred|commission and brokerage expenses|"
                + "commissions and brokerage expenses|commission and brokerage expense|commission and brokerage|commissions and brokerage"
        ),
        ("taxes_licenses_fees", "taxes, licenses and fees|taxes, licenses and fees incurred|taxes, licences and fees"),
        (
            "other_acquisition",
            "other acquisitions, field supervision, and collection expenses incurred|other acquisition expenses|other acquisition expense|"
                + "other acquisition, field supervision, and collection expenses incurred|other acquisition, field supervision, and collection expenses|"
                + "other acquisition expenses incurred|other acquisitions"
        ),
        ("general_expenses", "general expenses incurred|general expense"),
        ("other_income", "other income less other expenses|total other income"),
        ("ceded_premiums_written", "ceded written premium|ceded written premiums|premiums ceded"),
        ("reserve_discount", "loss reserve discount|discount on reserves"),
        ("filed_pretax_profit", "pre-tax profit or loss excluding all investment gain"),
        ("filed_gain_on_insurance_funds", "investment gain on funds attributable to insurance transactions"),
        ("filed_profit_on_insurance", "profit or loss excluding investment gain attributable to capital and surplus"),
        ("filed_gain_on_surplus", "investment gain attributable to capital and surplus"),
        ("filed_total_profit", "total profit or loss"),
        (
            "surplus",
            "surplus as regards policyholders|policyholders' surplus|policyholder surplus|capital and surplus|total surplus|statutory surplus|PHS"
        ),
        ("net_investment_income", "net investment income earned|NII"),
        (
            "realized_gains",
            "net realized capital gains|net realized capital gains (losses)|net realized capital gains or (losses)|realized capital gains|"
                + "net realized capital gains (losses) less capital gains tax"
        ),
        (
            "unrealized_gains",
            "change in net unrealized capital gains|change in net unrealized capital gains (losses)|unrealized capital gains|"
                + "change in net unrealized capital gains or (losses)|net unrealized capital gains or (losses)"
        ),
        (
            "ceded_premiums_payable",
            "ceded reinsurance premiums payable|ceded reinsurance premiums payable (net of ceding commissions)"
        ),
        (
            "invested_assets",
            "cash and invested assets|subtotals, cash and invested assets|total cash and invested assets"
        ),
        ("assumed_premiums_written", "assumed written premium|assumed written premiums|reinsurance premiums assumed"),
        ("ceding_commissions", "ceded commissions|reinsurance ceded commissions"),
        ("accrued_investment_income", "investment income due and accrued"),
        ("bonds_carrying_value", "bonds book/adjusted carrying value|bonds statement value"),
        ("bonds_fair_value", "fair value of bonds|bonds market value"),
        ("surplus_paid_in", "capital and surplus paid in"),
        ("surplus_notes_change", "change in surplus notes"),
        ("affiliated_investments", "investments in parent, subsidiaries and affiliates"),
        (
            "agents_balances_in_collection",
            "uncollected premiums and agents' balances in the course of collection|agents' balances in course of collection"
        ),
        ("one_year_reserve_development", "one year loss development|one year development"),
        ("two_year_reserve_development", "two year loss development|two year development"),
        ("lae_incurred", "loss adjustment expenses incurred"),
        ("lae_unpaid", "unpaid loss adjustment expenses|loss adjustment expenses unpaid"),
        ("underwriting_expenses", "other underwriting expenses incurred|other underwriting expenses"),
        ("direct_premiums_written", "direct written premium|direct written premiums|direct premium written"),
        ("average_yield", "avg yield|mean yield"),
        ("date", "observation date|time period|series description"),
    ];

    /// <summary>In Schedule P these come first, as a calendar year or a loss means something else there.</summary>
    public static readonly (string Column, string Captions)[] ScheduleP =
    [
        ("year", "statement year"),
        (
            "accident_year",
            "AY|acc year|acc yr|accident yr|accident period|year of loss|year of accident|origin period|loss year|origin|origin year|years in which losses were incurred|years in which premiums were earned and losses were incurred|"
                + "accident year / age|accident year / development|AY / age|AY / dev|AY / lag"
        ),
        (
            "development_year",
            "dev year|calendar year|evaluation year|valuation year|evaluation date|valuation date|valuation|development"
        ),
        (
            "age",
            "development lag|lag|dev lag|development age|age in months|age months|development months|months of development|maturity|development period|development quarter|dev quarter|development month|months|quarters|dev"
        ),
        (
            "paid",
            "CumPaidLoss|cumulative paid|cum paid|cumulative paid loss|cumulative paid losses|paid loss|paid losses|losses paid|paid claims|claims paid|cumulative paid claims|"
                + "paid loss and DCC|paid loss and ALAE|cumulative paid loss and DCC|cumulative paid loss and ALAE|"
                + "cumulative paid net losses and defense and cost containment expenses"
        ),
        (
            "incremental_paid",
            "paid incremental|incr paid|IncrPaidLoss|incremental paid loss|incremental paid losses|incremental payments|incremental paid claims|paid in year"
        ),
        (
            "incurred",
            "IncurLoss|incurred losses|incurred loss|losses incurred|incurred claims|claims incurred|cumulative incurred|incurred loss and DCC|incurred loss and ALAE|"
                + "incurred net losses and defense and cost containment expenses"
        ),
        ("bulk", "BulkLoss|bulk and IBNR|bulk and IBNR reserves|IBNR"),
        ("premiums_earned", "EarnedPremNet|premium"),
        ("figure", "triangle"),
    ];

    public static readonly (string Column, string Captions)[] Patterns =
    [
        ("age", "lag|development lag|development year|age in months|months"),
        ("cumulative_paid", "cum paid|cumulative paid share|cumulative share paid"),
    ];
}
