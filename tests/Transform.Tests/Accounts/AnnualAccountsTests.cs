using Keepscore.Transform.Accounts;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Transform.Tests.Accounts;

public class AnnualAccountsTests
{
    [Theory]
    [InlineData(false, 30, 10)]
    [InlineData(true, 8, 32)]
    public void Agents_balances_missing_by_line_are_spread_from_the_statement(
        bool byWritten,
        double first,
        double second
    )
    {
        IeeLine[] rows =
        [
            Filed.Iee(2020, "16", (AgentsBalances, null), (UnearnedPremiums, 75), (PremiumsWritten, 100)),
            Filed.Iee(2020, "17", (AgentsBalances, null), (UnearnedPremiums, 25), (PremiumsWritten, 400)),
        ];
        var accounts = AnnualAccounts.Of(
            2020,
            rows,
            Filed.Statement(2020, 1, 1, (StatementColumn.AgentsBalances, 40)),
            byWritten ? SpreadBasis.WrittenPremium : SpreadBasis.UnearnedPremium
        );
        Assert.Equal([first, second], accounts.Lines.Select(line => line.UncollectedPremiums));
        Assert.All(accounts.Lines, line => Assert.Equal(AgentsBalancesSource.Spread, line.AgentsBalancesSource));
    }

    [Fact]
    public void Ceded_premiums_payable_are_spread_by_ceded_written_premium()
    {
        IeeLine[] rows =
        [
            Filed.Iee(2020, "16", (CededPremiumsWritten, 10)),
            Filed.Iee(2020, "17", (CededPremiumsWritten, 30)),
        ];
        var accounts = AnnualAccounts.Of(
            2020,
            rows,
            Filed.Statement(2020, 1, 1, (StatementColumn.CededPremiumsPayable, 8)),
            default
        );
        Assert.Equal([2, 6], accounts.Lines.Select(line => line.Payables.CededPremiums));
    }

    [Fact]
    public void A_split_lines_opening_balances_follow_the_closing_ones() =>
        Assert.Equal([("21.1", 75), ("21.2", 25)], OpeningReserves([("21", 100)], [("21.1", 90), ("21.2", 30)]));

    [Fact]
    public void Merged_lines_add() =>
        Assert.Equal([("21", 120)], OpeningReserves([("21.1", 90), ("21.2", 30)], [("21", 100)]));

    [Fact]
    public void A_new_line_and_one_that_has_run_off_have_a_zero_on_the_missing_side() =>
        Assert.Equal([("1", 0), ("16", 50)], OpeningReserves([("16", 50)], [("1", 100)]));

    private static IEnumerable<(string, double)> OpeningReserves(
        (string Line, double Reserves)[] last,
        (string Line, double Reserves)[] now
    )
    {
        static AnnualAccounts Of(int year, (string Line, double Reserves)[] rows) =>
            AnnualAccounts.Of(
                year,
                [.. rows.Select(row => Filed.Iee(year, row.Line, (LossesUnpaid, row.Reserves)))],
                null,
                default
            );
        return AccountsHistory
            .Of(2020, new Dictionary<int, AnnualAccounts> { [2020] = Of(2020, now), [2019] = Of(2019, last) })
            .Opening!.Lines.Select(line => (line.Line.Code, line.LossesUnpaid));
    }
}
