namespace Keepscore.Generator.Tests;

/// <summary>Before rounding, the made-up exhibits agree with one another to the cent, or to the dollar where rows are whole dollars.</summary>
public class AgreementTests
{
    private const double Cent = 0.01;

    private static readonly MadeUpCompany[] Companies =
    [
        .. Enumerable
            .Range(0, 30)
            .Select((MadeUpIndustry.Sample with { Unrounded = true, SchedulePFrom = 2015, Seed = 7 }).Company),
    ];

    private static IEnumerable<CompanyFilings> Filings => Companies.Select(company => company.Filings);

    [Fact]
    public void The_statement_carries_the_sum_of_the_lines() =>
        EachYear(
            (company, statement, lines) =>
            {
                Assert.Equal(
                    lines.Sum(line => line.PremiumsEarned),
                    statement.Figures.OrZero(StatementColumn.PremiumsEarned),
                    Cent
                );
                Assert.Equal(
                    lines.Sum(line => line.LossesIncurred ?? 0),
                    statement.Figures.OrZero(StatementColumn.LossesIncurred),
                    Cent
                );
                Assert.Equal(
                    lines.Sum(line => line.DccUnpaid + line.AoUnpaid),
                    statement.Figures.OrZero(StatementColumn.LaeUnpaid),
                    Cent
                );
                Assert.Equal(lines.Sum(line => line.AgentsBalances ?? 0), statement.AgentsBalances ?? 0, Cent);
                Assert.Equal(
                    lines.Sum(line => line.PremiumsWritten + line.CededPremiumsWritten),
                    statement.Figures.OrZero(StatementColumn.DirectPremiumsWritten),
                    Cent
                );
            }
        );

    [Fact]
    public void The_filed_gains_add_up_to_the_companys_gain() =>
        EachYear(
            (company, statement, lines) =>
                Assert.Equal(
                    statement.NetInvestmentIncome + statement.RealizedGains + statement.CapitalGainsTax,
                    lines.Sum(line => line.FiledTotalProfit - line.FiledPretaxProfit) ?? 0,
                    Cent
                )
        );

    [Fact]
    public void Invested_assets_are_near_the_funds_that_the_allocation_counts() =>
        EachYear(
            (company, statement, lines) =>
                Assert.InRange(
                    statement.InvestedAssets
                        / (
                            statement.Surplus
                            + statement.CededPremiumsPayable
                            + lines.Sum(line => line.LossAndLaeUnpaid + line.UnearnedPremiums - line.AgentsBalances)
                        )
                        ?? 0,
                    0.95,
                    1.05
                )
        );

    [Fact]
    public void Earned_premium_is_written_less_the_change_in_unearned() =>
        Assert.All(Filings.SelectMany(company => new[] { company.Net, company.Direct }), part =>
            Assert.All(
                part.Where(row => row.Year > 2015 && !(row.Year == 2022 && row.Line.ScheduleP.Code == "J")),
                row =>
                {
                    double opening = part.SingleOrDefault(last =>
                        last.Year == row.Year - 1 && last.Line == row.Line
                    )?.UnearnedPremiums
                        ?? 0;
                    Assert.Equal(row.PremiumsWritten - row.UnearnedPremiums + opening, row.PremiumsEarned, Cent);
                }
            )
        );

    [Fact]
    public void Schedule_P_gives_the_IEEs_premium_reserves_and_incurred_losses() =>
        Assert.All(Companies, company => Assert.All(company.Filings.Triangles, triangle =>
            {
                int year = triangle.ValuationYear;
                var lines = company
                    .Filings.Net.Where(row => row.Year == year && row.Line.ScheduleP == triangle.Line)
                    .ToList();
                var prior = company
                    .PriorCells.Where(cell => cell.StatementYear == year && cell.Line == triangle.Line)
                    .ToList();
                var rows = Enumerable
                    .Range(triangle.FirstAccidentYear, triangle.Ages)
                    .Select(accidentYear => (Year: accidentYear, Age: year - accidentYear + 1))
                    .ToList();
                double? reserves =
                    triangle.PriorReserve
                    + rows.Sum(row => triangle.Incurred(row.Year, row.Age) - triangle.Paid(row.Year, row.Age));
                double? incurred =
                    prior[^1].Incurred
                    - prior[^2].Incurred
                    + rows.Sum(row =>
                        triangle.Incurred(row.Year, row.Age) - (triangle.Incurred(row.Year, row.Age - 1) ?? 0)
                    );

                Assert.Equal(lines.Sum(line => line.PremiumsEarned), triangle.PremiumsEarned(year)!.Value, Cent);
                Assert.Equal(lines.Sum(line => line.LossesUnpaid + line.DccUnpaid), reserves!.Value, Cent);
                Assert.Equal(lines.Sum(line => line.LossesIncurred + line.DccIncurred)!.Value, incurred!.Value, Cent);
            }));

    [Fact]
    public void The_state_pages_add_up_to_Part_III() =>
        Assert.All(Filings, company => Assert.All(company.Direct.Where(row => !row.Line.IsTotal), row =>
            {
                var states = company
                    .StatePages.Where(state => state.Year == row.Year && state.Line == row.Line)
                    .ToList();
                Assert.All(Enum.GetValues<StateColumn>(), column =>
                    Assert.Equal(
                        row.Figures.OrZero(Enum.Parse<IeeColumn>(column.ToString())),
                        states.Sum(state => state.Figures.OrZero(column)),
                        states.Count / 2.0
                    )
                );
            }));

    [Fact]
    public void The_quarters_add_up_to_Part_II() => EachYear((company, statement, lines) => Assert.All(lines, line =>
                {
                    var quarters = company
                        .Quarters.Where(quarter => quarter.Year == line.Year && quarter.Line == line.Line)
                        .ToList();
                    Assert.Equal(line.PremiumsEarned, quarters.Sum(quarter => quarter.PremiumsEarned), 2.0);
                    Assert.Equal(line.LossesIncurred!.Value, quarters.Sum(quarter => quarter.LossesIncurred), 2.0);
                }));

    private static void EachYear(Action<CompanyFilings, Statement, List<IeeLine>> check) =>
        Assert.All(Filings, company =>
            Assert.All(company.Statements, statement =>
                check(
                    company,
                    statement,
                    [.. company.Net.Where(row => row.Year == statement.Year && !row.Line.IsTotal)]
                )
            )
        );
}
