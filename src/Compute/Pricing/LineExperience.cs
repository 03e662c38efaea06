using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Pricing;

/// <summary>What an entity's latest three years say of a line: the ratios that its policy is priced on.</summary>
/// <param name="FromIee">Whether the expense and funds ratios are the entity's own. With Schedule P alone they are assumed.</param>
/// <param name="PremiumIsLatest">Whether the premium is the latest year's. A triangle without one gives the three years' mean.</param>
internal sealed record LineExperience(bool FromIee, bool PremiumIsLatest)
{
    public const int Years = 3;

    public required double Premium { get; init; }

    public required double LossRatio { get; init; }

    public required double VariableExpenseRatio { get; init; }

    public required double FixedExpenseRatio { get; init; }

    public required double PrepaidExpenseRatio { get; init; }

    public required double UnearnedToEarned { get; init; }

    public required double ReceivableToEarned { get; init; }

    /// <summary>Years from writing to collection; null with Schedule P alone.</summary>
    public required double? CollectionLag { get; init; }

    public required double ReservesToIncurred { get; init; }

    /// <summary>From the IEE; null without premium and losses, and for a line in run-off, whose expenses say nothing of a new policy's.</summary>
    public static LineExperience? Of(AccountsHistory history, int place, Workings? work)
    {
        LineAccounts latest = history.Line(place, 0)!;
        var sums = RecentSums.Of(history, place);
        if (sums is not { Earned: > 0, Losses: > 0 } || latest.PremiumsEarned <= 0 || sums.Written < sums.Earned / 2)
        {
            return null;
        }

        work.Given(latest);
        work.Given(sums);
        work.Let(out double premium, latest.PremiumsEarned, "earned premium");
        work.Let(out double lossRatio, sums.Losses.Value / sums.Earned, "loss and LAE of the latest three years");
        work.Let(
            out double variableExpenseRatio,
            (sums.CommissionsAndTaxes / sums.Written) + (sums.Dividends / sums.Earned),
            "commissions, taxes and dividends"
        );
        work.Let(
            out double fixedExpenseRatio,
            sums.OtherExpenses / sums.Written,
            "other acquisition and general expense"
        );
        work.Let(out double prepaidExpenseRatio, Math.Clamp(sums.PrepaidExpenses / sums.Written, 0, 1), "Robbin III.1");
        work.Let(out double unearnedToEarned, sums.MeanUnearned / sums.Earned, "Robbin III.1");
        work.Let(
            out double receivableToEarned,
            Math.Max(0, sums.MeanReceivable) / sums.Earned,
            "Robbin III.1, net of ceded premiums payable"
        );
        work.Let(out double? collectionLag, Math.Max(0, sums.MeanReceivable) / sums.Written, "Woll 7");
        work.Let(out double reservesToIncurred, sums.MeanReserves / sums.Losses.Value, "Robbin III.1");
        return new(true, true)
        {
            Premium = premium,
            LossRatio = lossRatio,
            VariableExpenseRatio = variableExpenseRatio,
            FixedExpenseRatio = fixedExpenseRatio,
            PrepaidExpenseRatio = prepaidExpenseRatio,
            UnearnedToEarned = unearnedToEarned,
            ReceivableToEarned = receivableToEarned,
            CollectionLag = collectionLag,
            ReservesToIncurred = reservesToIncurred,
        };
    }

    /// <summary>From Schedule P alone, with assumed expenses; null without premium and losses.</summary>
    public static LineExperience? Of(
        LossExperience scheduleP,
        PayoutPattern pattern,
        Assumptions assumptions,
        Workings? work
    )
    {
        IEnumerable<int> ages = Enumerable.Range(1, Years);
        work.Given(scheduleP);
        work.Given(assumptions);
        work.Let(out double earned, ages.Sum(age => scheduleP.AtAge(age).Premium), "the latest three accident years");
        work.Let(
            out double losses,
            ages.Sum(age =>
                scheduleP.AtAge(age).IncurredOnPremium
                + RatioOrZero(scheduleP.AtAge(age).PaidOnPremium, pattern.CumulativePaid(age))
            ),
            "the latest three accident years' incurred, or without it their paid developed to ultimate"
        );
        if (earned <= 0 || losses <= 0)
        {
            return null;
        }

        work.Let(out AccidentYear latest, scheduleP.AtAge(1), "the latest accident year");
        work.Let(out double premium, latest.Premium > 0 ? latest.Premium : earned / Years, "earned premium");
        work.Let(
            out double lossRatio,
            losses * (1 + assumptions.AssumedAoToLoss) / earned,
            "loss and DCC, with assumed A&O"
        );
        work.Let(
            out double variableExpenseRatio,
            assumptions.AssumedCommissionRatio + assumptions.AssumedTaxesRatio + assumptions.AssumedDividendRatio,
            "assumed"
        );
        work.Let(
            out double fixedExpenseRatio,
            assumptions.AssumedOtherAcquisitionRatio + assumptions.AssumedGeneralExpenseRatio,
            "assumed"
        );
        work.Let(
            out double prepaidExpenseRatio,
            Math.Min(
                1,
                assumptions.AssumedCommissionRatio
                    + assumptions.AssumedTaxesRatio
                    + assumptions.AssumedOtherAcquisitionRatio
                    + (assumptions.AssumedGeneralExpenseRatio / 2)
            ),
            "assumed"
        );
        work.Let(out double unearnedToEarned, assumptions.AssumedUnearnedToEarned, "assumed");
        work.Let(out double receivableToEarned, assumptions.AssumedReceivableToEarned, "assumed");
        work.Let(out double reservesToIncurred, RatioOrZero(scheduleP.Reserves, latest.Incurred), "Robbin III.1");
        return new(false, latest.Premium > 0)
        {
            Premium = premium,
            LossRatio = lossRatio,
            VariableExpenseRatio = variableExpenseRatio,
            FixedExpenseRatio = fixedExpenseRatio,
            PrepaidExpenseRatio = prepaidExpenseRatio,
            UnearnedToEarned = unearnedToEarned,
            ReceivableToEarned = receivableToEarned,
            CollectionLag = null,
            ReservesToIncurred = reservesToIncurred,
        };
    }
}
