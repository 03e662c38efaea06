using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Eva;

/// <summary>The loss and LAE of the year's own accidents: an IEE line's, less the development of earlier years.</summary>
/// <param name="MayHoldDevelopment">Whether there are earlier years' reserves whose development cannot be told apart.</param>
internal readonly record struct OwnLosses(Term Amount, bool MayHoldDevelopment)
{
    private const string Source = "Schedule P's latest accident year";

    // A triangle whose premium is further than this factor from the IEE's holds other business.
    private const double MostMismatch = 2;

    public static OwnLosses Of(LineHistory history, LinePayout payout)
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
        Term development = Development(letter?.ActiveClosing ?? history.Closing, payout.Subline?.Letter ?? payout);
        if (!development.IsKnown)
        {
            Condition unseen = Condition.Because(
                true,
                $"{payout.TraceOfExperience} does not show the year's own losses"
            );
            return new(incurred.Since(unseen), MayHoldDevelopment: openingReserves.Value != 0);
        }

        if (letter?.ActiveOpening is { } allOpening)
        {
            development *= RatioOrZero(openingReserves, allOpening.Traced.LossAndLaeUnpaid);
        }

        return new(incurred - development, MayHoldDevelopment: false);
    }

    // Schedule P's own amount is used, not its share of the reserves, which a triangle without older years overstates.
    private static Term Development(LineAccounts accounts, LinePayout payout)
    {
        if (payout.Experience is not { } triangle || triangle.AtAge(1).Incurred <= 0)
        {
            return Term.Unknown;
        }

        TracedLine iee = accounts.Traced;
        AccidentYear latest = triangle.AtAge(1);
        Term losses = triangle.Read("latest_year_incurred", latest.Incurred);
        if (latest.Premium > 0 && latest.IncurredOnPremium > 0)
        {
            Term scale = iee.PremiumsEarned / triangle.Read("latest_year_premium", latest.Premium);
            if (scale.Value is > MostMismatch or < 1 / MostMismatch)
            {
                return Term.Unknown;
            }

            losses = triangle.Read("latest_year_incurred", latest.IncurredOnPremium) * scale;
        }

        // Schedule P lacks A&O, which is loaded at the calendar year's ratio while that is an ordinary one.
        Term aoRatio = Ratio(iee.AoIncurred, iee.LossAndLaeIncurred - iee.AoIncurred);
        Term ao = If((aoRatio >= 0).And(aoRatio <= 0.5), losses * aoRatio, iee.AoIncurred);
        Term ownLosses = (losses + ao).Named("accident_year_losses", Source);
        return (iee.LossAndLaeIncurred - ownLosses).Named("earlier_years_development", Source);
    }
}
