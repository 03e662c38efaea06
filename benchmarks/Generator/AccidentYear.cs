namespace Keepscore.Generator;

/// <summary>One portfolio's losses and DCC from one year, and the shares of them that stand paid and reserved at each later year-end.</summary>
internal sealed class AccidentYear
{
    private readonly int _year;
    private readonly (double Paid, double Reserved)[] _shares;

    /// <param name="speed">Above 1, claims are settled sooner than the line's usual.</param>
    /// <param name="margin">The share by which the first reserve is too high; it wears off as the year matures.</param>
    /// <param name="noise">How erratic payments and reserves are.</param>
    public AccidentYear(int year, LineProfile profile, double speed, double margin, double noise, Dice dice)
    {
        _year = year;
        _shares = new (double, double)[Economy.LastYear - year + 1];
        double unpaid = 1;
        for (int age = 1; age <= _shares.Length; age++)
        {
            // Speed and chance act on the odds of payment, which keeps the rate within 0 and 1.
            double usual = profile.PaymentRate(age);
            double odds = usual / (1 - usual) * speed * dice.Factor(noise * Math.Min(2.5, .75 + (.25 * age)));
            unpaid /= 1 + odds;
            _shares[age - 1] = (1 - unpaid, unpaid * Math.Exp(margin));
            margin = (.85 * margin) + (noise * dice.Between(-.3, .3));
        }
    }

    public double Direct { get; init; }

    public double Net { get; init; }

    public double PaidShare(int year) => year < _year ? 0 : _shares[year - _year].Paid;

    public double ReservedShare(int year) => year < _year ? 0 : _shares[year - _year].Reserved;
}
