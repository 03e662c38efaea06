using Keepscore.Compute.States;

namespace Keepscore.Compute.Tests.States;

public class StateProfitTests
{
    private static readonly CompanyFilings Established = new("1")
    {
        StatePages = [Row(2022, "OH", 140), Row(2023, "OH", 140), Row(2024, "OH", 140), Row(2024, "TX", 14, 7)],
        Direct =
        [
            Filed.Iee(
                2024,
                "16",
                (IeeColumn.PremiumsWritten, 200),
                (IeeColumn.PremiumsEarned, 200),
                (IeeColumn.LossesIncurred, 140),
                (IeeColumn.DccIncurred, 14),
                (IeeColumn.AoIncurred, 7),
                (IeeColumn.Commissions, 30),
                (IeeColumn.GeneralExpenses, 12)
            ),
        ],
    };

    private static readonly Scored Run = new(
        FilingSet.Of(Established, new("2") { StatePages = [Row(2024, "OH", 14, 7)] })
    );

    [Fact]
    public void A_states_profit_rests_on_its_own_reserve_ratio_and_on_Part_IIIs_expenses()
    {
        StateResult ohio = Result("1", "OH");
        double force = Math.Log(1 + (0.0425 * 0.79));
        double credit = (70 + 10.5) * force / ((1 / 2.0) + force);
        Assert.Equal((DateSource.State, ExpenseSource.DirectIee), (ohio.DateSource, ohio.ExpenseSource));
        Near.Equal(2, ohio.McclenahanApd);
        Near.Equal(0.7, ohio.LossRatio);
        Near.Equal(100 - 70 - 10.5 - 10 - 6, ohio.UnderwritingProfit);
        Near.Equal((3.5 + credit) * 0.79, ohio.InsuranceProfit);
    }

    [Fact]
    public void A_state_without_history_falls_back_and_names_its_sources()
    {
        Assert.Equal(DateSource.EntityLine, Result("1", "TX").DateSource);
        Assert.Equal(
            (DateSource.IndustryLine, ExpenseSource.IndustryDirectIee),
            (Result("2", "OH").DateSource, Result("2", "OH").ExpenseSource)
        );
    }

    [Fact]
    public void The_industry_adds_its_companies_state_by_state() =>
        Assert.Equal((200, 100), (Result("INDUSTRY", "OH").PremiumsEarned, Result("INDUSTRY", "TX").PremiumsEarned));

    private static StateResult Result(string entity, string state) =>
        Run.At<StateResult>(entity, 2024, "16").Single(row => row.State == state);

    private static StateLine Row(int year, string state, double unpaid, double incurred = 70) =>
        new(
            year,
            state,
            LineCode.Of("16"),
            Figures<StateColumn>.Of(
                (StateColumn.PremiumsEarned, 100),
                (StateColumn.LossesIncurred, incurred),
                (StateColumn.LossesUnpaid, unpaid),
                (StateColumn.Commissions, 10)
            )
        );
}
