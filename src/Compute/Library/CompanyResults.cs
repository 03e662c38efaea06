namespace Keepscore.Compute.Library;

/// <summary>What a run would publish for one company alone. A figure that cannot be computed is null, and a finding says why.</summary>
public sealed class CompanyResults
{
    internal CompanyResults() { }

    /// <summary>The IEE allocation, for each year that has an IEE and a statement at both ends.</summary>
    public IReadOnlyList<LineAllocation> Allocations { get; internal init; } = [];

    /// <summary>Expected Value Accounting, for each year that has an IEE at both ends.</summary>
    public IReadOnlyList<LineEva> Eva { get; internal init; } = [];

    /// <summary>The selected payout pattern of each year and Schedule P line.</summary>
    public IReadOnlyList<LinePattern> Patterns { get; internal init; } = [];

    /// <summary>What the cross-checks found, and every default or fallback that was used.</summary>
    public IReadOnlyList<CompanyFinding> Findings { get; internal init; } = [];
}
