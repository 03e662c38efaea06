namespace Keepscore.Transform.Payout;

/// <summary>How a line's claims usually wait for payment, before a new writer's own figures are seen.</summary>
/// <param name="Shape">The shape of the ordinary claims' gamma distribution.</param>
/// <param name="Mean">The ordinary claims' mean lag, in years.</param>
/// <param name="LifetimeShare">The share of losses that are lifetime benefits, which no young book shows.</param>
internal readonly record struct TypicalLag(double Shape, double Mean, double LifetimeShare = 0)
{
    /// <summary>The slowest part of workers' compensation, with a mean lag of 15 years (Sherman and Diss).</summary>
    public static PaymentLag Lifetime { get; } = PaymentLag.Gamma(shape: 1, mean: 15);

    public static TypicalLag Of(LineCode line) =>
        line.ScheduleP.Code switch
        {
            // The medians of the fits to each company in the CAS Loss Reserving Database, accident years 1988 to 1997.
            "B" or "B+C" => new(0.75, 1.1),
            "C" => new(0.9, 1.8),
            "D" => new(0.8, 1.7, LifetimeShare: 0.08),
            "F2" => new(2.5, 2.7),
            "H1" or "H2" or "H1+H2" => new(1.5, 3.1),
            "R1" or "R2" or "R1+R2" => new(2.0, 3.4),

            // By judgment: cars are repaired within months, and Woll has no pattern for them alone.
            "J" => new(1, 0.2),

            // Fits to the nearest of Woll's patterns.
            "A" or "E" or "G" => new(0.3, 1.0),
            "F1" or "F1+F2" => new(2.4, 6.2),
            "O" => new(1.5, 4.9),
            "M" or "N" or "P" or "N+O+P" => new(0.45, 1.7),
            _ => new(0.4, 0.65),
        };
}
