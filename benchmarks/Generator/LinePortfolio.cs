using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Generator;

/// <summary>One company's business in one line over the years. Every exhibit is a view of it, which is why they agree.</summary>
internal sealed class LinePortfolio
{
    private const double AoToLoss = .115;
    private const double CatastropheRetention = .55;

    private readonly double[] _written = new double[Economy.LastYear - Economy.FirstAccidentYear + 1];
    private readonly List<AccidentYear> _accidentYears = [];
    private readonly double _retention;
    private readonly double _commission;
    private readonly double _overhead;
    private readonly double _uncollected;

    /// <param name="premium">About the direct premium of the first statement year.</param>
    /// <param name="lastYear">The last year in which it writes; after that it runs off.</param>
    public LinePortfolio(Insurer insurer, LineProfile profile, double premium, int firstYear, int lastYear, Dice dice)
    {
        Profile = profile;
        FirstYear = firstYear;
        _retention = Math.Min(.98, insurer.Retention * dice.Between(.93, 1.05));
        _commission = profile.Commission * dice.Factor(.12);
        _overhead = .125 * insurer.ExpenseLevel * dice.Factor(.08);
        _uncollected = profile.Unearned * dice.Between(.45, .7);
        Noise = Math.Min(.45, .03 + (250 / Math.Sqrt(premium)));

        double growth = .045 + (.02 * dice.Bell());
        double speed = insurer.Speed * dice.Factor(.1);
        double lossLevel = insurer.LossLevel * dice.Factor(.05);
        double drift = 1;
        for (int year = firstYear; year <= Math.Min(lastYear + 1, Economy.LastYear); year++)
        {
            // Prices harden after the cycle's worst years, and a new portfolio takes three years to reach its size.
            drift = Math.Pow(drift, .8) * dice.Factor(.04);
            int yearsOfPriceCut = profile == insurer.PriceCutLine ? Math.Max(0, year - Story.YearOfPriceCut + 1) : 0;
            double size =
                Math.Pow(1 + growth, year - Economy.FirstYear)
                * (1 + (.04 * profile.Cycle(year - 3)))
                * Math.Min(1, (year - firstYear + 1) / 3.0)
                * Math.Pow(Story.GrowthAfterPriceCut, yearsOfPriceCut);
            _written[year - Economy.FirstAccidentYear] = year <= lastYear ? premium * size * drift : 0;

            double ordinary =
                DirectEarned(year)
                * profile.LossRatio
                * lossLevel
                * (1 + (.08 * profile.Cycle(year)))
                * dice.Factor(Noise)
                * (yearsOfPriceCut > 0 ? Story.LossLevelAfterPriceCut : 1);
            double catastrophes =
                DirectEarned(year) * profile.Catastrophes * Economy.Catastrophes(year) * dice.Factor(.4);
            double recovered = year == Economy.CatastropheYear ? catastrophes * (1 - CatastropheRetention) : 0;
            double margin = insurer.ReserveMargin - (.05 * profile.Cycle(year)) + (Noise * dice.Bell() / 2);
            _accidentYears.Add(
                new(year, profile, speed, margin, Noise, dice)
                {
                    Direct = ordinary + catastrophes,
                    Net = _retention * ((1.02 * ordinary) + catastrophes - recovered),
                }
            );
        }
    }

    public LineProfile Profile { get; }

    public int FirstYear { get; }

    /// <summary>How erratic its results are; small portfolios are more so.</summary>
    public double Noise { get; }

    public double NetEarned(int year) => _retention * DirectEarned(year);

    /// <summary>Net loss and DCC of a span of accident years, as they stood at a year-end.</summary>
    public (double Paid, double Reserved) NetLosses(int firstAccidentYear, int lastAccidentYear, int year) =>
        Losses(firstAccidentYear, lastAccidentYear, year, net: true);

    /// <summary>The change over the last years in the net incurred losses of the accident years before them.</summary>
    public double Development(int year, int years)
    {
        var closing = NetLosses(FirstYear, year - years, year);
        var opening = NetLosses(FirstYear, year - years, year - years);
        return closing.Paid + closing.Reserved - opening.Paid - opening.Reserved;
    }

    /// <summary>A year's row of IEE Part II (net) or Part III, without the filed profit columns.</summary>
    public Figures<IeeColumn> Iee(int year, bool net)
    {
        double kept = net ? _retention : 1;
        (double written, double earned) = (DirectWritten(year), DirectEarned(year));
        var (opening, closing) = (Losses(FirstYear, year, year - 1, net), Losses(FirstYear, year, year, net));
        double incurred = closing.Paid + closing.Reserved - opening.Paid - opening.Reserved;

        // Reinsurers allow a commission that covers premium tax and some overhead, and bear no adjusting expense.
        double adjusting = AoToLoss * (net ? 1 : _retention);
        return Figures<IeeColumn>.Of(
            (PremiumsWritten, kept * written),
            (PremiumsEarned, kept * earned),
            (PolicyholderDividends, Profile.DividendRatio * earned),
            (LossesIncurred, (1 - Profile.DccShare) * incurred),
            (DccIncurred, Profile.DccShare * incurred),
            (AoIncurred, adjusting * incurred),
            (LossesUnpaid, (1 - Profile.DccShare) * closing.Reserved),
            (DccUnpaid, Profile.DccShare * closing.Reserved),
            (AoUnpaid, adjusting * closing.Reserved / 2),
            (UnearnedPremiums, kept * written * Profile.Unearned),
            (AgentsBalances, kept * written * _uncollected),
            (Commissions, written * (_commission - ((1 - kept) * (_commission + .11)))),
            (TaxesLicensesFees, .024 * written),
            (OtherAcquisition, .52 * _overhead * written),
            (GeneralExpenses, .48 * _overhead * Mean(written, earned)),
            (OtherIncome, .002 * earned),
            (CededPremiumsWritten, (1 - kept) * written)
        );
    }

    private double DirectWritten(int year) => year < FirstYear ? 0 : _written[year - Economy.FirstAccidentYear];

    private double DirectEarned(int year) =>
        DirectWritten(year) - (Profile.Unearned * (DirectWritten(year) - DirectWritten(year - 1)));

    private (double Paid, double Reserved) Losses(int firstAccidentYear, int lastAccidentYear, int year, bool net)
    {
        (double paid, double reserved) = (0, 0);
        for (
            int i = Math.Max(0, firstAccidentYear - FirstYear);
            i <= Math.Min(lastAccidentYear - FirstYear, _accidentYears.Count - 1);
            i++
        )
        {
            AccidentYear losses = _accidentYears[i];
            double ultimate = net ? losses.Net : losses.Direct;
            (paid, reserved) = (
                paid + (ultimate * losses.PaidShare(year)),
                reserved + (ultimate * losses.ReservedShare(year))
            );
        }

        return (paid, reserved);
    }
}
