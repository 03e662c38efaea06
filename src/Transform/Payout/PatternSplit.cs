namespace Keepscore.Transform.Payout;

/// <summary>
/// Splits one pattern into several that have given dates, and whose weighted mean at every age is still the one. Each
/// line's odds of being unpaid are a level for the age times a factor for the line. Levels and factors are fitted by
/// turns, as a table is raked to its margins.
/// </summary>
internal sealed class PatternSplit
{
    private const int MostRounds = 100;
    private const double DateTolerance = 1e-4;
    private const double ShareTolerance = 1e-12;

    // A date that the pattern cannot give, as when it has ended by then, is approached only this far.
    private const double MostFactor = 1000;

    private readonly PayoutPattern _pattern;
    private readonly double[] _weights;
    private readonly double[] _levels;
    private readonly double[] _factors;

    private PatternSplit(PayoutPattern pattern, double[] weights)
    {
        _pattern = pattern;
        _weights = weights;
        _levels = new double[pattern.LastAge];
        for (int age = 1; age <= _levels.Length; age++)
        {
            _levels[age - 1] = pattern.Unpaid(age);
        }

        _factors = new double[weights.Length];
        Array.Fill(_factors, 1);
    }

    /// <param name="pattern">The pattern of the lines together.</param>
    /// <param name="weights">Each line's share of the losses. They add up to one.</param>
    /// <param name="dates">Each line's average payment date. Their weighted mean is the pattern's.</param>
    public static PayoutPattern[] Of(PayoutPattern pattern, double[] weights, double[] dates)
    {
        var split = new PatternSplit(pattern, weights);
        for (int round = 0; round < MostRounds && split.FitFactors(dates) > DateTolerance; round++)
        {
            split.FitLevels();
        }

        // Whether or not the dates were reached, the lines must add up to the pattern.
        double miss = 1;
        for (int round = 0; round < MostRounds && miss > ShareTolerance; round++)
        {
            miss = split.FitLevels();
        }

        return Array.ConvertAll(split._factors, split.PatternOf);
    }

    // A share whose odds are multiplied by a factor.
    private static double Tilted(double share, double factor) => factor * share / ((factor * share) + (1 - share));

    // The factor on odds that makes up a shortfall: a bounded Newton step in their logarithm.
    private static double Correction(double shortfall, double slope)
    {
        double step = Math.Clamp(RatioOrZero(shortfall, slope), -1, 1);
        return (2 + step) / (2 - step);
    }

    // Returns the greatest miss of a date before the step.
    private double FitFactors(double[] dates)
    {
        // A date is the sum of the unpaid shares, with the last one counted until the final payments' date.
        double yearsAtLastAge = _pattern.FinalDate - (_levels.Length - 1);
        double greatestMiss = 0;
        for (int line = 0; line < _factors.Length; line++)
        {
            double date = 0;
            double slope = 0;
            for (int age = 1; age <= _levels.Length; age++)
            {
                double years = age == _levels.Length ? yearsAtLastAge : 1;
                double unpaid = Tilted(_levels[age - 1], _factors[line]);
                date += years * unpaid;
                slope += years * unpaid * (1 - unpaid);
            }

            double factor = _factors[line] * Correction(dates[line] - date, slope);
            _factors[line] = Math.Clamp(factor, 1 / MostFactor, MostFactor);
            greatestMiss = Math.Max(greatestMiss, Math.Abs(dates[line] - date));
        }

        return greatestMiss;
    }

    // Returns the greatest miss of a share before the step.
    private double FitLevels()
    {
        double greatestMiss = 0;
        for (int age = 1; age <= _levels.Length; age++)
        {
            double shortfall = _pattern.Unpaid(age);
            double slope = 0;
            for (int line = 0; line < _factors.Length; line++)
            {
                double unpaid = Tilted(_levels[age - 1], _factors[line]);
                shortfall -= _weights[line] * unpaid;
                slope += _weights[line] * unpaid * (1 - unpaid);
            }

            _levels[age - 1] = Math.Min(1, Tilted(_levels[age - 1], Correction(shortfall, slope)));
            greatestMiss = Math.Max(greatestMiss, Math.Abs(shortfall));
        }

        return greatestMiss;
    }

    private PayoutPattern PatternOf(double factor)
    {
        Span<double> cumulativePaid = stackalloc double[_levels.Length];
        double paid = 0;
        for (int i = 0; i < _levels.Length; i++)
        {
            // Rounding must not make the pattern fall where it is flat.
            paid = Math.Max(paid, 1 - Tilted(_levels[i], factor));
            cumulativePaid[i] = paid;
        }

        return new(cumulativePaid, _pattern.FinalRate);
    }
}
