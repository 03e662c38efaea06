using System.Text.Json.Nodes;
using Keepscore.Ingest.Settings;

namespace Keepscore.Ingest.Tests;

/// <summary>Layouts that no detection knows, described by settings.</summary>
public sealed class PlanTests
{
    private const string Clean = """
        company_code,line,accident_year,development_year,paid
        86,D,2022,2022,10
        86,D,2022,2023,15
        86,D,2022,2024,18
        86,D,2023,2023,20
        86,D,2023,2024,30
        86,D,2024,2024,40
        """;

    private const string Rows = "2022,10,15,18\n2023,20,30,\n2024,40,,";
    private const string Paid = $"Paid\nAY,12,24,36\n{Rows}";

    [Theory]
    [InlineData(
        """{"range": "C2:F6"}""",
        "7,8,9,9,9,9,9\nx,1,Paid,,,,4\nx,2,AY,12,24,36,4\nx,3,2022,10,15,18,4\nx,4,2023,20,30,,4\nx,5,2024,40,,,4\n1,2,3,4,5,6,7"
    )]
    [InlineData(
        """{"range": "A:D"}, {"range": "E:H", "skip": true}""",
        "Paid,,,,Paid,,,\nAY,12,24,36,AY,12,24,36\n2022,10,15,18,2022,1,2,3\n2023,20,30,,2023,1,2,\n2024,40,,,2024,1,,"
    )]
    [InlineData("""{"table": 1, "skip": true}""", $"Paid\nAY,12,24,36\n2022,1,2,3\n2023,1,2,\n2024,1,,\n\n{Paid}")]
    [InlineData("""{"ages_run": "down"}""", "Paid\nStage,2022,2023,2024\n1,10,20,40\n2,15,30,\n3,18,,")]
    [InlineData(
        """{"ages": "quarters"}""",
        "Paid\nAY,2,4,6,8,10,12\n2022,5,10,12,15,16,18\n2023,9,20,25,30,,\n2024,22,40,,,,"
    )]
    [InlineData(
        """{"ages": "months"}""",
        "Paid\nAY,6,12,18,24,30,36\n2022,5,10,12,15,16,18\n2023,9,20,25,30,,\n2024,22,40,,,,"
    )]
    [InlineData(
        """{"ages": "quarters", "figure": "incremental_paid"}""",
        "AY,1,2,3,4,5,6,7,8,9,10,11,12\n2022,1,2,3,4,2,1,1,1,1,1,1,0\n2023,5,5,5,5,4,3,2,1,,,,\n2024,10,10,10,10,,,,,,,,"
    )]
    [InlineData(
        """{"table": 2, "figure": "paid", "add": true}""",
        "Paid losses\nAY,12,24,36\n2022,8,12,14\n2023,16,24,\n2024,32,,\n\nPaid DCC\nAY,12,24,36\n2022,2,3,4\n2023,4,6,\n2024,8,,"
    )]
    [InlineData(
        """{"add": true}""",
        "Paid\nRegion,AY,12,24,36\nEast,2022,8,12,14\nWest,2022,2,3,4\nEast,2023,20,30,\nEast,2024,20,,\nWest,2024,20,,"
    )]
    [InlineData(
        """{"headers": {"Whole": "paid", "Recovered": "-paid"}}""",
        "accident_year,development_year,Whole,Recovered\n2022,2022,11,1\n2022,2023,17,2\n2022,2024,18,\n2023,2023,20,0\n2023,2024,35,5\n2024,2024,41,1"
    )]
    [InlineData(
        "{}",
        "accident_year,valuation_date,paid\n2022,44926,10\n2022,45291,15\n2022,45657,18\n2023,45291,20\n2023,45657,30\n2024,45657,40"
    )]
    public void Settings_describe_the_table(string rules, string text) =>
        Inputs.Read(text, Settings(rules)).SameAs(Clean);

