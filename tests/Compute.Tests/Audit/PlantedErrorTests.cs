using Keepscore.Compute.Iee;
using Keepscore.Generator;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Audit;

/// <summary>Each kind of error is planted in 2024 in one company of the made-up industry, whose exhibits otherwise agree.</summary>
public class PlantedErrorTests
{
    private const int Year = 2024;
    private const double Error = 1_000_000;

    private static readonly CompanyFilings[] Industry = [.. MadeUpIndustry.Sample.Companies.Take(6)];
    private static readonly CompanyFilings Company = Industry[0];
    private static readonly LineCode Line = Company.Net.First(row => row.Year == Year).Line;

    public static TheoryData<string, string, string> Errors =>
        new()
        {
            { "total row", "total_row_mismatch", "general_expenses" },
            { "statement", "statement_mismatch", "losses_unpaid" },
            { "direct written", "statement_mismatch", "direct_premiums_written" },
            { "unearned", "earned_premium_mismatch", "premiums_earned" },
            { "triangle premium", "schedule_p_premium_mismatch", "premiums_earned" },
            { "triangle reserve", "schedule_p_reserve_mismatch", "losses_unpaid" },
            { "triangle payment", "schedule_p_incurred_mismatch", "losses_incurred" },
            { "state page", "state_page_mismatch", "losses_incurred" },
            { "pretax", "filed_pretax_profit_mismatch", "filed_pretax_profit" },
            { "direct pretax", "filed_pretax_profit_mismatch", "filed_pretax_profit" },
            { "gain on funds", "filed_gain_on_funds_mismatch", "filed_gain_on_insurance_funds" },
            { "profit on insurance", "filed_profit_on_insurance_mismatch", "filed_profit_on_insurance" },
            { "gain on surplus", "filed_gain_on_surplus_mismatch", "filed_gain_on_surplus" },
            { "total profit", "filed_total_profit_mismatch", "filed_total_profit" },
        };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Consistent_filings_rounded_to_thousands_raise_nothing(int seed) =>
        Assert.Empty(Check([.. (MadeUpIndustry.Sample with { Seed = seed }).Companies]));

    [Theory]
    [MemberData(nameof(Errors))]
    public void A_mismatch_is_a_warning_with_both_figures(string error, string code, string column)
    {
        Finding[] findings = Check([Plant(error), .. Industry[1..]]);
        Finding found = Assert.Single(findings, finding => (finding.Code, finding.Column) == (code, column));
        Near.Within(Error, Math.Abs(found.Filed - found.Expected ?? 0), 30_000);
        Assert.All(findings, finding =>
            Assert.Equal((Severity.Warning, Company.Code, Year), (finding.Severity, finding.Entity, finding.Year))
        );
    }

    [Theory]
    [InlineData("IEE in thousands")]
    [InlineData("statement in thousands")]
    [InlineData("triangle in thousands")]
    [InlineData("state pages times a thousand")]
    [InlineData("whole year in thousands")]
    [InlineData("Part III in thousands, with only Part II to go by")]
    public void A_thousandfold_slip_is_an_error_and_the_year_has_no_result(string error)
    {
        var run = new Scored(FilingSet.Of([Plant(error), .. Industry[1..]]));
        Finding slip = Assert.Single(run.Findings, finding => finding.Severity == Severity.Error);
        Assert.Equal(("unit_slip", Company.Code, Year), (slip.Code, slip.Entity, slip.Year));
        Assert.Empty(run.At<IeeAllocation>(Company.Code, Year, "TOTAL"));
        Assert.Single(run.At<IeeAllocation>(Company.Code, Year - 1, "TOTAL"));
        Assert.Single(run.At<IeeAllocation>(Industry[1].Code, Year, "TOTAL"));
    }

    [Theory]
    [InlineData(1, "unit_suspect", 1)]
    [InlineData(5, "unit_slip", 6)]
    public void With_no_figure_in_both_exhibits_one_odd_company_is_a_warning_and_most_of_a_file_an_error(
        int slipped,
        string code,
        int flagged
    )
    {
        CompanyFilings Bare(CompanyFilings company, int i) =>
            new(company.Code)
            {
                Statements =
                [
                    .. company
                        .Statements.Where(row => row.Year == Year)
                        .Select(row => Filed.Statement(Year, row.Surplus, row.NetInvestmentIncome)),
                ],
                Net =
                [
                    .. company
                        .Net.Where(row => row.Year == Year)
                        .Select(row => row with { Figures = row.Figures.Times(i < slipped ? 0.001 : 1) }),
                ],
            };
        Assert.Equal(
            Enumerable.Repeat(code, flagged),
            Check([.. Industry.Select(Bare)]).Select(finding => finding.Code)
        );
    }

    [Fact]
    public void A_column_that_the_IEE_lacks_is_missed_against_the_statement()
    {
        CompanyFilings lacking = Company with
        {
            Net = [.. Company.Net.Select(row => row with { Figures = row.Figures.With((AoIncurred, null)) })],
        };
        Assert.Contains(Check([lacking]), finding =>
            (finding.Code, finding.Column, finding.Year) == ("statement_mismatch", "lae_incurred", Year)
        );
    }

