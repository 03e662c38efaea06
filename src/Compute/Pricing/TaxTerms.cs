using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Pricing;

/// <summary>How a line is taxed in a year, which is the same for every entity.</summary>
/// <param name="DiscountRate">Unknown on the book basis, and where the factors are supplied.</param>
internal sealed record TaxTerms(Traced<TaxBasis> Basis, Term DiscountRate, Traced<double[]?> DiscountFactors)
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
        using var place = Tracing.At(year, line);
        TaxBasis byYear = year >= TaxDiscounting.FirstYear ? TaxBasis.Code : TaxBasis.Book;
        Trace? setting = Given.Choice(nameof(Assumptions.TaxBasis), assumptions.TaxBasis).Trace;
        Traced<TaxBasis> basis = assumptions.TaxBasis is { } set
            ? new(set, setting)
            : new Traced<TaxBasis>(byYear, Trace.Of($"the law of {year}, since {setting} is not given")).Named(
                "basis_of_tax",
                "26 USC 832 and 846, from 1987"
            );
        if (basis.Value == TaxBasis.Book)
        {
            return new(basis, Term.Unknown, default);
        }

        var supplied = Given.Choice(nameof(Assumptions.TaxDiscountFactors), assumptions.TaxDiscountFactors);
        if (supplied.Value is not null)
        {
            return new(basis, Term.Unknown, new([.. supplied.Value], supplied.Trace));
        }

        Term rate = Given
            .Setting(nameof(Assumptions.TaxDiscountRate), assumptions.TaxDiscountRate)
            .Or(Max(0, MeanOfEarlierYields(year, rates)))
            .Named("statutory_discount_rate", "26 USC 846");
        LinePayout payout = industry.For(line.ScheduleP, year);
        var factors = new Traced<double[]?>(
            TaxDiscounting.Factors(payout.Pattern, line, year, rate.Value),
            Trace.Of(
                $"the industry's {payout.Trace?.OfIndustry()}, discounted at {rate}, since {supplied} is not given"
            )
        );
        return new(basis, rate, factors.Named("statutory_factors", "26 USC 846"));
    }

    private static Term MeanOfEarlierYields(int year, RateTable rates)
    {
        Term sum = 0;
        for (int past = year - YearsAveraged; past < year; past++)
        {
            sum += rates[past].AverageYield;
        }

        return sum / YearsAveraged;
    }
}
