using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>Says why a result that rests on the IEE is missing, null or not to be trusted.</summary>
internal static class IeeGaps
{
    public const string RatiosAreNull = "Written or earned premium is zero or less, so the ratios to it are null.";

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

    public static void Run(EntityYear year, ByLine<IeeAllocation> iee)
    {
        if (year.History is not { } history)
        {
            return;
        }

        NoteMissingInputs(history, year.Log);
        if (iee[LineCode.Total] is { GainOnSurplus.IsKnown: false })
        {
            year.Log.Add(
                NothingInvestable,
                year.Year,
                null,
                "Reserves, unearned premium and surplus, less agents' balances, are not positive, so the gain cannot be allocated."
            );
        }

        foreach (LineHistory line in year.Lines)
        {
            if (iee[line.Line] is { } allocation)
            {
                NoteOddLine(line.Closing, allocation, year.Log);
            }
        }
    }

    private static void NoteMissingInputs(AccountsHistory history, FindingLog log)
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
    }

    private static void NoteOddLine(LineAccounts filed, IeeAllocation allocation, FindingLog log)
    {
        if (Math.Abs(filed.PrepaidRatio) > 1 && allocation.InsuranceFunds.Value != allocation.HeldFunds.Value)
        {
            string message = FormattableString.Invariant(
                $"Prepaid expenses are {filed.PrepaidRatio:0.0} times written premium, so the line's insurance funds and operating margin mean little. Its total profit is unaffected."
            );
            log.Add(PrepaidBeyondPremium, filed.Year, filed.Line, message, filed.Source);
        }

        if (filed.PremiumsWritten <= 0 || filed.PremiumsEarned <= 0)
        {
            log.AddRecurring(NoPremium, filed.Year, filed.Line, RatiosAreNull);
        }

        if (allocation.MeanAllocatedSurplus.Value <= 0)
        {
            log.AddRecurring(
                NoSurplus,
                filed.Year,
                filed.Line,
                "The line's surplus is zero or less, so its return is null."
            );
        }
    }
}
