namespace Keepscore.Compute.Iris;

/// <summary>One of the thirteen ratios of the NAIC's Insurance Regulatory Information System.</summary>
/// <param name="Key">Its name in an explanation.</param>
internal sealed record IrisRatio(
    int Number,
    string Name,
    string Key,
    Func<CompanyYear, IrisValue> Formula,
    Func<Assumptions, UsualRange> Range
)
{
    public const int GrossPremiumsToSurplus = 1;
    public const int NetPremiumsToSurplus = 2;

    public static IReadOnlyList<IrisRatio> All { get; } =
    [
        new(1, "Gross premiums to surplus", "gross_premiums_to_surplus", IrisFormulas.GrossPremiums, limits =>
            new(null, limits.IrisGrossPremiumsHigh)
        ),
        new(2, "Net premiums to surplus", "net_premiums_to_surplus", IrisFormulas.NetPremiums, limits =>
            new(null, limits.IrisNetPremiumsHigh)
        ),
        new(3, "Change in net premiums written", "change_in_net_premiums_written", IrisFormulas.PremiumChange, limits =>
            new(limits.IrisPremiumChangeLow, limits.IrisPremiumChangeHigh)
        ),
        new(4, "Surplus aid to surplus", "surplus_aid_to_surplus", IrisFormulas.SurplusAid, limits =>
            new(null, limits.IrisSurplusAidHigh)
        ),
        new(5, "Two-year operating ratio", "two_year_operating_ratio", IrisFormulas.OperatingRatio, limits =>
            new(null, limits.IrisOperatingRatioHigh)
        ),
        new(6, "Investment yield", "investment_yield", IrisFormulas.InvestmentYield, limits =>
            new(limits.IrisInvestmentYieldLow, limits.IrisInvestmentYieldHigh)
        ),
        new(7, "Gross change in surplus", "gross_change_in_surplus", IrisFormulas.SurplusChange, limits =>
            new(limits.IrisSurplusChangeLow, limits.IrisSurplusChangeHigh)
        ),
        new(8, "Change in adjusted surplus", "change_in_adjusted_surplus", IrisFormulas.AdjustedSurplusChange, limits =>
            new(limits.IrisAdjustedSurplusChangeLow, limits.IrisAdjustedSurplusChangeHigh)
        ),
        new(
            9,
            "Adjusted liabilities to liquid assets",
            "adjusted_liabilities_to_liquid_assets",
            IrisFormulas.Liabilities,
            limits => new(null, limits.IrisLiabilitiesHigh)
        ),
        new(
            10,
            "Gross agents' balances to surplus",
            "gross_agents_balances_to_surplus",
            IrisFormulas.AgentsBalances,
            limits => new(null, limits.IrisAgentsBalancesHigh)
        ),
        new(
            11,
            "One-year development to surplus",
            "one_year_development_to_surplus",
            IrisFormulas.OneYearDevelopment,
            limits => new(null, limits.IrisOneYearDevelopmentHigh)
        ),
        new(
            12,
            "Two-year development to surplus",
            "two_year_development_to_surplus",
            IrisFormulas.TwoYearDevelopment,
            limits => new(null, limits.IrisTwoYearDevelopmentHigh)
        ),
        new(
            13,
            "Estimated reserve deficiency to surplus",
            "estimated_reserve_deficiency_to_surplus",
            IrisFormulas.ReserveDeficiency,
            limits => new(null, limits.IrisReserveDeficiencyHigh)
        ),
    ];

    public string Reference { get; } = $"IRIS ratio {Number}";
}

/// <summary>The limits at and beyond which a ratio is unusual.</summary>
internal readonly record struct UsualRange(double? Low, double High)
{
    // A ratio that is exactly on a limit must not miss it by the last binary digit.
    private const double Slack = 1e-12;

    public bool Excludes(double ratio) => ratio <= Low + Slack || ratio >= High - Slack;
}

/// <summary>Why a ratio has no value.</summary>
internal enum IrisGap
{
    InputsAbsent,
    DenominatorNotPositive,
}

/// <summary>What a formula gives.</summary>
/// <param name="UnusualWithoutDenominator">Null unless the denominator is zero or negative.</param>
internal readonly record struct IrisValue(Term Value, bool? UnusualWithoutDenominator);

/// <summary>A company's ratio in one year.</summary>
/// <param name="Unusual">Null where its inputs are absent.</param>
internal readonly record struct IrisResult(IrisRatio Ratio, Term Value, bool? Unusual, UsualRange Range)
{
    public IrisGap? Gap
    {
        get
        {
            if (Value.IsKnown)
            {
                return null;
            }

            return Unusual is null ? IrisGap.InputsAbsent : IrisGap.DenominatorNotPositive;
        }
    }
}
