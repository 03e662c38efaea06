using Keepscore.Compute.Surplus;

namespace Keepscore.Compute.Iee;

/// <summary>A line's investment gain and profit as the IEE allocates them, in dollars and before tax.</summary>
internal sealed record IeeAllocation
{
    private const string Benchmark = "Feldblum, section 5";

    public required LineCode Line { get; init; }

    public required Term PremiumsWritten { get; init; }

    public required Term PremiumsEarned { get; init; }

    /// <summary>The result before any investment gain.</summary>
    public required TradeResult Trade { get; init; }

    /// <summary>Mean reserves, unearned premium and ceded premiums payable, less agents' balances.</summary>
    public required Term HeldFunds { get; init; }

    /// <summary>The mean surplus of all lines together.</summary>
    public required Term EntityMeanSurplus { get; init; }

    /// <summary>Mean reserves and unearned premium, and earned premium: what surplus is allocated by.</summary>
    public required Term SurplusBase { get; init; }

    /// <summary>The line's share of that surplus.</summary>
    public required Term SurplusShare { get; init; }

    public required Term MeanAllocatedSurplus { get; init; }

    public required Term InvestmentGainRatio { get; init; }

    public required Term InsuranceFunds { get; init; }

    public required Term GainOnInsuranceFunds { get; init; }

    public required Term ProfitOnInsurance { get; init; }

    public required Term GainOnSurplus { get; init; }

    public required Term TotalProfit { get; init; }

    public required Term ReturnOnSurplus { get; init; }

    public bool ReturnUnreliable => ReturnDoubts.IsUnreliable(ReturnOnSurplus, MeanAllocatedSurplus);

    public required Term OperatingMargin { get; init; }

    /// <summary>The industry's mean surplus for each dollar of <see cref="SurplusBase"/>.</summary>
    public Term IndustrySurplusRatio { get; init; } = Term.Unknown;

    public Term BenchmarkSurplus => (IndustrySurplusRatio * SurplusBase).Named("benchmark_surplus", Benchmark);

    /// <summary>Total profit, with the gain on the benchmark surplus in place of that on the actual one.</summary>
    public Term ProfitOnBenchmarkSurplus =>
        (TotalProfit + (InvestmentGainRatio * (BenchmarkSurplus - MeanAllocatedSurplus))).Named(
            "profit_on_benchmark_surplus",
            Benchmark
        );

    public Term ReturnOnBenchmarkSurplus =>
        Ratio(ProfitOnBenchmarkSurplus, BenchmarkSurplus).Named("return_on_benchmark_surplus", Benchmark);
}
