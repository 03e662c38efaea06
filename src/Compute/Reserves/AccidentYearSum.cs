using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.Reserves;

/// <summary>One accident year of several lines together. An amount is unknown if any line's is.</summary>
internal sealed record AccidentYearSum(IReadOnlyList<AccidentYearResult> Lines)
{
    public Term Premium => SumOf(Lines, line => line.Losses.Premium);

    public Term Booked => SumOf(Lines, line => line.Losses.Booked);

    public Term Estimated => SumOf(Lines, line => line.Losses.Estimated);

    public Term Profit => SumOf(Lines, line => line.Profit.Estimate);

    public Term BookedProfit => SumOf(Lines, line => line.Profit.Booked);

    /// <summary>The premium of the lines that show one.</summary>
    public double KnownPremium => Lines.Sum(line => line.Losses.Premium.OrNull ?? 0);

    public bool ExpensesAssumed => Lines.Any(line => line.Profit.ExpensesAssumed);

    public bool Unreliable =>
        Lines.All(line => line.Unreliable)
        || PriceDoubts.SpoilsTotal(
            Lines.Sum(line => line.Unreliable ? Math.Abs(line.Losses.Premium.OrNull ?? 0) : 0),
            KnownPremium
        );
}
