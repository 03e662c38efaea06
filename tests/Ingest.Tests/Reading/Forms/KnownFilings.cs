using Keepscore.Generator;

namespace Keepscore.Ingest.Tests;

/// <summary>Made-up filings small enough to write many times over, and a way to compare them with what is read back.</summary>
internal static class KnownFilings
{
    public static IReadOnlyList<CompanyFilings> Of(int seed, int companies = 2) =>
        [
            .. (
                new MadeUpIndustry(companies)
                {
                    Seed = seed,
                    Breadth = .3,
                    MeanStates = 2,
                    SchedulePFrom = 2024,
                }
            ).Companies.Select(company =>
                company with
                {
                    Name = $"Société \"{company.Name}\", Inc.",
                    Statements = [.. company.Statements.Where(row => row.Year > 2022)],
                    Net = [.. company.Net.Where(row => row.Year > 2022)],
                    Direct = [.. company.Direct.Where(row => row.Year > 2022)],
                    StatePages = [.. company.StatePages.Where(row => row.Year > 2022)],
                    Quarters = [.. company.Quarters.Where(row => row.Year > 2022)],
                }
            ),
        ];

    /// <summary>Every key and amount in dollars, a row to a line.</summary>
    public static string[] Lines(IReadOnlyList<CompanyFilings> companies) =>
        [
            .. from table in Table.Of(companies, 1)
            from row in table.Rows
            select $"{table.Name}: {string.Join('|', row.Select(cell => cell is Amount amount ? (double)amount.Value + 0.0 : cell))}",
        ];
}