    [Fact]
    public void A_run_off_triangle_without_a_Prior_row_is_no_slip()
    {
        var triangle = new Triangle(LineCode.Of("D"), Year, Year, [0], [20_000], [0], [0]);
        Assert.Empty(Check([new("1") { Net = [Filed.Iee(Year, "16", (LossesUnpaid, 20e6))], Triangles = [triangle] }]));
    }

    private static Finding[] Check(CompanyFilings[] companies) =>
        [.. Analysis.Check(FilingSet.Of(companies), new(), 1).Where(finding => finding.Severity != Severity.Note)];

    private static CompanyFilings Plant(string error) =>
        error switch
        {
            "total row" => Company with { Net = Raise(Company.Net, LineCode.Total, GeneralExpenses) },
            "statement" => WithStatement(figures => Raise(figures, StatementColumn.LossesUnpaid)),
            "direct written" => WithStatement(figures => Raise(figures, StatementColumn.DirectPremiumsWritten)),
            "unearned" => Company with { Net = Raise(Company.Net, Line, UnearnedPremiums) },
            "triangle premium" => WithTriangle(premium: Error),
            "triangle reserve" => WithTriangle(reserve: Error),
            "triangle payment" => WithTriangle(payment: Error),
            "state page" => Company with
            {
                StatePages =
                [
                    .. Company.StatePages.SkipLast(1),
                    Company.StatePages[^1] with
                    {
                        Figures = Raise(Company.StatePages[^1].Figures, StateColumn.LossesIncurred),
                    },
                ],
            },
            "pretax" => Company with { Net = Raise(Company.Net, Line, FiledPretaxProfit) },
            "direct pretax" => Company with { Direct = Raise(Company.Direct, Line, FiledPretaxProfit) },
            "gain on funds" => Company with { Net = Raise(Company.Net, Line, FiledGainOnInsuranceFunds) },
            "profit on insurance" => Company with
            {
                Net = Raise([.. Company.Net.Select(WithColumn19)], Line, FiledProfitOnInsurance),
            },
            "gain on surplus" => Company with { Net = Raise(Company.Net, Line, FiledGainOnSurplus) },
            "total profit" => Company with { Net = Raise(Company.Net, Line, FiledTotalProfit) },
            "IEE in thousands" => Company with
            {
                Net =
                [
                    .. Company.Net.Select(row =>
                        row.Year == Year ? row with { Figures = row.Figures.Times(0.001) } : row
                    ),
                ],
            },
            "statement in thousands" => WithStatement(figures => figures.Times(0.001)),
            "whole year in thousands" => new(Company.Code)
            {
                Net = Plant("IEE in thousands").Net,
                Statements = Plant("statement in thousands").Statements,
            },
            "Part III in thousands, with only Part II to go by" => WithStatement(figures =>
                figures.With((StatementColumn.DirectPremiumsWritten, null))
            ) with
            {
                StatePages = [],
                Direct =
                [
                    .. Company.Direct.Select(row =>
                        row.Year == Year ? row with { Figures = row.Figures.Times(0.001) } : row
                    ),
                ],
            },
            "triangle in thousands" => WithTriangle(scale: 0.001),
            _ => Company with
            {
                StatePages =
                [
                    .. Company.StatePages.Select(row =>
                        row.Year == Year ? row with { Figures = row.Figures.Times(1000) } : row
                    ),
                ],
            },
        };

    private static IeeLine WithColumn19(IeeLine row) =>
        row with
        {
            Figures = row.Figures.With((FiledProfitOnInsurance, row.FiledPretaxProfit + row.FiledGainOnInsuranceFunds)),
        };

    private static Figures<T> Raise<T>(Figures<T> figures, T column)
        where T : struct, Enum => figures.With((column, figures[column] + Error));

    private static IeeLine[] Raise(IEnumerable<IeeLine> rows, LineCode line, IeeColumn column) =>
        [
            .. rows.Select(row =>
                (row.Year, row.Line) == (Year, line) ? row with { Figures = Raise(row.Figures, column) } : row
            ),
        ];

    private static CompanyFilings WithStatement(Func<Figures<StatementColumn>, Figures<StatementColumn>> change) =>
        Company with
        {
            Statements =
            [
                .. Company.Statements.Select(row =>
                    row.Year == Year ? row with { Figures = change(row.Figures) } : row
                ),
            ],
        };

    private static CompanyFilings WithTriangle(
        double scale = 1,
        double premium = 0,
        double reserve = 0,
        double payment = 0
    )
    {
        Triangle chosen = Company.Triangles.First(triangle =>
            triangle is { ValuationYear: Year, Line.Code: "A" or "B" or "C" or "D" }
        );
        return Company with
        {
            Triangles =
            [
                .. Company.Triangles.Select(triangle =>
                    triangle == chosen ? Altered.Triangle(triangle, scale, premium, reserve, payment) : triangle
                ),
            ],
        };
    }
}
