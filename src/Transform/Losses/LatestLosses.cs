namespace Keepscore.Transform.Losses;

/// <summary>
/// One accident year at the valuation date, of a company or added over companies. A company counts only if it gave
/// its paid losses. Another amount is unknown if the companies that lack it hold over 1% of the losses.
/// </summary>
internal readonly struct LatestLosses
{
    private const double MostLacking = 0.01;

    private readonly Amount _paid;
    private readonly Amount _reserve;
    private readonly Amount _bulk;
    private readonly Amount _premium;

    private LatestLosses(Amount paid, Amount reserve, Amount bulk, Amount premium, double size)
    {
        _paid = paid;
        _reserve = reserve;
        _bulk = bulk;
        _premium = premium;
        Size = size;
    }

    public bool Exists => _paid.IsGiven;

    /// <summary>The incurred losses, or without them the paid, whatever their sign.</summary>
    public double Size { get; }

    public double Paid => _paid.Sum;

    /// <summary>Incurred losses, as the company booked them.</summary>
    public double? Booked => Paid + Known(_reserve);

    /// <summary>Incurred losses less bulk and IBNR reserves: what is paid, and what is reserved on known claims.</summary>
    public double? Reported => Booked - Known(_bulk);

    public double? Premium => Known(_premium);

    public static LatestLosses Of(double? paid, double? incurred, double? bulk, double? premium)
    {
        if (paid is null)
        {
            return default;
        }

        double size = Math.Abs(incurred ?? paid.Value);
        return new(
            Amount.Of(paid, size),
            Amount.Of(incurred - paid, size),
            Amount.Of(bulk, size),
            Amount.Of(premium, size),
            size
        );
    }

    public LatestLosses Plus(in LatestLosses other) =>
        new(
            _paid.Plus(other._paid),
            _reserve.Plus(other._reserve),
            _bulk.Plus(other._bulk),
            _premium.Plus(other._premium),
            Size + other.Size
        );

    private double? Known(Amount amount) => amount.IsGiven && amount.Lacking <= MostLacking * Size ? amount.Sum : null;

    /// <param name="Lacking">The size of the companies that did not give the amount.</param>
    private readonly record struct Amount(double Sum, double Lacking, bool IsGiven)
    {
        public static Amount Of(double? amount, double size) =>
            amount is null ? new(0, size, false) : new(amount.Value, 0, true);

        public Amount Plus(Amount other) => new(Sum + other.Sum, Lacking + other.Lacking, IsGiven || other.IsGiven);
    }
}
