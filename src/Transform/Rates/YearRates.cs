namespace Keepscore.Transform.Rates;

/// <summary>One year's Treasury yields before tax, and its tax rate. A yield without a term is for two years.</summary>
/// <param name="YieldYear">The year that the yields really belong to: the nearest one known.</param>
internal sealed record YearRates(int Year, Term AverageYield, Term YearEndYield, Term TaxRate, int YieldYear)
{
    /// <summary>The year's average yield for every term.</summary>
    public required YieldCurve AverageCurve { get; init; }

    /// <summary>The year-end yield for every term.</summary>
    public required YieldCurve YearEndCurve { get; init; }

    public Term AverageYieldAfterTax { get; } =
        AfterTax(AverageYield, TaxRate).Named("average_yield_after_tax", "Woll, Table XX");

    public Term YearEndYieldAfterTax { get; } =
        AfterTax(YearEndYield, TaxRate).Named("year_end_yield_after_tax", "Woll, Table XX");

    /// <summary>What is left of a yield, or of any other income, after tax.</summary>
    public static Term AfterTax(Term income, Term taxRate) => income * (1 - taxRate);
}
