using Keepscore.Compute.Library;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Tests;

public class LibraryTests
{
    private static readonly Policy Sound = new() { Loss = 65, LossPattern = [0, 1] };

    [Fact]
    public void Allocates_Feldblums_gain()
    {
        CompanyResults results = CompanyAnalysis.Run(Feldblum());
        LineAllocation compensation = results.Allocations.Single(row => row.Line == "16");
        Near.Equal(420, compensation.MeanAllocatedSurplus);
        Near.Equal(1590, compensation.InsuranceFunds);
        Near.Within(164.48, compensation.GainOnInsuranceFunds, 0.005);
        Assert.Null(compensation.TotalProfit);
        Assert.Contains(results.Findings, finding => finding is { Code: "no_losses_incurred", Severity: "note" });
    }

    [Fact]
    public void Selects_a_pattern_and_discounts_a_new_line_on_it()
    {
        IeeFigures Row(int year, double premium) =>
            new()
            {
                Year = year,
                Line = "21.1",
                PremiumsWritten = premium,
                PremiumsEarned = premium,
                UnearnedPremiums = 0,
                LossesIncurred = premium * 0.8,
                LossesUnpaid = premium * 0.4,
            };
        CompanyResults results = CompanyAnalysis.Run(
            new()
            {
                Iee = [Row(2020, 0), Row(2021, 100)],
                Triangles =
                [
                    new()
                    {
                        StatementYear = 2020,
                        Line = "J",
                        Paid =
                        [
                            [40, 80, 80, 80],
                            [40, 80, 80],
                            [40, 80],
                            [40],
                        ],
                        Incurred =
                        [
                            [80, 80, 80, 80],
                            [80, 80, 80],
                            [80, 80],
                            [80],
                        ],
                    },
                ],
                Yields =
                [
                    new()
                    {
                        Year = 2021,
                        AverageYield = 0.1,
                        YearEndYield = 0.1,
                        TaxRate = 0,
                    },
                ],
            }
        );

        // Half is paid at once and half a year later, so the reserve of 40 is due in half a year.
        Near.Equal(0.5, results.Patterns.Single(row => row.Year == 2021).Pattern.AveragePaymentDate);
        LineEva eva = results.Eva.Single(row => row.Line == "21.1");
        Near.Equal(20, eva.UnderwritingProfit);
        Near.Equal(40 / Math.Sqrt(1.1), eva.EvaFunds);
    }

    [Fact]
    public void Refuses_figures_that_make_no_sense()
    {
        static string Refusal(CompanyFigures figures) =>
            Assert.Throws<ArgumentException>(() => CompanyAnalysis.Run(figures)).Message;

        Assert.Contains(
            "more than one IEE row for 1995 and line 16",
            Refusal(new() { Iee = [.. Feldblum().Iee, .. Feldblum().Iee] })
        );
        Assert.Contains(
            "Surplus in the statement of 1995",
            Refusal(
                new()
                {
                    Statements =
                    [
                        new()
                        {
                            Year = 1995,
                            Surplus = double.NaN,
                            NetInvestmentIncome = 0,
                        },
                    ],
                }
            )
        );
        Assert.Contains(
            "4% is 0.04",
            Refusal(
                new()
                {
                    Yields =
                    [
                        new()
                        {
                            Year = 1995,
                            AverageYield = 4,
                            YearEndYield = 0.04,
                        },
                    ],
                }
            )
        );
        Assert.Contains(
            "from 2 cells down to one",
            Refusal(
                new()
                {
                    Triangles =
                    [
                        new()
                        {
                            StatementYear = 1995,
                            Line = "D",
                            Paid =
                            [
                                [1],
                                [1, 2],
                            ],
                        },
                    ],
                }
            )
        );
        Assert.Contains(
            "'Q' is not a Schedule P letter",
            Refusal(
                new()
                {
                    Triangles =
                    [
                        new()
                        {
                            StatementYear = 1995,
                            Line = "Q",
                            Paid =
                            [
                                [1],
                            ],
                        },
                    ],
                }
            )
        );
    }

    [Fact]
    public void Refuses_a_percentage_where_a_fraction_belongs()
    {
        var refusal = Assert.Throws<ArgumentException>(() => ProfitModels.Price(Sound with { NewMoneyYield = 4 }));
        Assert.Contains(
            "NewMoneyYield is 4, and must be from 0 to 0.5. Rates are fractions: 4% is 0.04.",
            refusal.Message
        );
        Assert.Throws<ArgumentException>(() => ProfitModels.Price(Sound with { Loss = double.NaN }));
        Assert.Throws<ArgumentException>(() => ProfitModels.Price(Sound with { TaxBasis = (TaxBasis)7 }));
        Assert.Throws<ArgumentException>(() => McClenahan.InvestmentCredit(2, yield: 4.7));
        Assert.Throws<ArgumentException>(() => McClenahan.AveragePaymentDate(1.28, lossGrowth: 11.3, 0));
    }

    private static CompanyFigures Feldblum()
    {
        CompanyFilings filed = Iee.FeldblumsIllustration.Company;
        return new()
        {
            Statements =
            [
                .. filed.Statements.Select(row => new StatementFigures
                {
                    Year = row.Year,
                    Surplus = row.Surplus,
                    NetInvestmentIncome = row.NetInvestmentIncome,
                    RealizedGains = row.RealizedGains,
                }),
            ],
            Iee =
            [
                .. filed.Net.Select(row => new IeeFigures
                {
                    Year = row.Year,
                    Line = row.Line.Code,
                    PremiumsWritten = row.PremiumsWritten,
                    PremiumsEarned = row.PremiumsEarned,
                    LossesUnpaid = row.LossAndLaeUnpaid,
                    UnearnedPremiums = row.UnearnedPremiums,
                    AgentsBalances = row.AgentsBalances,
                    Commissions = row.Commissions,
                    TaxesLicensesFees = row.TaxesLicensesFees,
                    OtherAcquisition = row.OtherAcquisition,
                    GeneralExpenses = row.GeneralExpenses,
                }),
            ],
        };
    }
}
