using System.Globalization;
using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

public sealed class PriceTests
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
        Assert.Equal("model,provision,premium", lines[0]);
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

    [Fact]
    public void A_policy_with_no_cost_is_refused() =>
        Assert.Contains(
            "nothing to price",
            Cli.Run("price", Robbin, "--set", "loss=0", "--set", "fixed_expense=0").Expect(2).Error
        );
}
