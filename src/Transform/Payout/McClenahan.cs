namespace Keepscore.Transform.Payout;

/// <summary>Payment dates from reserve ratios alone, by Woll's form of McClenahan's exponential model.</summary>
public static class McClenahan
{
    /// <summary>The average payment date in years, or null where no exponential payout gives this reserve ratio.</summary>
    /// <param name="reserveRatio">Reserves over a year's incurred losses.</param>
    /// <param name="lossGrowth">The yearly growth of losses, as a fraction.</param>
    /// <param name="reportDelay">The years from accident to report.</param>
    /// <exception cref="ArgumentException">A figure is out of range, as a percentage given for a fraction is.</exception>
    public static double? AveragePaymentDate(double reserveRatio, double lossGrowth, double reportDelay)
    {
        Require.Finite(reserveRatio);
        Require.Within(lossGrowth, -1, 2);
        Require.Within(reportDelay, 0, 100);
        return DateOf(reserveRatio, lossGrowth, reportDelay).OrNull;
    }

    /// <summary>The investment income expected on a dollar of loss that is paid exponentially (Woll 57).</summary>
    /// <param name="averagePaymentDate">In years.</param>
    /// <param name="yield">As a fraction.</param>
    /// <exception cref="ArgumentException">A figure is out of range, as a percentage given for a fraction is.</exception>
    public static double InvestmentCredit(double averagePaymentDate, double yield)
    {
        Require.Within(averagePaymentDate, 0, 1000);
        Require.Yield(yield);
        return CreditOf(averagePaymentDate, yield).Value;
    }

    internal static Term CreditOf(Term averagePaymentDate, Term yield)
    {
        Term forceOfInterest = Ln(1 + yield);
        return averagePaymentDate * forceOfInterest / (1 + (averagePaymentDate * forceOfInterest));
    }

    internal static Term DateOf(Term reserveRatio, Term lossGrowth, Term reportDelay)
    {
        Term lnV = Ln(1 / (1 + lossGrowth)).Named("ln_v", "Woll 53");
        Condition nothingGrowsUnreported = reportDelay.Is(0).Or(Abs(lnV) < 1e-9);
        Term unreported = nothingGrowsUnreported.Holds ? reportDelay : (Exp(lnV * reportDelay) - 1) / lnV;
        unreported = unreported.Since(nothingGrowsUnreported).Named("unreported", "Woll 54");
        Term forceOfPayment = If(reserveRatio > unreported, lnV + (1 / (reserveRatio - unreported)), 0)
            .Named("force_of_payment", "Woll 54");
        return If(forceOfPayment > 0, reportDelay + (1 / forceOfPayment), Term.Unknown)
            .Named("estimated_date", "Woll 54, as printed");
    }

    /// <summary>The years from accident to report: the setting, or else Woll's.</summary>
    internal static Term ReportDelay(LineCode line, Assumptions assumptions) =>
        Given
            .Setting(nameof(Assumptions.ReportDelay), assumptions.ReportDelay)
            .Or(ReportDelay(line))
            .Named("years_to_report", "Woll, Table XVI");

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
