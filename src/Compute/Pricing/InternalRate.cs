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
        int end = flows.Length;
        while (end > 0 && Math.Abs(flows[end - 1]) <= negligible)
        {
            end--;
        }

        var (firstSign, signChanges) = Signs(flows.AsSpan(0, end), negligible);
        if (firstSign >= 0 || signChanges == 0)
        {
            return null;
        }

        // As a share of the largest flow, so that the root finder's accuracy does not depend on the unit of money.
        double Value(double discount) => PolicyTerms.PresentValue(flows.AsSpan(0, end), discount) / negligible * 1e-12;
        var bracket = signChanges == 1 ? BracketOnlyRoot(Value) : SearchForOneRoot(Value);
        if (bracket is not var (low, high) || !Brent.TryFindRoot(Value, low, high, 1e-12, 200, out double root))
        {
            return null;
        }

        return (1 / (root * root * root * root)) - 1;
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

    private static (int First, int Changes) Signs(ReadOnlySpan<double> flows, double negligible)
    {
        int first = 0;
        int last = 0;
        int changes = 0;
        foreach (double flow in flows)
        {
            if (Math.Abs(flow) <= negligible)
            {
                continue;
            }

            int sign = Math.Sign(flow);
            if (first == 0)
            {
                first = sign;
            }
            else if (sign != last)
            {
                changes++;
            }

            last = sign;
        }

        return (first, changes);
    }

    // Flows that change sign once have one root, which is most often near ordinary rates.
    private static (double Low, double High) BracketOnlyRoot(Func<double, double> value)
    {
        const double Ordinary = 0.85;
        if (value(1) < 0)
        {
            return (1, MostDiscount);
        }

        return value(Ordinary) < 0 ? (Ordinary, 1) : (LeastDiscount, Ordinary);
    }

    // Other flows may have several, so the whole range is searched for a second.
    private static (double Low, double High)? SearchForOneRoot(Func<double, double> value)
    {
        (double, double)? found = null;
        double step = Math.Pow(MostDiscount / LeastDiscount, 1.0 / Steps);
        bool wasNegative = value(LeastDiscount) < 0;
        for (double discount = LeastDiscount; discount < MostDiscount; discount *= step)
        {
            bool isNegative = value(discount * step) < 0;
            if (isNegative == wasNegative)
            {
                continue;
            }

            if (found is not null)
            {
                return null;
            }

            found = (discount, discount * step);
            wasNegative = isNegative;
        }

        return found;
    }
}
