namespace Keepscore.Compute.Reserves;

/// <summary>What one accident year's incurred loss and DCC will stand at in Schedule P at age 10.</summary>
internal sealed class AccidentYearEstimate
{
    public required int AccidentYear { get; init; }

    /// <summary>Its age at the statement date. The statement's own year is age 1.</summary>
    public required int Age { get; init; }

    public required Term Premium { get; init; }

    public required Term Paid { get; init; }

    /// <summary>Booked losses less bulk and IBNR reserves.</summary>
    public required Term Reported { get; init; }

    public required Term Booked { get; init; }

    /// <summary>The estimate and its distribution.</summary>
    public required Outcome Outcome { get; init; }

    /// <summary>It is unknown only where there are neither booked losses nor any development to go by.</summary>
    public Term Estimated => Outcome.Estimate;

    public required Term P05 { get; init; }

    public required Term P95 { get; init; }

    public required Term PaidAtTen { get; init; }

    public required Term PaidBornhuetterFerguson { get; init; }

    public required Term ReportedBornhuetterFerguson { get; init; }
}
