using Keepscore.Compute.Iee;
using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.States;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute;

/// <summary>Says why a result is missing or null, or rests on a fallback.</summary>
internal static class Gaps
{
    public static readonly FindingKind NoPriorYear = new(
        "no_prior_year",
        Severity.Note,
        "There is no usable IEE for the year before, so the year has no mean balances, IEE allocation or EVA."
    );

    public static readonly FindingKind NoStatement = new(
        "no_statement",
        Severity.Warning,
        "An IEE has no statement for its year or the one before, so there is no surplus or investment gain to allocate."
    );

    public static readonly FindingKind NoLosses = new(
        "no_losses_incurred",
        Severity.Note,
        "The IEE lacks losses_incurred, so the profit columns and the ratios that need them are null."
    );

    public static readonly FindingKind NoAgentsBalances = new(
        "no_agents_balances",
        Severity.Note,
        "Neither the IEE nor the statement gives agents' balances, so they count as zero and the funds are overstated."
    );

    public static readonly FindingKind NothingInvestable = new(
        "no_investable_funds",
        Severity.Warning,
        "Investable funds, or the base that surplus is allocated on, add up to zero or less, so the gains that need them are null."
    );

    public static readonly FindingKind PrepaidBeyondPremium = new(
        "prepaid_exceeds_premium",
        Severity.Warning,
        "A line's prepaid expenses exceed its written premium. The NAIC's formula is followed all the same, and misplaces gain between insurance funds and surplus."
    );

    public static readonly FindingKind NoPremium = new(
        "no_premium",
        Severity.Note,
        "A line's written or earned premium is zero or less, so its ratios to premium are null."
    );

    public static readonly FindingKind NoSurplus = new(
        "no_allocated_surplus",
        Severity.Note,
        "The surplus allocated to a line is zero or less, so its return on surplus is null."
    );

    public static readonly FindingKind NoNetLine = new(
        "no_net_line",
        Severity.Note,
        "Part II is missing, or is coded more coarsely than Part III, so the effect of reinsurance is null."
    );

    public static readonly FindingKind PatternBorrowed = new(
        "pattern_borrowed",
        Severity.Note,
        "The entity has no usable Schedule P of its own for the year, so its pattern is another year's, the industry's or a fallback."
    );

    public static readonly FindingKind NoMcclenahanDate = new(
        "no_mcclenahan_date",
        Severity.Note,
        "The history is too short or erratic for a McClenahan date, or no exponential payout fits its reserve ratio."
    );

    private const string RatiosAreNull = "Written or earned premium is zero or less, so the ratios to it are null.";

    public static void OfYear(AccountsHistory history, YearAllocation? iee, FindingLog log)
    {
        var (year, lines, statement) = history.Closing;
        if (history.Opening is null)
        {
            log.Add(
                NoPriorYear,
                year,
                null,
                $"There is no usable IEE for {year - 1}, so {year} has no mean balances, IEE allocation or EVA."
            );
        }

        if (statement is null || history.Opening is { Statement: null })
        {
            log.AddRecurring(
                NoStatement,
                year,
                null,
                "The statement of the year or of the year before is missing, so there is no IEE allocation."
            );
        }

        if (statement is { InvestedAssets: null })
        {
            log.AddRecurring(
                InvestedPremiumFunds.NoInvestedAssets,
                year,
                null,
                "The statement lacks invested_assets, which Bailey's funds and all shares of invested assets need."
            );
        }

        if (lines.Any(line => line.LossesIncurred is null))
        {
            log.AddRecurring(NoLosses, year, null, "The IEE lacks losses_incurred, so the profit columns are null.");
        }

        if (lines.Any(line => line.AgentsBalancesSource == AgentsBalancesSource.None))
        {
            log.AddRecurring(
                NoAgentsBalances,
                year,
                null,
                "Neither the IEE nor the statement gives agents' balances, so they count as zero."
            );
        }

        if (iee is { Total.GainOnSurplus: null })
        {
            log.Add(
                NothingInvestable,
                year,
                null,
                "Reserves, unearned premium and surplus, less agents' balances, are not positive, so the gain cannot be allocated."
            );
        }

        foreach (var (line, filed) in (iee?.Lines ?? []).Zip(lines))
        {
            if (Math.Abs(filed.PrepaidRatio) > 1 && line.InsuranceFunds != line.HeldFunds)
            {
                string message = FormattableString.Invariant(
                    $"Prepaid expenses are {filed.PrepaidRatio:0.0} times written premium, so the line's insurance funds and operating margin mean little. Its total profit is unaffected."
                );
                log.Add(PrepaidBeyondPremium, year, line.Line, message, filed.Source);
            }

            if (line.PremiumsWritten <= 0 || line.PremiumsEarned <= 0)
            {
                log.AddRecurring(NoPremium, year, line.Line, RatiosAreNull);
            }

            if (line.MeanAllocatedSurplus <= 0)
            {
                log.AddRecurring(
                    NoSurplus,
                    year,
                    line.Line,
                    "The line's surplus is zero or less, so its return is null."
                );
            }
        }
    }

    public static void OfDirect(int year, DirectResult result, FindingLog log)
    {
        if (result.Direct.PremiumsWritten <= 0 || result.Direct.PremiumsEarned <= 0)
        {
            log.AddRecurring(NoPremium, year, result.Direct.Line, $"In Part III: {RatiosAreNull}");
        }

        if (result.Net is null)
        {
            log.AddRecurring(
                NoNetLine,
                year,
                result.Direct.Line,
                "Part II does not have this line, so the effect of reinsurance is null."
            );
        }
    }

    public static void OfStates(List<Row<StateResult>> rows, FindingLog log)
    {
        foreach (var row in rows)
        {
            if (row.Value.PremiumsEarned <= 0)
            {
                log.AddRecurring(
                    NoPremium,
                    row.Year,
                    null,
                    "Some state rows have no earned premium, so their ratios are null."
                );
            }
        }
    }

    public static void OfPayout(PaymentDates dates, FindingLog log)
    {
        LinePayout payout = dates.Payout;
        string? borrowed = payout.Source switch
        {
            PatternSource.Own when payout.PatternYear != payout.Year =>
                "There is no usable Schedule P for the year, so the nearest year's pattern was borrowed.",
            PatternSource.Industry =>
                "There is no triangle that shows development, so the industry's pattern was used.",
            PatternSource.Mcclenahan =>
                "No one has a triangle for the line, so the pattern is an exponential curve with the McClenahan date.",
            PatternSource.Woll1985 =>
                "No one has a triangle for the line and there is no McClenahan date, so the nearest industry pattern of 1985 was used.",
            _ => null,
        };
        if (borrowed is not null)
        {
            log.AddRecurring(PatternBorrowed, payout.Year, payout.Line, borrowed);
        }

        if (dates.McclenahanApd is null)
        {
            string cause = dates.ReserveRatio is null
                ? "There are fewer than three years of losses"
                : "The history is too erratic, or no exponential payout fits it";
            log.AddRecurring(NoMcclenahanDate, payout.Year, payout.Line, $"{cause}, so the McClenahan date is null.");
        }
    }
}
