using System.Globalization;
using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

public sealed class PriceTests : OutputTest
{
    private static readonly string Robbin = Repository.PathTo("data-samples", "papers", "robbin.json");

    [Fact]
    public void Robbins_example_gives_his_premiums()
    {
        string[] lines = Cli.Run("price", Robbin, "--format", "csv").Expect(0).Lines;
        var premiums = lines
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(
                cells => cells[0],
                cells => Math.Round(double.Parse(cells[2], CultureInfo.InvariantCulture), 2)
            );
        Assert.Equal("model,provision,premium,breakeven_provision", lines[0]);
        Assert.Equal(8, premiums.Count);
        Assert.Equal((107.88, 106.20, 108.51), (premiums["pvi_pve"], premiums["pv_cash_flow"], premiums["irr"]));
    }

    [Fact]
    public void The_exhibits_hold_his_equity_flows_and_the_premium_earns_the_target()
    {
        JsonElement json = Cli.Run("price", Robbin, "--exhibits", "--set", "premium=108.51", "--format", "json")
            .Expect(0)
            .Json;
        IEnumerable<double> OfIrr(string section, string column, int places) =>
            json.GetProperty(section)
                .EnumerateArray()
                .Where(row => row.GetProperty("model").GetString() == "irr")
                .Select(row => Math.Round(row.GetProperty(column).GetDouble(), places));

        Assert.Equal([-64.2, 8.5, 8.5, 8.4, 44.5], OfIrr("statements", "equity_flow", 1).Take(5));
        Assert.Equal([0.15], OfIrr("prices", "achieved_return", 3));
        Assert.Contains(
            "irr at a premium of 108.51: balance sheet",
            Cli.Run("price", Robbin, "--exhibits").Expect(0).Output
        );
    }

    [Slow]
    [Fact]
    public void A_runs_line_has_the_runs_prices_and_a_what_if_has_those_of_a_new_run()
    {
        string[] line =
        [
            "price",
            "--out",
            Out,
            "--entity",
            "900001",
            "--year",
            "2024",
            "--line",
            "17.1",
            "--format",
            "json",
        ];
        double[] Provisions(IEnumerable<JsonElement> rows) =>
            [.. rows.Select(row => row.GetProperty("provision").GetDouble()).Order()];
        double[] Priced(params string[] more) =>
            Provisions(Cli.Run([.. line, .. more]).Expect(0).Json.EnumerateArray());
        double[] Published() =>
            Provisions(
                Cli.Query(Out, "from profit_provisions where entity = '900001' and year = 2024 and line = '17.1'")
            );

        Run(Cli.Sample, "--set", "lines.17.1.new_money_yield=0.03").Expect(0);
        Assert.Equal(Published(), Priced());
        Assert.NotEqual(Published(), Priced("--set", "fixed_expense=0"));
        double[] whatIf = Priced("--set", "new_money_yield=0.07");
        Assert.Contains(
            "'targt_return' is not a setting",
            Cli.Run([.. line, "--set", "targt_return=0.1"]).Expect(2).Error
        );
        Assert.Contains("Give either", Cli.Run("price", "--out", Out).Expect(2).Error);

        Run(Cli.Sample, "--set", "new_money_yield=0.07").Expect(0);
        Assert.Equal(Published(), whatIf);
    }

    [Fact]
    public void A_policy_with_no_cost_is_refused() =>
        Assert.Contains(
            "nothing to price",
            Cli.Run("price", Robbin, "--set", "loss=0", "--set", "fixed_expense=0").Expect(2).Error
        );
}
