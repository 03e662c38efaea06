using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>The settings of payout patterns and payment dates.</summary>
internal static class PayoutClaims
{
    private const string Own = $"{UnderReserved} 2024 H1";
    private const string Industry = "INDUSTRY 2024 H1";

    public static Claim[] All =>
        [
            new(
                "payout_recency=1",
                // With all years alike, the industry's pattern is its plain chain ladder.
                Nears("payout_patterns.cumulative_paid", $"{Industry} 1", run =>
                    run["payout_patterns.own_cumulative_paid", $"{Industry} 1"]
                ),
                Stays("development_factors.factor_all_years", $"{Industry} 1")
            ),
            new(
                "payout_speed_lumps=1000000",
                // Its speed was all that was left to set the company apart.
                Nears("payment_dates.apd", Own, run => run["payment_dates.apd", Industry]),
                Stays("payout_patterns.credibility", $"{Own} 1")
            )
            {
                Under = ["payout_factor_lumps=1000000", "payout_reserve_weight=0"],
            },
            new(
                "payout_factor_lumps=100",
                // Twice the default halves the odds Z / (1 - Z).
                Changes("payout_patterns.credibility", $"{Own} 1", z => z / (2 - z)),
                Moves("payment_dates.apd", Own),
                Stays("payment_dates.apd", Industry)
            ),
            new(
                "payout_reserve_weight=0",
                // Reserves that are too low had made the company look fast.
                Rises("payment_dates.apd", Own),
                Stays("payment_dates.apd", Industry)
            ),
            new(
                "payout_subline_weight=0",
                Becomes("subline_payment_dates.apd", $"{Sound} 2024 5.2", run =>
                    run["payment_dates.apd", $"{Sound} 2024 E"]
                ),
                Stays("payment_dates.apd", $"{Sound} 2024 E")
            ),
            new(
                "report_delay=1.5",
                Becomes("payment_dates.mcclenahan_apd", Own, run => McClenahanDate(run, 1.5)),
                Stays("payment_dates.apd", Own)
            ),
        ];

    // Woll's formula 54.
    private static double McClenahanDate(RunTables run, double delay)
    {
        double v = 1 / (1 + run["payment_dates.loss_growth", Own]);
        double reported = run["payment_dates.reserve_ratio", Own] + ((1 - Math.Pow(v, delay)) / Math.Log(v));
        return delay + (1 / (Math.Log(v) + (1 / reported)));
    }
}
