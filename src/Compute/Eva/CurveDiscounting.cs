using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Eva;

/// <summary>Discounts each payment at the Treasury yield of its own term, before tax.</summary>
internal static class CurveDiscounting
{
    // The tail is paid year by year until this little is left, or this age is reached. The rest falls at its mean date.
    private const double Negligible = 0.001;
    private const int OldestAge = 55;

    /// <summary>The discount on a dollar of an accident year's losses, from its average accident date.</summary>
    public static Term OfLosses(LinePayout payout, YieldCurve curve) =>
        Term.Described(
            1 - PresentValue(payout.Pattern, curve, 0),
            $"1 - the present value of a dollar paid along {payout.Trace}, on {curve.Trace}"
        );

    /// <summary>Likewise for a year that is paid at a <see cref="LatestYearPace"/>.</summary>
    public static Term OfLosses(LinePayout payout, Term pace, YieldCurve curve) =>
        Term.Described(
            1 - PresentValue(payout.Pattern.AtPace(pace.Value), curve, 0),
            $"1 - the present value of a dollar paid along {payout.Trace}, with its unpaid shares to the power {pace}, on {curve.Trace}"
        );

    /// <summary>Likewise for losses of which only the mean date is known, and that are paid exponentially.</summary>
    public static Term OfLosses(Term paymentDate, YieldCurve curve)
    {
        // Weighed by the time that they wait, such payments have twice their mean date.
        Term yield = Term.Described(
            curve.YieldAt(2 * paymentDate.Value),
            $"the yield on {curve.Trace} at twice {paymentDate}"
        );
        return McClenahan.CreditOf(paymentDate, yield);
    }

    /// <summary>The discount on a dollar of the latest accident year's reserve, from the statement date.</summary>
    public static Term OfCurrentReserve(LinePayout payout, YieldCurve curve) =>
        OfReserves(payout.CurrentRunOff, payout.TraceOfCurrentRunOff, curve);

    /// <summary>The discount on a dollar of the earlier accident years' reserves, from the statement date.</summary>
    public static Term OfPriorReserves(LinePayout payout, YieldCurve curve) =>
        OfReserves(payout.PriorRunOff, payout.TraceOfPriorRunOff, curve);

    private static Term OfReserves(ReserveRunOff runOff, Trace? flows, YieldCurve curve) =>
        Term.Described(
            1 - PresentValue(runOff.Flow, curve, ReserveRunOff.FirstPayment),
            $"1 - the present value of {flows} on {curve.Trace}"
        );

    private static double PresentValue(PayoutPattern pattern, YieldCurve curve, double firstPayment)
    {
        double value = 0;
        double paid = 0;
        int age = 1;
        for (; age <= pattern.LastAge; age++)
        {
            double paidByNow = pattern.CumulativePaid(age);
            value += (paidByNow - paid) * curve.Discount(firstPayment + age - 1);
            paid = paidByNow;
        }

        double unpaid = 1 - paid;
        double rate = pattern.FinalRate;
        for (; unpaid > Negligible && age <= OldestAge; age++)
        {
            value += unpaid * rate * curve.Discount(firstPayment + age - 1);
            unpaid *= 1 - rate;
        }

        double meanWait = (1 - rate) / rate;
        return value + (unpaid * curve.Discount(firstPayment + age - 1 + meanWait));
    }
}
