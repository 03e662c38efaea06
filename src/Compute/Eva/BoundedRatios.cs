namespace Keepscore.Compute.Eva;

/// <summary>
/// Woll's lags and rates assume a going concern. In a line with little or no premium they are bounded, and this
/// remembers that they were.
/// </summary>
internal sealed class BoundedRatios
{
    public bool AnyBounded { get; private set; }

    /// <summary>The years from collection to earning. Formula 12 needs at least -0.5, and no term is over six years.</summary>
    public Term Lag(Term balance, Term yearsFlow) => Within(balance, yearsFlow, -0.5, 3);

    /// <summary>An expense to premium.</summary>
    public Term Rate(Term expense, Term premium) => Within(expense, premium, -1, 1);

    private Term Within(Term amount, Term divisor, double least, double most)
    {
        Term ratio = RatioOrZero(amount, divisor);
        bool isOutOfBounds = divisor.Value <= 0 || ratio.Value < least || ratio.Value > most;
        AnyBounded |= isOutOfBounds && amount.Value != 0;
        return Clamp(ratio, least, most);
    }
}
