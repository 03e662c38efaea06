using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class WatchListTests : OutputTest
{
    [Fact]
    public void The_summary_names_the_top_of_the_list_and_diff_says_who_joined_or_left_and_why()
    {
        Ended first = RunOn((1, 2023, 2), (2, 2023, 20), (3, 2023, 1));
        Assert.Contains("The watch list for 2023 has 2 companies. Look first at:", first.Lines);
        Assert.Contains("  1. Made-up 3 (3): high_leverage", first.Lines);

        // Company 1 is restated, company 2 loses surplus, and company 3 is gone.
        RunOn((1, 2023, 20), (2, 2023, 2));
        string[] changes =
        [
            "2 2023 joined: Net written premium is 500% of surplus (threshold 300%).",
            "3 2023 left: It has no usable filing for the year. Its reasons were: Net written premium is 1,000% of surplus (threshold 300%).",
            "1 2023 left: No figure reaches its threshold. Its reasons were: Net written premium is 500% of surplus (threshold 300%).",
        ];
        Assert.Equal(changes, WatchChanges());
        Assert.Contains("2023  Made-up 3 (3), was number 1", Cli.Run("diff", "--out", Out).Expect(0).Lines);
    }

    [Fact]
    public void A_new_statement_year_is_compared_with_the_last_list()
    {
        RunOn((1, 2023, 2), (2, 2023, 20));
        RunOn((1, 2023, 2), (2, 2023, 20), (1, 2024, 2), (2, 2024, 2));
        Assert.StartsWith("2 2024 joined", Assert.Single(WatchChanges()));
        Assert.Equal(
            [("1", "1"), ("2", "")],
            Cli.Query(Out, "from latest_watch_list order by entity")
                .Select(row => (row.GetProperty("entity").ToString(), row.GetProperty("rank_year_before").ToString()))
        );
    }

    [RealDataFact]
    public void On_the_cas_data_the_top_tenth_turned_out_deficient_far_more_often_than_the_rest()
    {
        string folder = RealData.PathTo("cas-schedule-p");
        Run(folder).Expect(0);
        JsonElement shares = Cli.Query(
            Out,
            $"""
            with cells as (
              from read_csv('{folder}/*.csv', header = false, skip = 1,
                names = ['code', 'name', 'accident_year', 'development_year', 'age', 'incurred', 'paid'])),
            companies as (
              select code::varchar as entity, sum(incurred - paid) filter (development_year = 1997) as booked,
                sum(incurred) filter (age = 10) - sum(paid) filter (development_year = 1997) > 1.1 * booked as deficient
              from cells group by all having booked >= 100),
            ranked as (
              select deficient, rank, row_number() over (order by rank nulls last) <= count(*) over () / 10 as is_top
              from companies left join watch_list using (entity))
            select count(*) as companies, avg(deficient::int) as base_rate, avg(deficient::int) filter (is_top) as top_tenth,
              count(*) filter (is_top and rank is null) as unlisted
            from ranked
            """
        )[0];
        Assert.Equal((306, 0), (shares.GetProperty("companies").GetInt32(), shares.GetProperty("unlisted").GetInt32()));

        // Thirty companies drawn by chance would seldom be two standard errors above the base rate.
        double baseRate = shares.GetProperty("base_rate").GetDouble();
        double standardError = Math.Sqrt(baseRate * (1 - baseRate) / 30);
        Assert.InRange(shares.GetProperty("top_tenth").GetDouble(), baseRate + (2 * standardError), 1);
    }

    private IEnumerable<string> WatchChanges() =>
        from change in Cli.Run("diff", "--out", Out, "--format", "json").Expect(0).Json.EnumerateArray()
        where change.GetProperty("kind").GetString() == "watch_list"
        select $"{change.GetProperty("entity")} {change.GetProperty("year")} {change.GetProperty("detail")}";

    // Each company writes $10 million.
    private Ended RunOn(params (int Code, int Year, int SurplusInMillions)[] filings)
    {
        Scratch.Write(
            "in/statement.csv",
            "company_code,company_name,year,surplus,net_investment_income\n"
                + string.Concat(
                    filings.Select(row =>
                        $"{row.Code},Made-up {row.Code},{row.Year},{row.SurplusInMillions}000000,100000\n"
                    )
                )
        );
        Scratch.Write(
            "in/iee.csv",
            "company_code,year,line,premiums_written,premiums_earned,losses_unpaid,unearned_premiums\n"
                + string.Concat(filings.Select(row => $"{row.Code},{row.Year},16,10000000,10000000,5000000,0\n"))
        );
        return Run(Scratch.PathTo("in")).Expect(0);
    }
}
