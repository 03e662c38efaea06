using MathNet.Numerics.RootFinding;

namespace Keepscore.Compute.Pricing;

/// <summary>The internal rate of return of an investment (Robbin IX.1).</summary>
internal static class InternalRate
{
    // Quarterly discount factors from an annual return of about 25,000% down to about -97%, each step some 7% a year apart.
    private const double LeastDiscount = 0.25;
    private const double MostDiscount = 2.4;
    private const int Steps = 132;

    /// <summary>The annual rate of quarterly flows that begin with an outlay; null where there is none, or more than one.</summary>
    public static double? OfQuarters(double[] flows)
    {
        // What rounding leaves of a balance that has run off must not count as a flow.
        double negligible = 1e-12 * Math.Max(flows.Max(), -flows.Min());
        int first = 0,
            end = flows.Length,
            signChanges = 0;
        while (end > 0 && Math.Abs(flows[end - 1]) <= negligible)
        {
            end--;
        }

        for (int quarter = 0, sign = 0; quarter < end; quarter++)
        {
            int next = Math.Abs(flows[quarter]) <= negligible ? sign : Math.Sign(flows[quarter]);
            (first, signChanges, sign) = (first == 0 ? next : first, signChanges + (next * sign < 0 ? 1 : 0), next);
        }

        double Value(double discount) => PolicyTerms.PresentValue(flows.AsSpan(0, end), discount) / negligible * 1e-12;
        return
            first < 0
            && signChanges > 0
            && Bracket(Value, signChanges) is var (low, high)
            && Brent.TryFindRoot(Value, low, high, 1e-12, 200, out double root)
            ? (1 / (root * root * root * root)) - 1
            : null;
    }

    /// <summary>The rate at which a present value just pays for holding equity as surplus comes and goes (Robbin VII.1).</summary>
    public static double? OnEquity(double presentValue, double equityToSurplus, double[] surplusChanges)
    {
        double[] flows = new double[surplusChanges.Length];
        for (int quarter = 0; quarter < flows.Length; quarter++)
        {
            flows[quarter] = (quarter == 0 ? presentValue : 0) - (equityToSurplus * surplusChanges[quarter]);
        }

        return OfQuarters(flows);
    }

    // Flows that change sign once have one root, which is most often near ordinary rates. Otherwise the whole range is searched for a second.
    private static (double Low, double High)? Bracket(Func<double, double> value, int signChanges)
    {
        if (signChanges == 1)
        {
            const double Ordinary = 0.85;
            (double low, double high) =
                value(1) < 0 ? (1, MostDiscount)
                : value(Ordinary) < 0 ? (Ordinary, 1)
                : (LeastDiscount, Ordinary);
            return (low, high);
        }

        (double, double)? found = null;
        double step = Math.Pow(MostDiscount / LeastDiscount, 1.0 / Steps);
        bool negative = value(LeastDiscount) < 0;
        for (double discount = LeastDiscount; discount < MostDiscount; discount *= step)
        {
            if (value(discount * step) < 0 != negative)
            {
                if (found is not null)
                {
                    return null;
                }

                (found, negative) = ((discount, discount * step), !negative);
            }
        }

        return found;
    }
}
