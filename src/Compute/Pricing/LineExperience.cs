using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Pricing;

/// <summary>What an entity's latest three years say of a line: the ratios that its policy is priced on.</summary>
/// <param name="AssumedFrom">Where the expense and funds ratios were assumed from; null where they are the entity's own.</param>
/// <param name="PremiumIsLatest">Whether the premium is the latest year's. A triangle without one gives the three years' mean.</param>
internal sealed record LineExperience(AssumedSource? AssumedFrom, bool PremiumIsLatest)
{
    public const int Years = 3;

    private const string Recent = "the latest three years";
    private const string Funds = "Robbin III.1";

    public bool FromIee => AssumedFrom is null;

    /// <summary>Whether the latest accident year's premium is known, and is zero or less.</summary>
    public bool HasStoppedWriting { get; private init; }

    /// <summary>The parts of the loss ratio where it rests on estimated losses; null where it rests on booked ones.</summary>
    public EstimatedLossRatio? Estimate { get; private init; }

    public required Term Premium
    {
        get;
        init => field = value.Named("todays_premium", "earned premium");
    }

    public required Term LossRatio { get; init; }

    public required Term VariableExpenseRatio
    {
        get;
        init => field = value.Named("variable_expense_ratio", "commissions, taxes and dividends");
    }

    public required Term FixedExpenseRatio
    {
        get;
        init => field = value.Named("fixed_expense_ratio", "other acquisition and general expense");
    }

    public required Term PrepaidExpenseRatio
    {
        get;
        init => field = value.Named("prepaid_expense_ratio", Funds);
    }

    public required Term UnearnedToEarned
    {
        get;
        init => field = value.Named("unearned_to_earned", Funds);
    }

    public required Term ReceivableToEarned
    {
        get;
        init => field = value.Named("receivable_to_earned", Funds);
    }

    /// <summary>Years from writing to collection; unknown with Schedule P alone.</summary>
    public required Term CollectionLag
    {
        get;
        init => field = value.Named("years_to_collection", "Woll 7");
    }

    public required Term ReservesToIncurred
    {
        get;
        init => field = value.Named("filed_reserve_ratio", Funds);
    }

    /// <summary>
    /// From the IEE. It is null without premium and losses, and for a line in run-off, whose expenses say nothing of a
    /// new policy's.
    /// </summary>
    public static LineExperience? Of(LineHistory history)
    {
        var sums = RecentSums.Of(history);
        Term written = sums.Written.Named("recent_written", Recent);
        Term earned = sums.Earned.Named("recent_earned", Recent);
        Term losses = sums.Losses.Named("recent_losses", Recent);
        bool hasExperience = earned.Value > 0 && losses.Value > 0;
        bool isInRunOff = history.Closing.PremiumsEarned <= 0 || written.Value < earned.Value / 2;
        if (!hasExperience || isInRunOff)
        {
            return null;
        }

        Term receivable = Max(0, sums.MeanReceivable).Named("recent_receivable", Recent);
        return new(AssumedFrom: null, PremiumIsLatest: true)
        {
            Premium = history.Closing.Traced.PremiumsEarned,
            LossRatio = losses / earned,
            VariableExpenseRatio = (sums.CommissionsAndTaxes / written) + (sums.Dividends / earned),
            FixedExpenseRatio = sums.OtherExpenses / written,
            PrepaidExpenseRatio = Clamp(sums.PrepaidExpenses / written, 0, 1),
            UnearnedToEarned = sums.MeanUnearned / earned,
            ReceivableToEarned = receivable / earned,
            CollectionLag = receivable / written,
            ReservesToIncurred = sums.MeanReserves / losses,
        };
    }

    /// <summary>From Schedule P alone, with assumed expenses; null without premium.</summary>
    public static LineExperience? Of(LossExperience scheduleP, LinePayout payout, AssumedExpenses expenses)
    {
        var (earned, losses) = RecentAccidentYears(scheduleP, payout);
        if (earned.Value <= 0)
        {
            return null;
        }

        Term latestPremium = Filed("latest_year_premium", scheduleP.LatestPremium, scheduleP);
        return new(
            expenses.Source,
            PremiumIsLatest: latestPremium.Value > 0 && scheduleP.LatestPremium == scheduleP.AtAge(1).Premium
        )
        {
            Premium = If(latestPremium > 0, latestPremium, earned / Years),
            HasStoppedWriting = latestPremium.Value <= 0,
            LossRatio = losses * (1 + expenses.AoToLoss) / earned,
            VariableExpenseRatio = expenses.Commissions + expenses.Taxes + expenses.Dividends,
            FixedExpenseRatio = expenses.OtherAcquisition + expenses.General,
            PrepaidExpenseRatio = expenses.Prepaid,
            UnearnedToEarned = expenses.UnearnedToEarned,
            ReceivableToEarned = expenses.ReceivableToEarned,
            CollectionLag = Term.Unknown,
            ReservesToIncurred = ReservesToIncurredOf(scheduleP, payout),
        };
    }

    /// <summary>The weight of the entity's own estimated loss ratio; unknown on booked losses.</summary>
    public Term Credibility { get; private init; } = Term.Unknown;

    /// <summary>The same experience on the losses that a setting chooses. Without an estimate, they stay as booked.</summary>
    public LineExperience On(Traced<LossBasis> basis, EstimatedLossRatio? estimate) =>
        this with
        {
            LossRatio = (estimate?.Blend ?? LossRatio).Since(basis).Named("loss_ratio", "loss and LAE"),
            Estimate = estimate,
            Credibility = (estimate?.Credibility ?? Term.Unknown).Since(basis),
        };

    // Where an accident year's reserve is not known, the line is taken to be steady: its ratio is then its payment date.
    private static Term ReservesToIncurredOf(LossExperience scheduleP, LinePayout payout)
    {
        if (scheduleP.Whole is not { ShowsReserves: true } diagonal)
        {
            return payout.AveragePaymentDate.Since(Condition.Because(true, $"{scheduleP.Rows} lacks some reserves"));
        }

        Term reserves = Filed("schedule_p_reserves", diagonal.Reserves, scheduleP);
        return RatioOrZero(reserves, Filed("latest_year_incurred", diagonal.AtAge(1).Incurred, scheduleP));
    }

    // Where incurred losses are not filed, paid losses are developed to ultimate.
    private static (Term Earned, Term Losses) RecentAccidentYears(LossExperience scheduleP, LinePayout payout)
    {
        double earned = 0;
        double losses = 0;
        bool anyDeveloped = false;
        for (int age = 1; age <= Years; age++)
        {
            AccidentYear year = scheduleP.AtAge(age);
            earned += year.Premium;
            losses += year.IncurredOnPremium + RatioOrZero(year.PaidOnPremium, payout.Pattern.CumulativePaid(age));
            anyDeveloped |= year.PaidOnPremium != 0;
        }

        Term recentLosses = anyDeveloped
            ? Term.Described(
                losses,
                $"three years' losses in {payout.TraceOfExperience}, developed along {payout.Trace}"
            )
            : Filed("three_years_incurred", losses, scheduleP);
        return (Filed("three_years_premium", earned, scheduleP), recentLosses);
    }

    private static Term Filed(string name, double amount, LossExperience scheduleP) =>
        Given.Filed(name, amount, Exhibit.ScheduleP, scheduleP.Year, scheduleP.Line);
}
