using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using static Keepscore.Domain.StatementColumn;

namespace Keepscore.Compute.Tests.Iee;

/// <summary>The figures that take out what is no merit: thin capital, and bonds carried at cost.</summary>
public class LikeForLikeTests
{
    // Feldblum's company holds 2,300 of funds, and has a surplus base of 3,000.
    private const double HeldFunds = 2300;

    [Fact]
    public void Twins_that_differ_only_in_capital_have_the_same_return_on_benchmark_surplus()
    {
        var scored = new Scored(FilingSet.Of(Twin("1", 300), Twin("2", 1500)));
        IeeAllocation Of(string entity) => scored.At<IeeAllocation>(entity, 1996, "TOTAL").Single();

        Assert.True(Of("1").ReturnOnSurplus.Value > 2 * Of("2").ReturnOnSurplus.Value);
        Near.Equal(900, Of("1").BenchmarkSurplus.Value);
        Near.Equal(
            (Of("1").Trade.PretaxProfit.Value + (0.1 * (HeldFunds + 900))) / 900,
            Of("1").ReturnOnBenchmarkSurplus.Value
        );
        Near.Equal(Of("1").ReturnOnBenchmarkSurplus.Value, Of("2").ReturnOnBenchmarkSurplus.Value);
        Near.Equal(1800, Of("INDUSTRY").BenchmarkSurplus.Value);
    }

    [Fact]
    public void Bonds_at_fair_value_move_the_spread_by_their_unbooked_loss_and_are_never_estimated()
    {
        CompanyFilings company = Twin("1", 700);
        company = company with
        {
            Statements =
            [
                .. company.Statements.Select(row =>
                    row with
                    {
                        Figures = row.Figures.With(
                            (BondsCarryingValue, 2000),
                            (BondsFairValue, row.Year == 1995 ? 2030 : 1880)
                        ),
                    }
                ),
            ],
        };
        var scored = new Scored(FilingSet.Of(company, Twin("2", 700)), new() { TaxRate = 0.2 });
        EvaSheet Of(string entity) => scored.At<EvaSheet>(entity, 1996, "TOTAL").Single();

        EvaSheet eva = Of("1");
        double share = (eva[EvaItem.OpeningEvaFunds] + eva[EvaItem.EvaFunds]).Value / 2 / (HeldFunds + 700);
        Near.Equal(-150 * 0.8 * share, (eva[EvaItem.SpreadAtMarket] - eva[EvaItem.InvestmentSpread]).Value);
        Near.Equal((0.8 * 300 * share) - eva[EvaItem.InterestEarned].Value, eva[EvaItem.SpreadAtBook].Value);
        Assert.False(Of("2")[EvaItem.SpreadAtMarket].IsKnown || Of("INDUSTRY")[EvaItem.SpreadAtMarket].IsKnown);
    }

    // It earns a tenth on all that it invests.
    private static CompanyFilings Twin(string code, double surplus) =>
        new(code)
        {
            Net = FeldblumsIllustration.With().Net,
            Statements =
            [
                Filed.Statement(1995, surplus, 0),
                Filed.Statement(1996, surplus, 0.1 * (HeldFunds + surplus)),
            ],
        };
}
