using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

public sealed class RealPricingTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    private string Out => _scratch.PathTo("out");

    public void Dispose() => _scratch.Dispose();

    [RealDataFact]
    public void Illinois_private_auto_makes_a_profit_on_the_auto_ratios_and_says_that_they_are_assumed()
    {
        string settings = _scratch.Write(
            "settings.json",
            """{ "input": { "files": [{ "match": "*.csv", "year": 2024, "state": "IL", "line": "19.2" }] } }"""
        );
        string input = RealData.PathTo("illinois", "il_auto_market_share_cleaned.csv");
        Cli.Run("run", input, "--assumptions", settings, "--out", Out).Expect(0);

        JsonElement market = Cli.Query(
            Out,
            "select * from state_profitability where entity = 'INDUSTRY' and line = '19.2'"
        )[0];
        Assert.Equal(48e6, market.GetProperty("underwriting_profit").GetDouble(), 0.5e6);
        Assert.True(market.GetProperty("expenses_assumed").GetBoolean());
        Assert.Equal("published_line", market.GetProperty("assumed_expense_source").GetString());

        JsonElement note = Assert.Single(
            Cli.Query(Out, "select message from findings where message like '%commissions%'")
        );
        Assert.DoesNotContain("zero", note.GetProperty("message").GetString());
    }

    [RealDataFact]
    public void No_absurd_price_of_the_CAS_data_goes_unflagged()
    {
        Cli.Run("run", RealData.PathTo("cas-other-layouts", "clrd.csv"), "--out", Out).Expect(0);
        const string Sql = """
            select count(*) as absurd, count(*) filter (p.unreliable and f.code is not null) as flagged
            from profit_provisions p
            join pricing_inputs i using (entity, year, line)
            left join (from findings where code = 'price_unreliable') f using (entity, year, line)
            where i.premium < 100000 or i.loss_ratio not between 0.2 and 2 or abs(p.achieved_return) > 1
            """;

        JsonElement counts = Cli.Query(Out, Sql)[0];
        Assert.True(counts.GetProperty("absurd").GetInt64() >= 58);
        Assert.Equal(counts.GetProperty("absurd").GetInt64(), counts.GetProperty("flagged").GetInt64());
    }
}
