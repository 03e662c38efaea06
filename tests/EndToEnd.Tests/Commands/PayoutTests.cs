using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>Payout patterns from files to tables.</summary>
[Slow]
public class PayoutTests : OutputTest
{
    [Fact]
    public void A_supplied_pattern_is_used_and_published_to_its_last_age()
    {
        // A twentieth is paid in each of twenty years, so on average after 9.5.
        string input = Companies("1");
        IEnumerable<string> rows = Enumerable
            .Range(1, 20)
            .Select(age => FormattableString.Invariant($"D,{age},{age / 20.0}"));
        Scratch.Write(Path.Combine("in", "patterns.csv"), string.Join('\n', ["line,age,cumulative_paid", .. rows, ""]));
        Run(input).Expect(0);

        JsonElement row = Cli.Query(
            Out,
            """
            select apd, last_age, cumulative_paid, (select max(age) from payout_patterns) as last_age_of_first_table
            from payment_dates join late_payout_patterns using (entity, year, line)
            where entity = '1' and year = 1996 and line = 'D' and age = 15
            """
        )[0];
        Near.Equal(9.5, row.GetProperty("apd").GetDouble());
        Near.Equal(0.75, row.GetProperty("cumulative_paid").GetDouble());
        Assert.Equal(20, row.GetProperty("last_age").GetInt32());
        Assert.Equal(10, row.GetProperty("last_age_of_first_table").GetInt32());
    }

    [RealDataFact]
    public void Workers_compensation_leaves_unpaid_at_age_ten_what_its_companies_went_on_to_book()
    {
        // The ten accident years stood at 7.9% to 11.2% when each reached age 10.
        Run(RealData.PathTo("cas-schedule-p", "wkcomp_pos.csv")).Expect(0);
        JsonElement row = Cli.Query(
            Out,
            "select 1 - cumulative_paid as unpaid from payout_patterns where entity = 'INDUSTRY' and age = 10"
        )[0];

        Assert.InRange(row.GetProperty("unpaid").GetDouble(), 0.079, 0.112);
    }
}
