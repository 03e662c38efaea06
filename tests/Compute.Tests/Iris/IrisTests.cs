using Keepscore.Compute.Iris;
using Keepscore.Generator;
using static Keepscore.Domain.StatementColumn;

namespace Keepscore.Compute.Tests.Iris;

public class IrisTests
{
    private static readonly Statement[] Statements =
    [
        Filed.Statement(2022, 250, 20, (PremiumsEarned, 500), (LossesUnpaid, 500), (LaeUnpaid, 100)),
        Filed.Statement(
            2023,
            400,
            30,
            (PremiumsWritten, 600),
            (PremiumsEarned, 550),
            (LossesIncurred, 400),
            (LaeIncurred, 50),
            (UnderwritingExpenses, 170),
            (PolicyholderDividends, 5),
            (OtherIncome, 10),
            (LossesUnpaid, 600),
            (LaeUnpaid, 130),
            (InvestedAssets, 1000),
            (AccruedInvestmentIncome, 10)
        ),
        Filed.Statement(
            2024,
            500,
            50,
            (PremiumsWritten, 900),
            (PremiumsEarned, 700),
            (LossesIncurred, 530),
            (LaeIncurred, 70),
            (UnderwritingExpenses, 230),
            (PolicyholderDividends, 25),
            (OtherIncome, 15),
            (LossesUnpaid, 700),
            (LaeUnpaid, 145),
            (InvestedAssets, 1120),
            (AccruedInvestmentIncome, 20),
            (BorrowedMoney, 100),
            (DirectPremiumsWritten, 1100),
            (AssumedPremiumsWritten, 200),
            (CedingCommissions, 100),
            (UnaffiliatedCededUnearned, 160),
            (SurplusPaidIn, 120),
            (SurplusNotesChange, 40),
            (TotalLiabilities, 1000),
            (LiquidAssets, 1080),
            (AffiliatedInvestments, 100),
            (AgentsBalances, 250),
            (DeferredAgentsBalances, 50),
            (OneYearReserveDevelopment, 40),
            (TwoYearReserveDevelopment, 50)
        ),
    ];

    [Theory]
    [InlineData(1, 1300 / 500.0, false)]
    [InlineData(2, 900 / 500.0, false)]
    [InlineData(3, 0.5, true)]
    [InlineData(4, 100 / 400.0 * 160 / 500, false)]
    [InlineData(5, (1080 / 1250.0) + (375 / 1500.0) - (80 / 1250.0), true)]
    [InlineData(6, 100 / 2000.0, false)]
    [InlineData(7, 0.25, false)]
    [InlineData(8, -60 / 400.0, true)]
    [InlineData(9, 950 / 1000.0, false)]
    [InlineData(10, 0.4, true)]
    [InlineData(11, 0.1, false)]
    [InlineData(12, 0.2, true)]
    [InlineData(13, ((700 * (1.4 + 1.3) / 2) - 845) / 500, false)]
    public void Each_ratio_is_as_worked_by_hand_and_unusual_from_its_limit_on(int number, double value, bool unusual)
    {
        IrisResult ratio = Ratios(Statements)[number - 1];
        Near.Equal(value, ratio.Value.OrNull);
        Assert.Equal(unusual, ratio.Unusual);
    }

    [Fact]
    public void The_ranges_are_settings()
    {
        List<IrisResult> ratios = Ratios(
            Statements,
            new() { IrisNetPremiumsHigh = 1.5, IrisAdjustedSurplusChangeLow = -0.2 }
        );
        Assert.Equal((true, false), (ratios[1].Unusual, ratios[7].Unusual));
    }

    [Fact]
    public void A_ratio_without_its_inputs_is_null_with_a_note()
    {
        var run = new Scored(
            new CompanyFilings("1") { Statements = [Filed.Statement(2023, 400, 30), Filed.Statement(2024, 500, 50)] }
        );
        List<IrisResult> ratios = run.At<IrisResult>("1", 2024, "TOTAL");
        Assert.Equal(
            [7],
            ratios.Where(ratio => ratio.Value.IsKnown || ratio.Unusual is not null).Select(ratio => ratio.Ratio.Number)
        );
        Assert.Contains(run.Findings, finding =>
            finding is { Code: "iris_inputs_absent", Year: 2024 }
            && finding.Message.Contains("1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-50)]
    public void Without_surplus_a_ratio_to_it_has_no_value_and_is_unusual(double surplus)
    {
        Statement broke = Statements[2] with
        {
            Figures = Statements[2].Figures.With((StatementColumn.Surplus, surplus)),
        };
        List<IrisResult> ratios = Ratios([.. Statements[..2], broke]);
        List<IrisResult> undefined = ratios.FindAll(ratio => ratio.Gap == IrisGap.DenominatorNotPositive);
        Assert.Equal([1, 2, 4, 10, 13], undefined.Select(ratio => ratio.Ratio.Number));
        Assert.All(undefined, ratio => Assert.True(ratio.Unusual));
        Assert.True(ratios[6].Unusual);
    }

    [Theory]
    [InlineData(900, true)]
    [InlineData(0, false)]
    public void Growth_from_no_premium_is_unusual_if_the_company_writes_some(double written, bool unusual)
    {
        Statement[] years =
        [
            Filed.Statement(2023, 400, 30, (PremiumsWritten, -5)),
            Filed.Statement(2024, 500, 50, (PremiumsWritten, written)),
        ];
        IrisResult growth = Ratios(years)[2];
        Assert.Equal((false, unusual), (growth.Value.IsKnown, growth.Unusual));
    }

    [Fact]
    public void The_iee_and_schedule_p_give_what_the_statement_leaves_out()
    {
        CompanyFilings whole = (MadeUpIndustry.Sample with { Unrounded = true }).Company(10).Filings;
        CompanyFilings bare = WithBareStatements(whole);
        List<IrisResult> filed = new Scored(whole).At<IrisResult>(whole.Code, 2024, "TOTAL");
        List<IrisResult> derived = new Scored(bare).At<IrisResult>(whole.Code, 2024, "TOTAL");

        Assert.Equal(
            [1, 2, 3, 5, 7, 11, 12, 13],
            derived.Where(ratio => ratio.Value.IsKnown).Select(ratio => ratio.Ratio.Number)
        );
        Assert.All(derived.Where(ratio => ratio.Value.IsKnown), ratio =>
            Near.Equal(filed[ratio.Ratio.Number - 1].Value.Value, ratio.Value.Value)
        );
    }

    [Fact]
    public void A_part_of_schedule_p_does_not_stand_for_the_company()
    {
        CompanyFilings bare = WithBareStatements(MadeUpIndustry.Sample.Company(10).Filings);
        CompanyFilings oneLine = bare with
        {
            Triangles =
            [
                bare
                    .Triangles.Where(triangle => triangle.ValuationYear == 2024)
                    .MinBy(triangle => triangle.Incurred(2024, 1))!,
            ],
        };
        Assert.Equal(IrisGap.InputsAbsent, new Scored(oneLine).At<IrisResult>(bare.Code, 2024, "TOTAL")[10].Gap);
    }

    private static CompanyFilings WithBareStatements(CompanyFilings company) =>
        company with
        {
            Statements =
            [
                .. company.Statements.Select(year =>
                    Filed.Statement(year.Year, year.Surplus, year.NetInvestmentIncome)
                ),
            ],
        };

    private static List<IrisResult> Ratios(Statement[] statements, Assumptions? assumptions = null) =>
        new Scored(new CompanyFilings("1") { Statements = statements }, assumptions).At<IrisResult>("1", 2024, "TOTAL");
}
