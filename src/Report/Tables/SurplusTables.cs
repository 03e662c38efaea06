using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Surplus;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>Whose the assets are: each line's surplus, and the funds that its premiums supplied.</summary>
internal static class SurplusTables
{
    private static readonly string MethodMeaning = $"The method of allocating surplus: {Choices.Of<SurplusMethod>()}.";

    public static readonly Table<Row<SurplusShare>> SurplusAllocation = new(
        "surplus_allocation",
        "Surplus by line under nine methods (Kneuer). Any such allocation is arbitrary.",
        Keys.And("method")
    )
    {
        Keys.Columns<SurplusShare>(),
        { "method", r => Names.Of(r.Value.Method), MethodMeaning },
        { "allocated_surplus", Unit.Dollars, r => r.Value.AllocatedSurplus, "The line's part of year-end surplus." },
        {
            "share",
            Unit.Fraction,
            r => r.Value.Share,
            "The line's share of the entity's year-end surplus. Under imputed_equity the shares need not add up to one."
        },
        {
            "return_on_surplus",
            Unit.Fraction,
            r => r.Value.ReturnOnSurplus,
            "Total profit before tax, over the line's share of mean surplus under this method. Null without an IEE allocation or a positive surplus."
        },
        {
            "return_unreliable",
            r => r.Value.ReturnUnreliable,
            $"Whether the return on surplus is {ReturnDoubts.Rule}."
        },
    };

    public static readonly Table<Row<SurplusCriteria>> SurplusCriteria = new(
        "surplus_criteria",
        "How each method of allocating surplus fares on those of Kneuer's criteria that can be measured.",
        ["entity", "year", "method"]
    )
    {
        Keys.OfYear<SurplusCriteria>(),
        { "method", r => Names.Of(r.Value.Method), MethodMeaning },
        {
            "adds_up",
            r => r.Value.AddsUp,
            "Whether the surplus that the method allocates to the lines adds up to the entity's surplus."
        },
        {
            "exposed_lines_positive",
            r => r.Value.ExposedLinesPositive,
            "Whether the method gives some surplus to every line that has premium or reserves."
        },
        {
            "share_movement",
            Unit.Fraction,
            r => r.Value.ShareMovement,
            "The share of surplus that the method moved between lines since last year. Null where it made no allocation last year."
        },
    };

    public static readonly Table<Row<LineReturns>> LineReturns = new(
        "line_returns",
        "How far a line's return depends on the method of allocating surplus, and the line's margin against a target, which needs no allocation (Kneuer, formulas 23 and 24).",
        Keys.And()
    )
    {
        Keys.Columns<LineReturns>(),
        {
            "lowest_return",
            Unit.Fraction,
            r => r.Value.Lowest?.ReturnOnSurplus,
            "The line's lowest return on surplus under any method of allocating surplus."
        },
        {
            "lowest_method",
            r => MethodOf(r.Value.Lowest),
            "The method of allocating surplus that gives the line its lowest return."
        },
        {
            "highest_return",
            Unit.Fraction,
            r => r.Value.Highest?.ReturnOnSurplus,
            "The line's highest return on surplus under any method of allocating surplus."
        },
        {
            "highest_method",
            r => MethodOf(r.Value.Highest),
            "The method of allocating surplus that gives the line its highest return."
        },
        {
            "return_spread",
            Unit.Fraction,
            r => r.Value.ReturnSpread,
            "The line's highest return on surplus less its lowest, among the methods of allocating surplus."
        },
        {
            "operating_margin",
            Unit.Fraction,
            r => r.Value.OperatingMargin,
            "Profit before tax, with the gain on insurance funds but not that on surplus, as a share of earned premium."
        },
        {
            "target_margin",
            Unit.Fraction,
            r => r.Value.TargetMargin,
            "The operating margin that the line should earn: the setting target_operating_margin, or else the industry's margin in the line."
        },
        {
            "shortfall_against_target",
            Unit.Dollars,
            r => r.Value.ShortfallAgainstTarget,
            "Profit on insurance before tax at the target operating margin, less the actual. Positive is short of target."
        },
        {
            "return_unreliable",
            r => r.Value.ReturnUnreliable,
            $"Whether the lowest or the highest return is {ReturnDoubts.Rule}."
        },
    };

    public static readonly Table<Row<FundsShare>> PremiumFunds = new(
        "premium_funds",
        "The invested assets that premiums supplied (Bailey, Salzmann).",
        Keys.And("method")
    )
    {
        Keys.Columns<FundsShare>(),
        {
            "method",
            r => Names.Of(r.Value.Method),
            $"The method of measuring premium funds: {Choices.Of<PremiumFundsMethod>()}."
        },
        {
            "invested_premium_funds",
            Unit.Dollars,
            r => r.Value.InvestedPremiumFunds,
            "The invested assets that the line's premiums supplied: at year-end by Bailey's method, and the year's mean by Salzmann's."
        },
        {
            "share_of_invested_assets",
            Unit.Fraction,
            r => r.Value.ShareOfInvestedAssets,
            "The line's invested premium funds, as a share of all the entity's invested assets."
        },
        {
            "investment_income",
            Unit.Dollars,
            r => r.Value.InvestmentIncome,
            "The income before tax on the line's invested premium funds. By Bailey's method it includes realized gains."
        },
        Items(
            (
                FundsItem.LossReserves,
                "Loss and LAE reserves. Like each item that follows, it is at year-end by Bailey's method and the year's mean by Salzmann's, and null where the method has no use for it."
            ),
            (FundsItem.UnearnedPremiums, "Unearned premium."),
            (FundsItem.EquityInUnearned, "The prepaid expenses in the unearned premium."),
            (FundsItem.UnpaidExpenses, "Contingent commissions, taxes and other expenses payable."),
            (FundsItem.DividendsPayable, "Policyholder dividends payable."),
            (FundsItem.CededPremiumsPayable, "Ceded premiums payable."),
            (FundsItem.ReinsuranceFundsHeld, "Funds held under reinsurance treaties."),
            (FundsItem.ReinsuranceFundsDeposited, "Funds deposited with reinsured companies."),
            (FundsItem.UncollectedBalances, "Agents' balances."),
            (FundsItem.FundsAdvanced, "The funds that the owners advanced for operating losses."),
            (FundsItem.UninvestedAssets, "Cash and other assets that earn nothing."),
            (FundsItem.ExcessFunds, "Bailey's premium funds beyond the loss reserves."),
            (
                FundsItem.AdjustedSurplus,
                "On Bailey's total: surplus, the equity in unearned premium and non-admitted assets."
            ),
            (FundsItem.NonPremiumLiabilities, "On Bailey's total: the liabilities that premiums did not fund.")
        ),
    };

    private static IEnumerable<Column<Row<FundsShare>>> Items(params (FundsItem Item, string Meaning)[] items) =>
        items.Select(column =>
            NumberColumn<Row<FundsShare>>.Of(
                Names.Of(column.Item),
                Unit.Dollars,
                r => r.Value[column.Item],
                column.Meaning
            )
        );

    private static string? MethodOf(SurplusShare? share) => share is { Method: var method } ? Names.Of(method) : null;
}
