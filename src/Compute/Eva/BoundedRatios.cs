namespace Keepscore.Compute.Eva;

/// <summary>Woll's lags and rates assume a going concern. In a line with little or no premium they are bounded, and this remembers that they were.</summary>
internal sealed class BoundedRatios
{
    public bool AnyBounded { get; private set; }

    /// <summary>The years from collection to earning. Formula 12 needs at least -0.5, and no term is taken as over six years.</summary>
    public double Lag(double balance, double yearsFlow) => Within(balance, yearsFlow, -0.5, 3);

    /// <summary>An expense to premium.</summary>
    public double Rate(double expense, double premium) => Within(expense, premium, -1, 1);

    private double Within(double amount, double divisor, double least, double most)
    {
        double ratio = RatioOrZero(amount, divisor);
        AnyBounded |= amount != 0 && (divisor <= 0 || ratio < least || ratio > most);
        return Math.Clamp(ratio, least, most);
    }
}
