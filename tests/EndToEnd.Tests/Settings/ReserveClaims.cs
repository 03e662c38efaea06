using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>The settings of the estimated losses and their ranges.</summary>
internal static class ReserveClaims
{
    private const string Line = $"{UnderReserved} 2024 H1";
    private const string Total = $"{UnderReserved} 2024 TOTAL";
    private const string LatestYear = $"{Line} 2024";

    public static Claim[] All =>
        [
            new(
                "reserve_booked_weight=0",
                Becomes("accident_years.estimated_incurred", LatestYear, run => WithoutBooked(run, paidShare: 0.4)),
                Stays("accident_years.paid_bornhuetter_ferguson", LatestYear)
            )
            {
                Under = ["reserve_limit=100"],
            },
            new(
                "reserve_paid_share=0.9",
                Becomes("accident_years.estimated_incurred", LatestYear, run => WithoutBooked(run, paidShare: 0.9)),
                Stays("accident_years.paid_bornhuetter_ferguson", LatestYear)
            )
            {
                Under = ["reserve_limit=100", "reserve_booked_weight=0"],
            },
            new(
                "reserve_recency=1",
                Moves("accident_years.estimated_incurred", LatestYear),
                Stays("accident_years.paid_chain_ladder", LatestYear),
                Stays("payment_dates.apd", Line)
            ),
            new(
                "reserve_lumps=30",
                Falls("pricing_inputs.loss_ratio_credibility", $"{UnderReserved} 2024 17.1"),
                Moves("accident_years.estimated_incurred", LatestYear),
                Stays("payout_patterns.credibility", $"{Line} 1")
            )
            {
                Under = ["loss_basis=estimated"],
            },
            new(
                "reserve_limit=0.1",
                // The estimate would be higher, and with so many lumps what lies beyond the limit has no credibility.
                Nears("accident_years.estimated_incurred", LatestYear, run =>
                    run["accident_years.booked_incurred", LatestYear] + (0.1 * BookedReserve(run))
                ),
                Stays("accident_years.paid_bornhuetter_ferguson", LatestYear)
            )
            {
                Under = ["reserve_lumps=1000000"],
            },
            new(
                "reserve_range_scale=2",
                Falls("accident_years.incurred_p05", LatestYear),
                Rises("accident_years.incurred_p95", LatestYear),
                Rises("reserve_adequacy.reserves_p95", Total),
                Stays("accident_years.estimated_incurred", LatestYear)
            ),
            new(
                "reserve_line_correlation=0.75",
                Falls("reserve_adequacy.reserves_p05", Total),
                Rises("reserve_adequacy.reserves_p95", Total),
                Stays("reserve_adequacy.estimated_reserves", Total),
                Stays("reserve_adequacy.reserves_p95", Line)
            ),
        ];

    private static double WithoutBooked(RunTables run, double paidShare) =>
        (paidShare * run["accident_years.paid_bornhuetter_ferguson", LatestYear])
        + ((1 - paidShare) * run["accident_years.reported_bornhuetter_ferguson", LatestYear]);

    private static double BookedReserve(RunTables run) =>
        run["accident_years.booked_incurred", LatestYear] - run["accident_years.paid", LatestYear];
}
