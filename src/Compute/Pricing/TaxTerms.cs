using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Pricing;

/// <summary>How a line is taxed in a year, which is the same for every entity.</summary>
internal sealed record TaxTerms(TaxBasis Basis, double? DiscountRate, double[]? DiscountFactors)
{
    private const int YearsAveraged = 5;

    public static TaxTerms Of(
        LineCode line,
        int year,
        PayoutSelector industry,
        RateTable rates,
        Assumptions assumptions
    )
    {
        if (
            (assumptions.TaxBasis ?? (year >= TaxDiscounting.FirstYear ? TaxBasis.Code : TaxBasis.Book))
            == TaxBasis.Book
        )
        {
            return new(TaxBasis.Book, null, null);
        }

        if (assumptions.TaxDiscountFactors is { } supplied)
        {
            return new(TaxBasis.Code, null, [.. supplied]);
        }

        double rate = assumptions.TaxDiscountRate
            ?? Math.Max(
                0,
                Enumerable.Range(year - YearsAveraged, YearsAveraged).Average(past => rates[past].AverageYield)
            );
        return new(TaxBasis.Code, rate, TaxDiscounting.Factors(industry.For(line, year).Pattern, line, year, rate));
    }
}
