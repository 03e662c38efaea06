using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>
/// The expected figures are worked out here from the raw files and the Insurance Information Institute's ratios, which
/// are in percent of premium.
/// </summary>
public sealed class RealPricingTests : OutputTest
{
    [RealDataFact]
    public void Illinois_private_auto_makes_a_profit_on_the_auto_ratios_and_says_that_they_are_assumed()
    {
        string settings = Scratch.Write(
            "settings.json",
            """{ "input": { "files": [{ "match": "*.csv", "year": 2024, "state": "IL", "line": "19.2" }] } }"""
        );
        string input = RealData.PathTo("illinois", "il_auto_market_share_cleaned.csv");
        Run(input, "--assumptions", settings).Expect(0);

        double Total(string column) =>
            Cli.Query(Out, $"select sum(regexp_replace({column}, '[$,]', '', 'g')::double) as total from '{input}'")[0]
                .GetProperty("total")
                .GetDouble();
        double written = Total("PREMIUMS_WRITTEN");
        double earned = Total("PREMIUMS_EARNED");
        double losses = Total("LOSSES_INCURRED");

        // Private passenger auto in 2022, when losses were 79.9.
        double dccAndAo = losses * (2.4 + 7.9) / 79.9;
        double commissionsTaxesAndOtherAcquisition = written * (8.2 + 2.1 + 6.8) / 100;
        double generalAndDividends = earned * (4.63 + 0.4) / 100;
        double profit = earned - losses - dccAndAo - commissionsTaxesAndOtherAcquisition - generalAndDividends;

        JsonElement market = Assert.Single(
            Cli.Query(Out, "from state_profitability where entity = 'INDUSTRY' and line = '19.2'")
        );
        Assert.True(profit > 0);
        Near.Within(profit, market.GetProperty("underwriting_profit").GetDouble(), 1);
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
        string input = RealData.PathTo("cas-other-layouts", "clrd.csv");
        Run(input).Expect(0);

        // The lines with premium in each of the latest three accident years. A&O is added at its ratio to loss and DCC:
        // that of private passenger auto in 2022, or else that of all lines in 2014.
        string filed = $"""
            select GRCODE::varchar as entity,
              case LOB when 'ppauto' then 'B' when 'comauto' then 'C' when 'wkcomp' then 'D'
                when 'medmal' then 'F2' when 'othliab' then 'H1' when 'prodliab' then 'R1' end as line,
              if(LOB = 'ppauto', 7.9 / (79.9 + 2.4), 7.4 / (57.2 + 4.4)) as ao_to_loss,
              1000 * arg_max(EarnedPremNet, AccidentYear) as premium,
              sum(IncurLoss) * (1 + ao_to_loss) / sum(EarnedPremNet) as loss_ratio
            from '{input}'
            where DevelopmentYear = 1997 and AccidentYear >= 1995
            group by GRCODE, LOB
            having min(EarnedPremNet) > 0 and sum(IncurLoss) > 0
            """;
        const string Priced = """
            select entity, line, any_value(i.premium) as premium, any_value(i.loss_ratio) as loss_ratio,
              max(abs(p.achieved_return)) as widest_return, bool_and(p.unreliable and f.code is not null) as flagged
            from profit_provisions p
            join pricing_inputs i using (entity, year, line)
            left join (from findings where code = 'price_unreliable') f using (entity, year, line)
            group by entity, year, line
            """;
        const string IsAbsurd = "(premium < 100000 or loss_ratio not between 0.2 and 2)";
        string[] Lines(string query, string condition) =>
            [
                .. Cli.Query(Out, $"select entity || ' ' || line as name from ({query}) where {condition}")
                    .Select(row => row.GetProperty("name").GetString()!),
            ];

        string[] absurd = Lines(filed, IsAbsurd);
        string[] ordinary = Lines(filed, $"not {IsAbsurd}");
        Assert.NotEmpty(absurd);
        Assert.NotEmpty(ordinary);
        Assert.Empty(absurd.Except(Lines(Priced, "flagged")));
        Assert.Empty(ordinary.Except(Lines(Priced, "not flagged or widest_return > 1")));

        // The other lines, the industry and the returns are held to the same limits, on the run's own figures.
        Assert.NotEmpty(Lines(Priced, "widest_return > 1"));
        Assert.Empty(Lines(Priced, $"({IsAbsurd} or widest_return > 1) and not flagged"));
    }
}
