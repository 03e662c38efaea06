namespace Keepscore.Transform.Losses;

/// <summary>
/// One accident year at the valuation date, of a company or added over companies. A company counts only if it gave
/// its paid losses.
/// </summary>
internal readonly struct LatestLosses(
    double paid,
    PartlyKnown reserve,
    PartlyKnown bulk,
    PartlyKnown premium,
    bool exists
)
{
    private readonly PartlyKnown _reserve = reserve;
    private readonly PartlyKnown _bulk = bulk;
    private readonly PartlyKnown _premium = premium;

    public bool Exists => exists;

    /// <summary>The incurred losses, or without them the paid, whatever their sign.</summary>
    public double Size => _reserve.Size;

    public double Paid => paid;

    /// <summary>Incurred losses, as the company booked them.</summary>
    public double? Booked => Paid + _reserve.Value;

    /// <summary>Incurred losses less bulk and IBNR reserves: what is paid, and what is reserved on known claims.</summary>
    public double? Reported => Booked - _bulk.Value;

    public double? Premium => _premium.Value;

    public static LatestLosses Of(double? paid, double? incurred, double? bulk, double? premium)
    {
        if (paid is null)
        {
            return default;
        }

        double size = Math.Abs(incurred ?? paid.Value);
        return new(
            paid.Value,
            PartlyKnown.Of(incurred - paid, size),
            PartlyKnown.Of(bulk, size),
            PartlyKnown.Of(premium, size),
            exists: true
        );
    }

    public LatestLosses Plus(in LatestLosses other) =>
        new(
            Paid + other.Paid,
            _reserve.Plus(other._reserve),
            _bulk.Plus(other._bulk),
            _premium.Plus(other._premium),
            Exists || other.Exists
        );
}
