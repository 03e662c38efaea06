namespace Keepscore.Compute.Library;

/// <summary>A line's investment gain and profit as the IEE allocates them, in dollars and before tax.</summary>
public sealed class LineAllocation
{
    internal LineAllocation() { }

    /// <summary>The statement year.</summary>
    public int Year { get; internal init; }

    /// <summary>The NAIC line code, or TOTAL.</summary>
    public string Line { get; internal init; } = "";

    /// <summary>The line's part of mean surplus.</summary>
    public double? MeanAllocatedSurplus { get; internal init; }

    /// <summary>The company's investment gain over its mean investable funds.</summary>
    public double? InvestmentGainRatio { get; internal init; }

    /// <summary>The funds attributable to insurance transactions.</summary>
    public double? InsuranceFunds { get; internal init; }

    /// <summary>Underwriting profit plus other income.</summary>
    public double? PretaxProfit { get; internal init; }

    /// <summary>The investment gain on the insurance funds.</summary>
    public double? GainOnInsuranceFunds { get; internal init; }

    /// <summary>The investment gain attributable to capital and surplus.</summary>
    public double? GainOnSurplus { get; internal init; }

    /// <summary>Pre-tax profit plus both gains.</summary>
    public double? TotalProfit { get; internal init; }

    /// <summary>Total profit to mean allocated surplus.</summary>
    public double? ReturnOnSurplus { get; internal init; }

    /// <summary>The combined ratio, on the trade basis.</summary>
    public double? CombinedRatio { get; internal init; }
}
