using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Pricing;

internal enum TaxRateSource
{
    Setting,
    Published,

    /// <summary>The year's published rate is not built in, and Treasury yields stand in for it.</summary>
    StandIn,
}

/// <summary>The rate at which an accident year's reserves are discounted for tax, as it is quoted.</summary>
internal sealed record TaxDiscountRate(Term Quoted, TaxRateSource Source, bool IsHalfYearly)
{
    private const int YearsAveraged = 5;
    private const string Law = "26 USC 846";

    /// <summary>The same rate, compounded once a year.</summary>
    public Term Annual => IsHalfYearly ? (Pow(1 + (Quoted / 2), 2) - 1).Named("annual_discount_rate", Law) : Quoted;

    public static TaxDiscountRate Of(int year, RateTable rates, Assumptions assumptions)
    {
        Term set = Given.Setting(nameof(Assumptions.TaxDiscountRate), assumptions.TaxDiscountRate);
        Term published = StatutoryRates.Of(year);
        Term quoted = set.Or(published.IsKnown ? published : StandIn(year, rates))
            .Named("statutory_discount_rate", Law);
        if (set.IsKnown)
        {
            return new(quoted, TaxRateSource.Setting, IsHalfYearly: false);
        }

        return published.IsKnown
            ? new(quoted, TaxRateSource.Published, IsHalfYearly: year >= StatutoryRates.FirstHalfYearly)
            : new(quoted, TaxRateSource.StandIn, IsHalfYearly: false);
    }

    private static Term StandIn(int year, RateTable rates)
    {
        Term sum = 0;
        for (int past = year - YearsAveraged; past < year; past++)
        {
            sum += rates[past].AverageYield;
        }

        return Max(0, sum / YearsAveraged).Named("stand_in_rate", "docs/profit-provisions.md, Tax");
    }
}