    [Fact]
    public void A_table_may_hold_premium_alone()
    {
        Inputs read = Inputs.Read($"AY,Earned premium\n2022,50\n2023,60\n2024,70\n\n{Paid}", Settings("{}"));
        Triangle triangle = Assert.Single(read.Quiet().Only.Triangles);
        Assert.Equal((60, 30), (triangle.PremiumsEarned(2023), triangle.Paid(2023, 2)));
    }

    [Fact]
    public void Partial_tables_together_make_an_exhibit() =>
        Inputs
            .Read(
                """
                company_code,year,line,premiums_written,premiums_earned
                86,2024,16,1,2

                company_code,year,line,losses_unpaid,unearned_premiums
                86,2024,16,3,4
                """,
                Inputs.Rule(new() { Kind = InputKind.Iee, Partial = true })
            )
            .SameAs($"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4");

    [Fact]
    public void A_mapped_column_replaces_a_recognized_one() =>
        Inputs
            .Read(
                "accident_year,development_year,paid,Restated\n2022,2022,1,10\n2022,2023,1,15\n2022,2024,1,18\n2023,2023,1,20\n2023,2024,1,30\n2024,2024,1,40",
                Settings("""{"headers": {"Restated": "paid"}}""")
            )
            .SameAs(Clean);

    [Theory]
    [InlineData("Paid losses as of June 30")]
    [InlineData("Paid losses, 2024 Q3")]
    [InlineData("Paid losses at 30 September 2024")]
    public void A_date_in_a_title_that_ends_no_year_gets_a_warning(string title) =>
        Inputs.Read($"\"{title}\"\nAY,12,24,36\n{Rows}", Settings("{}")).Found("conflicting_clues", "year-end");

    [Fact]
    public void An_extract_of_the_latest_three_diagonals_is_ordinary()
    {
        int[] paidByAge = [300, 600, 780, 880, 940, 970, 985, 995, 998, 1000];
        var rows =
            from year in Enumerable.Range(2015, 10)
            from at in Enumerable.Range(2022, 3)
            where at >= year
            select $"86,D,{year},{at},{paidByAge[at - year] * 1000},1000000,1400000";
        string text = string.Join(
            '\n',
            ["company_code,line,accident_year,development_year,paid,incurred,premiums_earned", .. rows]
        );

        Assert.Equal(995_000, Inputs.Read(text).Quiet().Only.Triangles[0].Paid(2015, 8));
    }

    [Fact]
    public void One_unknown_name_gives_one_finding()
    {
        var rows = Enumerable
            .Range(1, 40)
            .Select(company => $"{company},2024,Zeppelins,1,2,3,4\n{company},2024,16,1,2,3,4");
        Inputs read = Inputs.Read(string.Join('\n', [Inputs.IeeHeader, .. rows]));
        read.Found("bad_key", "'Zeppelins'");
    }

    [Fact]
    public void A_market_reports_total_is_the_size_of_the_market()
    {
        Inputs read = Inputs.Read(
            """
            company_code,year,state,line,premiums_written,premiums_earned,losses_incurred
            86,2024,FL,4,600,600,300
            87,2024,FL,4,300,300,200
            Industry Total,2024,FL,4,1000,1000,550
            """
        );
        Assert.Equal(["86", "87"], read.Quiet().Companies.Select(company => company.Code));
        Assert.Equal(1000, Assert.Single(read.Reading.Filings.MarketTotals).PremiumsWritten);
    }

    /// <summary>The company and line for every table, and then these rules.</summary>
    private static InputSettings Settings(string rules)
    {
        JsonArray files = JsonNode.Parse($$"""[{"company_code": "86", "line": "D"}, {{rules}}]""")!.AsArray();
        foreach (JsonNode? rule in files)
        {
            rule!["match"] = "*";
        }

        return RunSettings.Read(new JsonObject { ["input"] = new JsonObject { ["files"] = files } }).Input;
    }
}
