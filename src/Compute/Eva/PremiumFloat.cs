using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Eva;

/// <summary>How long money was in hand, or out of hand, before the premium that it belongs to was earned.</summary>
/// <param name="PremiumYears">The years from collecting a dollar of premium to earning it.</param>
/// <param name="ExpenseYears">The dollar-years by which expenses were paid ahead, for each dollar of premium.</param>
/// <param name="WrittenLastYear">The share of the earned premium that was written the year before.</param>
internal sealed record PremiumFloat(Term PremiumYears, Term ExpenseYears, Term WrittenLastYear)
{
    private const string Source = "after Woll 7 to 12";
    private const double LongestTerm = 1.5;
    private const double LongestLag = 3;

    /// <summary>For a line whose balances stand still, from its ratios to premium.</summary>
    public static PremiumFloat Steady(
        Term unearnedToEarned,
        Term receivableToEarned,
        Term prepaidRatio,
        Term commissionRatio
    ) =>
        new(
            (unearnedToEarned - receivableToEarned).Named("premium_years", Source),
            ((prepaidRatio * unearnedToEarned) - (commissionRatio * receivableToEarned)).Named("expense_years", Source),
            Clamp(unearnedToEarned, 0, 1)
        );

    /// <summary>From a line's balances at both ends of the year. In a first year, the closing ones stand for both.</summary>
    public static PremiumFloat Of(LineHistory history)
    {
        TracedLine line = history.Closing.Traced;
        TracedLine last = (history.Opening ?? history.Closing).Traced;
        Term earned = line.PremiumsEarned;

        // Two years' figures together still give a ratio in the year when a line starts or stops writing.
        Term written = (last.PremiumsWritten + line.PremiumsWritten).Named("two_years_written", Source);
        Term unearned = last.UnearnedPremiums + line.UnearnedPremiums;
        Term receivable =
            last.AgentsBalances + line.AgentsBalances - last.CededPremiumsPayable - line.CededPremiumsPayable;
        Term policyTerm = Clamp(2 * RatioOrZero(unearned, written), 0, LongestTerm).Named("policy_term", Source);
        Term collectionLag = Clamp(RatioOrZero(receivable, written), -LongestLag, LongestLag)
            .Named("collection_lag", Source);

        // Premium that was unearned at the start of the year is earned later in its term than premium written since.
        Term dollarYears =
            line.UnearnedPremiums + (2 * policyTerm / 3 * (last.UnearnedPremiums - line.UnearnedPremiums));
        Term yearsToEarning = Clamp(RatioOrZero(dollarYears, earned), 0, LongestLag).Named("years_to_earning", Source);

        // Commissions are paid as the premium is collected.
        Term prepaid = history.OpeningPrepaid + history.ClosingPrepaid;
        Term prepaidRatio = Clamp(RatioOrZero(prepaid, unearned), -1, 1).Named("mean_prepaid_ratio", Source);
        Term commissionRate = Clamp(RatioOrZero(last.Commissions + line.Commissions, written), -1, 1);
        Term payable = Clamp(RatioOrZero(Payable(last) + Payable(line), written), 0, 1)
            .Named("payable_to_written", Source);
        return new(
            (yearsToEarning - collectionLag).Named("premium_years", Source),
            ((prepaidRatio * yearsToEarning) - (commissionRate * collectionLag) - payable).Named(
                "expense_years",
                Source
            ),
            Clamp(RatioOrZero(last.UnearnedPremiums, earned), 0, 1).Named("written_last_year", "Woll 17")
        );
    }

    private static Term Payable(TracedLine line) => line.TaxesLicensesFeesPayable + line.ContingentCommissionsPayable;
}
