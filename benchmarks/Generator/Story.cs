namespace Keepscore.Generator;

/// <summary>What sets a made-up company apart from a sound one. Each trait is planted in one company of every thirty.</summary>
/// <param name="ReserveMargin">Replaces the share by which its first reserves exceed what will be paid.</param>
/// <param name="LossLevel">Multiplies its losses in every year.</param>
/// <param name="Leverage">Multiplies the business that it writes on a dollar of surplus.</param>
/// <param name="CutsPrices">Whether it buys growth in its largest line from <see cref="YearOfPriceCut"/>.</param>
internal sealed record Story(
    double? ReserveMargin = null,
    double LossLevel = 1,
    double Leverage = 1,
    bool CutsPrices = false
)
{
    public const int YearOfPriceCut = 2022;
    public const double GrowthAfterPriceCut = 1.5;
    public const double LossLevelAfterPriceCut = 1.45;

    public static Story Sound { get; } = new();

    public static Story UnderReserves { get; } = new(ReserveMargin: -.4);

    public static Story OverReserves { get; } = new(ReserveMargin: .3);

    public static Story BuysGrowth { get; } = new(CutsPrices: true);

    public static Story LosesOnThinCapital { get; } = new(LossLevel: 1.35, Leverage: 4.5);

    /// <summary>The story of the company with this number, counted from zero. Those with one are in no group.</summary>
    public static Story Of(int index) =>
        (index % 30) switch
        {
            4 => OverReserves,
            10 => UnderReserves,
            11 => LosesOnThinCapital,
            22 => BuysGrowth,
            _ => Sound,
        };
}
