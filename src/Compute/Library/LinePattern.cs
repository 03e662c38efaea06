using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Library;

/// <summary>The payout pattern selected for a line.</summary>
public sealed class LinePattern
{
    internal LinePattern() { }

    /// <summary>The statement year.</summary>
    public int Year { get; internal init; }

    /// <summary>The Schedule P letter.</summary>
    public string Line { get; internal init; } = "";

    /// <summary>The pattern, with its payment date and present value.</summary>
    public PayoutPattern Pattern { get; internal init; } = null!;

    /// <summary>Where it came from, as in the column payment_dates.pattern_source.</summary>
    public string Source { get; internal init; } = "";
}
