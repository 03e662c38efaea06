using Keepscore.Compute.Iee;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>
/// Adds a line's economic profit to its sheet, and the bridge from there to the filed result. The bridge follows the
/// discount in the reserves from the last year-end to this one, since the statement books none of it.
/// </summary>
internal sealed class EconomicAccounts(
    EvaSheet eva,
    EvaSheet opening,
    LineHistory history,
    EntityYear year,
    IeeAllocation? iee
)
{
    public static readonly FindingKind DevelopmentNotSeparated = new(
        "development_not_separated",
        Severity.Note,
        "No Schedule P shows the year's own losses, so a line's economic profit includes the development of earlier accident years."
    );

    private const string Bridge = "the bridge to the filed result";

    private readonly TracedLine _line = history.Closing.Traced;
    private readonly YearRates _rates = year.Rates;
    private readonly YearRates _lastRates = year.Run.Rates[year.Year - 1];
    private readonly LinePayout _payout = year.MembersPayouts.For(history.Line, year.Year);
    private readonly LinePayout _lastPayout = year.MembersPayouts.For(history.Line, year.Year - 1);

    public void Account(EstimatedProfit estimated)
    {
        var own = OwnLosses.Of(history, _payout, year);
        if (own.MayHoldDevelopment && own.Amount.IsKnown)
        {
            year.Log.AddRecurring(
                DevelopmentNotSeparated,
                year.Year,
                null,
                "Some lines have no Schedule P that shows the year's own losses, so their economic profit includes the development of earlier years."
            );
        }

        Term losses = own.Amount.Named("own_losses", EconomicTerms.Source);
        var terms = EconomicTerms.Of(history, _payout, year);
        AccountProfit(losses, terms);
        estimated.AddLine(eva, history, own, losses * terms.CostOfLoss);
        AccountBridge(losses);
    }

    private static Term DiscountIn(EvaSheet sheet, LinePayout payout, YieldCurve current, YieldCurve prior) =>
        (sheet[CurrentLossReserves] * CurveDiscounting.OfCurrentReserve(payout, current))
        + (sheet[PriorLossReserves] * CurveDiscounting.OfPriorReserves(payout, prior));

    private void AccountProfit(Term losses, EconomicTerms terms)
    {
        Term earned = _line.PremiumsEarned;
        Term expenses = EarnedExpenses.Of(history);
        eva.Put(
            EconomicUnderwritingProfit,
            earned - losses - expenses - _line.PolicyholderDividends,
            EconomicTerms.Source
        );
        eva.Put(EconomicPremiumInterest, earned * terms.PremiumInterest, EconomicTerms.Source);
        eva.Put(EconomicExpenseInterest, earned * terms.ExpenseInterest, EconomicTerms.Source);
        eva.Put(EconomicLossDiscount, losses * terms.LossDiscount, EconomicTerms.Source);
        Term profit = terms.Profit(
            eva[EconomicUnderwritingProfit],
            eva[EconomicPremiumInterest],
            eva[EconomicExpenseInterest],
            eva[EconomicLossDiscount]
        );
        eva.Put(EconomicProfit, profit, EconomicTerms.Source);
    }

    private void AccountBridge(Term losses)
    {
        YieldCurve lastCurve = _lastRates.YearEndCurve;
        Term atOpening = DiscountIn(opening, _lastPayout, lastCurve, lastCurve).Named("opening_discount", Bridge);
        Term onNewPattern = DiscountIn(opening, _lastPayout.PaidAlong(_payout), lastCurve, lastCurve)
            .Named("opening_discount_on_new_pattern", Bridge);
        Term atOldYields = DiscountIn(eva, _payout, _rates.AverageCurve, lastCurve)
            .Named("closing_discount_at_old_yields", Bridge);
        Term atClosing = DiscountIn(eva, _payout, _rates.YearEndCurve, _rates.YearEndCurve)
            .Named("closing_discount", Bridge);
        Term openingAfterTax = YearRates.AfterTax(atOpening, _lastRates.TaxRate);

        eva.Put(EvaItem.Development, AfterTax(losses - _line.LossAndLaeIncurred), Bridge);
        eva.Put(Revaluation, AfterTax(onNewPattern) - openingAfterTax, Bridge);
        eva.Put(YieldChange, AfterTax(atClosing - atOldYields), Bridge);
        eva.Put(OtherIncome, AfterTax(_line.OtherIncome), Bridge);

        Term newlyPrepaid = history.ClosingPrepaid - history.OpeningPrepaid;
        eva.Put(NotYetBooked, openingAfterTax - AfterTax(atClosing + newlyPrepaid), Bridge);

        if (iee is not null)
        {
            // The portfolio owes the insurance operation the interest on its premium, and the discount that unwound.
            Term unwound = (onNewPattern + eva[EconomicLossDiscount] - atOldYields).Named("discount_unwound", Bridge);
            Term owed = unwound + eva[EconomicPremiumInterest] - eva[EconomicExpenseInterest];
            eva.Put(EvaItem.InvestmentOperation, AfterTax(iee.GainOnInsuranceFunds + iee.GainOnSurplus - owed), Bridge);
            eva.Put(FiledResult, AfterTax(iee.TotalProfit), Bridge);
        }
    }

    private Term AfterTax(Term amount) => YearRates.AfterTax(amount, _rates.TaxRate);
}
