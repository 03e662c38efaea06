using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Surplus;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>Whose the assets are: each line's surplus, and the funds that its premiums supplied.</summary>
internal static class SurplusTables
{
    private static readonly string MethodMeaning = $"{Choices.Of<SurplusMethod>()}.";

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
            "That part over the whole. Under imputed_equity the shares need not add up to one."
        },
        {
            "return_on_surplus",
            Unit.Fraction,
            r => r.Value.ReturnOnSurplus,
            "Total profit before tax, to the same share of mean surplus. Null without an IEE allocation or a positive surplus."
        },
        { "return_unreliable", r => r.Value.ReturnUnreliable, $"Whether the return is {ReturnDoubts.Rule}." },
    };

    public static readonly Table<Row<SurplusCriteria>> SurplusCriteria = new(
        "surplus_criteria",
        "How each method fares on those of Kneuer's criteria that can be measured.",
        ["entity", "year", "method"]
    )
    {
        Keys.OfYear<SurplusCriteria>(),
        { "method", r => Names.Of(r.Value.Method), MethodMeaning },
        { "adds_up", r => r.Value.AddsUp, "Whether the lines' surplus is the whole surplus." },
        {
            "exposed_lines_positive",
            r => r.Value.ExposedLinesPositive,
            "Whether every line with premium or reserves has some."
        },
        {
            "share_movement",
            Unit.Fraction,
            r => r.Value.ShareMovement,
            "The part of surplus that changed lines since last year. Null where the method has no last year."
        },
    };

    public static readonly Table<Row<LineReturns>> LineReturns = new(
        "line_returns",
        "How far a line's return depends on the surplus method, and its margin against target, which needs none (Kneuer 23 and 24).",
        Keys.And()
    )
    {
        Keys.Columns<LineReturns>(),
        {
            "lowest_return",
            Unit.Fraction,
            r => r.Value.Lowest?.ReturnOnSurplus,
            "The lowest return on surplus under any method."
        },
        { "lowest_method", r => MethodOf(r.Value.Lowest), "The method that gives it." },
        { "highest_return", Unit.Fraction, r => r.Value.Highest?.ReturnOnSurplus, "The highest." },
        { "highest_method", r => MethodOf(r.Value.Highest), "The method that gives it." },
        { "return_spread", Unit.Fraction, r => r.Value.ReturnSpread, "Highest less lowest." },
        { "operating_margin", Unit.Fraction, r => r.Value.OperatingMargin, "Profit on insurance to earned premium." },
        {
            "target_margin",
            Unit.Fraction,
            r => r.Value.TargetMargin,
            "The assumed target, or else the industry's margin in the line."
        },
        {
            "shortfall_against_target",
            Unit.Dollars,
            r => r.Value.ShortfallAgainstTarget,
            "Profit at the target margin, less actual profit. Positive is short of target."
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
        { "method", r => Names.Of(r.Value.Method), $"{Choices.Of<PremiumFundsMethod>()}." },
        {
            "invested_premium_funds",
            Unit.Dollars,
            r => r.Value.InvestedPremiumFunds,
            "At year-end for Bailey, and the year's mean for Salzmann."
        },
        {
            "share_of_invested_assets",
            Unit.Fraction,
            r => r.Value.ShareOfInvestedAssets,
            "Those funds to all of the entity's invested assets."
        },
        {
            "investment_income",
            Unit.Dollars,
            r => r.Value.InvestmentIncome,
            "The income on them before tax. Bailey's includes realized gains."
        },
    };

    private static string? MethodOf(SurplusShare? share) => share is { Method: var method } ? Names.Of(method) : null;
}
