using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Eva;

/// <summary>
/// What time is worth to one year's business, before tax. Every economic profit, by line, state or accident year, is
/// worked out from these.
/// </summary>
/// <param name="PremiumInterest">The interest on a dollar of premium, from its collection until it is earned.</param>
/// <param name="ExpenseInterest">The interest lost on the expenses paid ahead, for each dollar of premium.</param>
/// <param name="LossDiscount">The discount on a dollar of loss, from the accident until it is paid.</param>
internal readonly record struct EconomicTerms(
    Term PremiumInterest,
    Term ExpenseInterest,
    Term LossDiscount,
    Term TaxRate
)
{
    public const string Source = "economic profit";

    private const double ShortTerm = 0.5;

    /// <summary>What a dollar of loss takes from the profit.</summary>
    public Term CostOfLoss => YearRates.AfterTax(1 - LossDiscount, TaxRate);

    /// <summary>The terms of an IEE line's business of the year.</summary>
    public static EconomicTerms Of(LineHistory line, LinePayout payout, EntityYear year)
    {
        Term discount = year.OwnYearDiscount(payout);
        return Of(PremiumFloat.Of(line), year.Run.Rates, year.Year) with
        {
            LossDiscount = discount.Named("discount_per_dollar", Source),
        };
    }

    /// <summary>The terms without a discount, which <see cref="PaidAfter"/> adds.</summary>
    public static EconomicTerms Of(PremiumFloat funds, RateTable rates, int year)
    {
        // Premium written last year earned the yields of about the last year-end (Woll 17).
        Term opening = ShortYield(rates[year - 1].YearEndCurve);
        Term average = ShortYield(rates[year].AverageCurve);
        Term yield = (funds.WrittenLastYear * opening) + ((1 - funds.WrittenLastYear) * average);
        Term force = Ln(1 + yield.Named("short_yield", "Woll 17")).Named("force_of_interest", Source);
        return new(force * funds.PremiumYears, force * funds.ExpenseYears, 0, rates[year].TaxRate);
    }

    /// <summary>These terms, for losses of which only the mean payment date is known.</summary>
    public EconomicTerms PaidAfter(Term paymentDate, YearRates rates) =>
        this with
        {
            LossDiscount = CurveDiscounting.OfLosses(paymentDate, rates.AverageCurve),
        };

    /// <summary>The profit after tax of the year's own business.</summary>
    /// <param name="losses">Loss and all adjustment expense.</param>
    /// <param name="expenses">The underwriting expenses of the earned premium, and dividends.</param>
    public Term Profit(Term earned, Term losses, Term expenses) =>
        Profit(earned - losses - expenses, earned * PremiumInterest, earned * ExpenseInterest, losses * LossDiscount);

    public Term Profit(Term underwritingProfit, Term premiumInterest, Term expenseInterest, Term lossDiscount) =>
        YearRates.AfterTax(underwritingProfit + premiumInterest - expenseInterest + lossDiscount, TaxRate);

    private static Term ShortYield(YieldCurve curve) =>
        Term.Described(curve.YieldAt(ShortTerm), $"the six-month yield on {curve.Trace}");
}
