using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>Each limit of an IRIS ratio is drawn in until a company's usual value lies beyond it.</summary>
internal static class IrisClaims
{
    public static Claim[] All =>
        [
            Limit("iris_gross_premiums_high", 0.5, "iris_ratios.high_limit", $"{Sound} 2024 1"),
            Limit("iris_net_premiums_high", 0.5, "iris_ratios.high_limit", $"{Sound} 2024 2"),
            Limit("iris_premium_change_low", 0, "iris_ratios.low_limit", $"{Sound} 2024 3"),
            Limit("iris_premium_change_high", 0.01, "iris_ratios.high_limit", $"{UnderReserved} 2024 3"),
            Limit("iris_surplus_aid_high", 0.001, "iris_ratios.high_limit", $"{UnderReserved} 2024 4"),
            Limit("iris_operating_ratio_high", 0.5, "iris_ratios.high_limit", $"{Sound} 2024 5"),
            Limit("iris_investment_yield_low", 0.05, "iris_ratios.low_limit", $"{Sound} 2024 6"),
            Limit("iris_investment_yield_high", 0.021, "iris_ratios.high_limit", $"{Sound} 2024 6"),
            Limit("iris_surplus_change_low", -0.01, "iris_ratios.low_limit", $"{Sound} 2024 7"),
            Limit("iris_surplus_change_high", 0.01, "iris_ratios.high_limit", $"{UnderReserved} 2024 7"),
            Limit("iris_adjusted_surplus_change_low", -0.01, "iris_ratios.low_limit", $"{Sound} 2024 8"),
            Limit("iris_adjusted_surplus_change_high", 0.01, "iris_ratios.high_limit", $"{UnderReserved} 2024 8"),
            Limit("iris_liabilities_high", 0.1, "iris_ratios.high_limit", $"{Sound} 2024 9"),
            Limit("iris_agents_balances_high", 0.01, "iris_ratios.high_limit", $"{Sound} 2024 10"),
            Limit("iris_one_year_development_high", 0.01, "iris_ratios.high_limit", $"{UnderReserved} 2024 11"),
            Limit("iris_two_year_development_high", 0.01, "iris_ratios.high_limit", $"{UnderReserved} 2024 12") with
            {
                // At the default, this value is unusual already.
                Under = ["iris_two_year_development_high=5"],
            },
            Limit("iris_reserve_deficiency_high", 0.01, "iris_ratios.high_limit", $"{UnderReserved} 2024 13"),
        ];

    private static Claim Limit(string key, double limit, string column, string row) =>
        new(
            FormattableString.Invariant($"{key}={limit}"),
            Becomes(column, row, limit),
            Becomes("iris_ratios.unusual", row, 1),
            Stays("iris_ratios.value", row)
        );
}
