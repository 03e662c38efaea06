using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>The thresholds of the watch list, each on the company in which its trouble was planted.</summary>
internal static class WatchClaims
{
    private const string Ratios = $"{ThinlyCapitalized} 2024 TOTAL unusual_ratios";
    private const string Losses = $"{ThinlyCapitalized} 2024 TOTAL economic_losses";
    private const string Deficiency = $"{UnderReserved} 2024 TOTAL reserve_deficiency";
    private const string Likely = $"{UnderReserved} 2024 TOTAL deficiency_likely";
    private const string Growth = $"{Growing} 2024 4 underpriced_growth";
    private const string Mismatch = $"{Sound} 2024 TOTAL cross_check_failure";

    public static Claim[] All =>
        [
            new("watch_unusual_ratios=2", Becomes("signals.threshold", Ratios, 2), Stays("signals.figure", Ratios))
            {
                Under = ["watch_unusual_ratios=1"],
            },
            new("watch_unusual_ratios=13", Vanishes("signals.figure", Ratios), Stays("signals.points", Losses))
            {
                Under = ["watch_unusual_ratios=1"],
            },
            new(
                "watch_deficiency_to_surplus=0.05",
                Becomes("signals.threshold", Deficiency, 0.05),
                Stays("signals.figure", Deficiency)
            ),
            new(
                "watch_deficiency_to_surplus=5",
                Vanishes("signals.figure", Deficiency),
                Stays("signals.points", Losses)
            ),
            new(
                "watch_losses_to_surplus=0.1",
                Becomes("signals.threshold", Losses, 0.1),
                Stays("signals.figure", Losses)
            ),
            new(
                "watch_likelihood=0.5",
                Becomes("signals.threshold", Likely, 0.5),
                Stays("watch_list.priority", $"{UnderReserved} 2024")
            ),
            new("watch_likelihood=1", Vanishes("signals.figure", Likely), Stays("signals.points", Deficiency)),
            new("watch_losses_to_surplus=5", Vanishes("signals.figure", Losses), Stays("signals.points", Deficiency)),
            // The line's premium grows by about half in a year.
            new("watch_growth=0.75", Vanishes("signals.figure", Growth), Stays("signals.points", Losses)),
            new(
                "watch_shortfall_to_surplus=0.02",
                Becomes("signals.threshold", Growth, 0.02),
                Stays("signals.figure", Growth)
            ),
            new("watch_shortfall_to_surplus=5", Vanishes("signals.figure", Growth), Stays("signals.points", Losses)),
            // The statement is out by a tenth of surplus.
            new(
                "watch_mismatch_to_surplus=0.09",
                Becomes("signals.threshold", Mismatch, 0.09),
                Falls("signals.points", Mismatch)
            ),
            new(
                "watch_mismatch_to_surplus=0.11",
                Vanishes("signals.figure", Mismatch),
                Stays("signals.points", Losses)
            ),
            // The sound company earns 248 million, and the growing one 32. A weight doubles with each tenfold in size.
            new(
                "watch_minimum_size=100000000",
                Vanishes("signals.figure", Growth),
                Changes("watch_list.score", $"{Sound} 2024", score => score / 4),
                Stays("watch_list.points", $"{Sound} 2024")
            ),
        ];
}
