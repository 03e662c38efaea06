namespace Keepscore.Transform.Payout;

/// <summary>Payment dates from reserve ratios alone, by Woll's form of McClenahan's exponential model.</summary>
public static class McClenahan
{
    /// <summary>The average payment date in years, or null where no exponential payout gives this reserve ratio.</summary>
    public static double? AveragePaymentDate(double reserveRatio, double lossGrowth, double reportDelay) =>
        AveragePaymentDate(reserveRatio, lossGrowth, reportDelay, null);

    /// <summary>The investment income expected on a dollar of loss that is paid exponentially (Woll 57).</summary>
    public static double InvestmentCredit(double averagePaymentDate, double yield) =>
        averagePaymentDate * Math.Log(1 + yield) / (1 + (averagePaymentDate * Math.Log(1 + yield)));

    internal static double? AveragePaymentDate(
        double reserveRatio,
        double lossGrowth,
        double reportDelay,
        Workings? work
    )
    {
        work.Let(out double lnV, -Math.Log(1 + lossGrowth), "Woll 53");
        work.Let(
            out double unreported,
            reportDelay == 0 || Math.Abs(lnV) < 1e-9 ? reportDelay : (Math.Exp(lnV * reportDelay) - 1) / lnV,
            "Woll 54"
        );
        work.Let(
            out double forceOfPayment,
            reserveRatio > unreported ? lnV + (1 / (reserveRatio - unreported)) : 0,
            "Woll 54"
        );
        work.Let(
            out double? estimatedDate,
            forceOfPayment > 0 ? reportDelay + (1 / forceOfPayment) : null,
            "Woll 54, as printed"
        );
        return estimatedDate;
    }

    /// <summary>The years from accident to report that Woll assumes.</summary>
    internal static double ReportDelay(LineCode line) =>
        line.ScheduleP.Code[0] switch
        {
            'F' => 2,
            'H' or 'R' => 0.75,
            _ => 0,
        };

    /// <summary>The exponential payout, after the report delay, that has this average payment date.</summary>
    internal static PayoutPattern Curve(double averagePaymentDate, double reportDelay)
    {
        // A pattern's date is the sum of its unpaid shares, so the rate is set on whole ages and the first of them takes the fraction.
        double delay = Math.Min(reportDelay, averagePaymentDate);
        int wholeYears = Math.Min((int)delay, PayoutPattern.Ages - 1);
        double firstPart = 1 - Math.Min(1, delay - wholeYears);
        double rate = Math.Clamp(1 / (averagePaymentDate - wholeYears + firstPart), 0.02, 0.98);
        return PayoutPattern.Extend([.. new double[wholeYears], rate * firstPart], rate);
    }
}
