namespace Keepscore.Compute.Pricing;

/// <summary>A year's net ratios of the whole US industry, in percent of premium (Insurance Information Institute).</summary>
internal sealed record PublishedExpenses(string Business, int Year)
{
    private static readonly PublishedExpenses AllLines = new("all lines", 2014)
    {
        Losses = 57.2,
        Dcc = 4.4,
        Ao = 7.4,
        Commissions = 10.7,
        Taxes = 2.5,
        OtherAcquisition = 7.6,
        General = 6.9,
        Dividends = 0.6,
    };

    private static readonly PublishedExpenses[] ByLine =
    [
        new("homeowners", 2019)
        {
            Lines = [LineCode.Of("4")],
            Losses = 59.8,
            Dcc = 1.7,
            Ao = 7.1,
            Commissions = 12.3,
            Taxes = 2.6,
            OtherAcquisition = 8.2,
            General = 5.5,
            Dividends = 0.6,
        },
        new("homeowners", 2022)
        {
            Lines = [LineCode.Of("4")],
            Losses = 68.1,
            Dcc = 1.8,
            Ao = 7.3,
            Commissions = 12.1,
            Taxes = 2.5,
            OtherAcquisition = 7.1,
            General = 4.6,
            Dividends = 0.4,
        },
        new("private passenger auto", 2022)
        {
            Lines = [LineCode.Of("B"), LineCode.Of("21.1")],
            Losses = 79.9,
            Dcc = 2.4,
            Ao = 7.9,
            Commissions = 8.2,
            Taxes = 2.1,
            OtherAcquisition = 6.8,
            General = 4.63,
            Dividends = 0.4,
        },
    ];

    private LineCode[] Lines { get; init; } = [];

    private double Losses { get; init; }

    private double Dcc { get; init; }

    private double Ao { get; init; }

    private double Commissions { get; init; }

    private double Taxes { get; init; }

    private double OtherAcquisition { get; init; }

    private double General { get; init; }

    private double Dividends { get; init; }

    /// <summary>
    /// The line's ratios of the nearest year, or else those of all lines. A broader code, such as 21 or A, takes the
    /// ratios of the personal line that makes up most of it. The balances are those of Robbin's example.
    /// </summary>
    public static AssumedExpenses For(LineCode line, int year)
    {
        PublishedExpenses? ofLine = ByLine
            .Where(row => !line.IsTotal && row.Lines.Any(line.Overlaps))
            .MinBy(row => Math.Abs(row.Year - year));
        return ofLine?.As(AssumedSource.PublishedLine) ?? AllLines.As(AssumedSource.PublishedAllLines);
    }

    private static Term Robbins(string name, double ratio) =>
        Given.BuiltIn(name, ratio, "built-in ratios of Robbin's example");

    private AssumedExpenses As(AssumedSource source) =>
        new(source)
        {
            Commissions = Published("published_commissions", Commissions / 100),
            Taxes = Published("published_taxes", Taxes / 100),
            OtherAcquisition = Published("published_other_acquisition", OtherAcquisition / 100),
            General = Published("published_general_expenses", General / 100),
            Dividends = Published("published_dividends", Dividends / 100),
            AoToLoss = Published("published_ao_to_loss", Ao / (Losses + Dcc)),
            DccToLoss = Published("published_dcc_to_loss", Dcc / Losses),
            UnearnedToEarned = Robbins("example_unearned_to_earned", Policy.Defaults.UnearnedToEarned),
            ReceivableToEarned = Robbins("example_receivable_to_earned", Policy.Defaults.ReceivableToEarned),
        };

    private Term Published(string name, double ratio) =>
        Given.BuiltIn(name, ratio, $"built-in ratios of {Business} in {Year} (Insurance Information Institute)");
}
