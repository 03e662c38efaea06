using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Pricing;

/// <summary>How a line is taxed in a year, which is the same for every entity.</summary>
/// <param name="DiscountRate">Null on the book basis, and where the factors are supplied.</param>
internal sealed record TaxTerms(
    Traced<TaxBasis> Basis,
    TaxDiscountRate? DiscountRate,
    Traced<double[]?> DiscountFactors
)
{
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
            return new(basis, null, default);
        }

        var supplied = Given.Choice(nameof(Assumptions.TaxDiscountFactors), assumptions.TaxDiscountFactors);
        if (supplied.Value is not null)
        {
            return new(basis, null, new([.. supplied.Value], supplied.Trace));
        }

        var rate = TaxDiscountRate.Of(year, rates, assumptions);

        Term annual = rate.Annual;
        LinePayout payout = industry.For(line.ScheduleP, year);
        var factors = new Traced<double[]?>(
            TaxDiscounting.Factors(payout.Pattern, line, year, annual.Value),
            TaxDiscounting.IsAccidentAndHealth(line)
                ? Trace.Of($"half a year's discount at {annual}, since {supplied} is not given")
                : Trace.Of(
                    $"the industry's {payout.Trace?.OfIndustry()}, discounted at {annual}, since {supplied} is not given"
                )
        );
        Condition isUsed = Condition.Because(true, $"{basis} is code and {supplied} is not given");
        return new(
            basis,
            rate with
            {
                Quoted = rate.Quoted.Since(isUsed),
            },
            factors.Named("statutory_factors", "26 USC 846")
        );
    }
}
