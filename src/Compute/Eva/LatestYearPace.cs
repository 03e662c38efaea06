using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Eva;

/// <summary>
/// How fast the latest accident year is being paid, against a pattern that rests on the years before it. The pace is the
/// power to which the pattern's unpaid shares are raised: above 1 the year pays sooner, and below 1 later.
/// </summary>
internal static class LatestYearPace
{
    private const string Source = "Schedule P's latest accident year";

    // By judgment, one year's payments may at most halve or double the time to payment.
    private const double MostPace = 2;

    // Where written and earned premium differ by this share, the accidents lie too unevenly in the year to show a pace.
    private const double MostUnevenness = 0.2;

    public static Term Of(EntityYear year, LinePayout letter)
    {
        using var place = Tracing.At(year.Year, letter.Line);
        if (letter is not { Source: PatternSource.Own, Experience: { } triangle })
        {
            return 1;
        }

        AccidentYear latest = triangle.AtAge(1);
        double unpaid = letter.Pattern.Unpaid(1);
        if (latest.Incurred <= 0 || latest.Reserve <= 0 || latest.Paid < 0 || unpaid is <= 0 or >= 1)
        {
            return 1;
        }

        Term evenness = Evenness(year.Lines, letter.Line);
        if (evenness.Value == 0)
        {
            return ((Term)1).Since(evenness.Is(0));
        }

        Term incurred = triangle.Read("latest_year_incurred", latest.Incurred);
        Term expected = Term.Described(unpaid, $"what {letter.Trace} leaves unpaid at age 1");
        Term actual = triangle.Read("latest_year_reserve", latest.Reserve) / incurred;
        Term shown = Clamp(Ln(actual) / Ln(expected), 1 / MostPace, MostPace).Named("pace_shown", Source);

        Assumptions assumptions = year.Run.Assumptions(letter.Line);
        Term lumps = Given.Setting(nameof(Assumptions.PayoutFactorLumps), assumptions.PayoutFactorLumps);
        Term expectedPaid = incurred * (1 - expected);
        Term credibility = expectedPaid / (expectedPaid + (lumps * triangle.Read("lump", triangle.LumpSize)));
        Term weight = Given.Setting(nameof(Assumptions.PayoutReserveWeight), assumptions.PayoutReserveWeight);
        return Pow(shown, (weight * credibility * evenness).Named("pace_weight", Source)).Named("pace", Source);
    }

    // Without an IEE, nothing shows how the accidents lie.
    private static Term Evenness(LineHistory[] lines, LineCode letter)
    {
        Term written = 0.0;
        Term earned = 0.0;
        for (int i = 0; i < lines.Length; i++)
        {
            if (lines[i].Line.Overlaps(letter))
            {
                written += lines[i].Closing.Traced.PremiumsWritten;
                earned += lines[i].Closing.Traced.PremiumsEarned;
            }
        }

        Term unevenness = Ratio(Abs(written - earned), earned).Or(MostUnevenness);
        return Max(0, 1 - (unevenness / MostUnevenness));
    }
}
