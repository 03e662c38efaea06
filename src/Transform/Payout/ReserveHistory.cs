namespace Keepscore.Transform.Payout;

/// <summary>The two figures that a McClenahan date rests on, measured over up to eight years.</summary>
internal readonly record struct ReserveHistory(double ReserveRatio, double LossGrowth, bool IsSteady)
{
    public const int MostYears = 8;

    /// <summary>A McClenahan date beyond this many years is not believed.</summary>
    public const double LatestDate = 15;

    public const int FewestYears = 3;

    private const double MostShrinkage = -0.25;
    private const double MostGrowth = 0.5;
    private const double MostVariation = 0.5;

    /// <summary>
    /// Measures a history given latest year first, as far back as losses stay positive; null with fewer than three such years.
    /// There may be fewer reserves than losses.
    /// </summary>
    public static ReserveHistory? Of(ReadOnlySpan<double> incurred, ReadOnlySpan<double> reserves)
    {
        int years = 0;
        while (years < Math.Min(MostYears, incurred.Length) && incurred[years] > 0)
        {
            years++;
        }

        int ratios = Math.Min(years, reserves.Length);
        if (years < FewestYears || ratios == 0)
        {
            return null;
        }

        // The later half against the earlier half: exact for steady growth, and less at the mercy of one year than the two ends are.
        double later = 0;
        double earlier = 0;
        for (int i = 0; i < years / 2; i++)
        {
            later += incurred[i];
            earlier += incurred[years - 1 - i];
        }

        double sum = 0;
        double squares = 0;
        for (int i = 0; i < ratios; i++)
        {
            double ratio = reserves[i] / incurred[i];
            sum += ratio;
            squares += ratio * ratio;
        }

        double growth = Math.Pow(later / earlier, 1.0 / (years - (years / 2))) - 1;
        double mean = sum / ratios;
        bool steadyRatio = (squares / ratios) - (mean * mean) <= MostVariation * MostVariation * mean * mean;
        return new(mean, growth, steadyRatio && growth is >= MostShrinkage and <= MostGrowth);
    }

    /// <summary>The McClenahan date, or null where the history is too erratic or the formula has no sensible answer.</summary>
    public double? Date(double reportDelay) => Date(ReserveRatio, LossGrowth, reportDelay).OrNull;

    /// <summary>Likewise, with this history's two figures given as terms that explain themselves.</summary>
    public Term Date(Term reserveRatio, Term lossGrowth, Term reportDelay)
    {
        if (!IsSteady)
        {
            return Term.Described(null, $"null, since the history behind {reserveRatio} and {lossGrowth} is erratic");
        }

        return BelievableDate(reserveRatio, lossGrowth, reportDelay);
    }

    /// <summary>The McClenahan date, or unknown where the formula has no sensible answer.</summary>
    public static Term BelievableDate(Term reserveRatio, Term lossGrowth, Term reportDelay)
    {
        Term date = McClenahan.DateOf(reserveRatio, lossGrowth, reportDelay);
        return date.Value > LatestDate ? Term.Unknown.Since(date > LatestDate) : date;
    }
}
