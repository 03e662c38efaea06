using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Eva;

/// <summary>The loss and LAE of the year's own accidents: an IEE line's, less the development of earlier years.</summary>
/// <param name="MayHoldDevelopment">Whether there are earlier years' reserves whose development cannot be told apart.</param>
internal readonly record struct OwnLosses(Term Amount, bool MayHoldDevelopment)
{
    public static OwnLosses Of(LineHistory history, LinePayout payout, EntityYear year)
    {
        TracedLine line = history.Closing.Traced;
        Term openingReserves = history.Opening!.Traced.LossAndLaeUnpaid;
        Term incurred = line.LossAndLaeIncurred;
        Condition isNew = openingReserves.Is(0).And(history.Opening.Traced.PremiumsEarned.Is(0));
        if (isNew.Holds)
        {
            return new(incurred.Since(isNew), MayHoldDevelopment: false);
        }

        Condition hasStopped = line.PremiumsEarned <= 0;
        if (hasStopped.Holds)
        {
            Term nothing = incurred.IsKnown ? 0 : Term.Unknown;
            return new(nothing.Since(hasStopped), MayHoldDevelopment: false);
        }

        // Lines that share a Schedule P letter share its development by their opening reserves.
        LetterAccounts? letter = payout.Subline?.Accounts;
        if (year.OwnYearOf(history, payout) is not { } own)
        {
            Condition unseen = Condition.Because(
                true,
                $"{payout.TraceOfExperience} does not show the year's own losses"
            );
            return new(incurred.Since(unseen), MayHoldDevelopment: openingReserves.Value != 0);
        }

        Term allYears = (letter?.ActiveClosing ?? history.Closing).Traced.LossAndLaeIncurred;
        Term development = (allYears - own.Losses - own.Ao).Named("earlier_years_development", OwnYear.Source);
        if (letter?.ActiveOpening is { } allOpening)
        {
            development *= RatioOrZero(openingReserves, allOpening.Traced.LossAndLaeUnpaid);
        }

        return new(incurred - development, MayHoldDevelopment: false);
    }
}
