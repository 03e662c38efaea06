namespace Keepscore.Compute.Tests;

/// <summary>Copies of filings with their amounts changed.</summary>
internal static class Altered
{
    public static CompanyFilings Scaled(CompanyFilings company, double scale) =>
        company with
        {
            Statements = [.. company.Statements.Select(row => row with { Figures = row.Figures.Times(scale) })],
            Net = [.. company.Net.Select(row => row with { Figures = row.Figures.Times(scale) })],
            Direct = [.. company.Direct.Select(row => row with { Figures = row.Figures.Times(scale) })],
            StatePages = [.. company.StatePages.Select(row => row with { Figures = row.Figures.Times(scale) })],
            Quarters =
            [
                .. company.Quarters.Select(row =>
                    row with
                    {
                        PremiumsEarned = row.PremiumsEarned * scale,
                        LossesIncurred = row.LossesIncurred * scale,
                    }
                ),
            ],
            Triangles = [.. company.Triangles.Select(triangle => Triangle(triangle, scale))],
        };

    /// <summary>A triangle scaled, and with amounts added to its latest accident year.</summary>
    public static Triangle Triangle(
        Triangle old,
        double scale,
        double premium = 0,
        double reserve = 0,
        double payment = 0
    )
    {
        IEnumerable<int> years = Enumerable.Range(
            old.FirstAccidentYear,
            old.LastAccidentYear - old.FirstAccidentYear + 1
        );
        double Cell(double? amount, int year, double added) =>
            (amount * scale) + (year == old.ValuationYear ? added : 0) ?? double.NaN;
        double[] Cells(Func<int, int, double?> cell, double added) =>
            [.. from year in years from age in Enumerable.Range(1, old.Ages) select Cell(cell(year, age), year, added)];
        double[] premiums = [.. years.Select(year => Cell(old.PremiumsEarned(year), year, premium))];
        return new(
            old.Line,
            old.ValuationYear,
            old.FirstAccidentYear,
            Cells(old.Paid, payment),
            Cells(old.Incurred, payment + reserve),
            Cells(old.Bulk, 0),
            premiums
        )
        {
            PriorReserve = old.PriorReserve * scale,
            PriorPaidInYear = old.PriorPaidInYear * scale,
            PriorOneYearDevelopment = old.PriorOneYearDevelopment * scale,
            PriorTwoYearDevelopment = old.PriorTwoYearDevelopment * scale,
        };
    }
}
