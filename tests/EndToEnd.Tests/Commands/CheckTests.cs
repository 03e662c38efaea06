namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class CheckTests : OutputTest
{
    [Fact]
    public void Check_gives_the_place_of_a_bad_cell_first_and_writes_nothing()
    {
        string input = Companies("1", "2");
        Cli.Run("check", input).Expect(0);
        Edit("iee.csv", "2,1996,16,500", "2,1996,16,lots");
        string[] before = Directory.GetFileSystemEntries(Scratch.Root, "*", SearchOption.AllDirectories);

        using Cli check = Cli.Start(start => start.WorkingDirectory = Scratch.Root, "check", "in", "--format", "json");
        var worst = check.Wait().Expect(1).Json[0];

        Assert.Equal(
            ["error", "2", Path.Combine("in", "iee.csv"), "8", "premiums_written"],
            new[] { "severity", "entity", "file", "row_number", "column_name" }.Select(column =>
                worst.GetProperty(column).ToString()
            )
        );
        Assert.Equal(before, Directory.GetFileSystemEntries(Scratch.Root, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void Check_shows_the_reading_and_saves_it_so_that_nothing_is_guessed_again()
    {
        string input = Scratch.Write(
            "losses.csv",
            $"Paid ($000)\ncompany_code,line,AY,12,24,36,Notes\n{Rows("86", "10,15,18", "20,30,", "40,,")}\n87,Motor,2024,5,,,"
        );
        string saved = Path.Combine(Scratch.Root, "saved.json");

        string first = Cli.Run("check", input, "--set", "target_return=0.11", "--write-settings", saved)
            .Expect(1)
            .Output;
        Assert.Contains("Schedule P; paid [inferred from the title 'Paid ($000)']; thousands [inferred", first);
        Assert.Contains("net; company 86; accident years 2022 to 2024; line D", first);
        Assert.Contains(
            "rests on 2 inferences",
            Cli.Run("run", input, "--out", Path.Combine(Scratch.Root, "o")).Expect(1).Output
        );

        string draft = File.ReadAllText(saved);
        Assert.Contains("\"target_return\": 0.11", draft);
        Assert.Contains("\"Notes\": \"\"", draft);
        File.WriteAllText(saved, draft.Replace("\"Motor\": \"\"", "\"Motor\": \"B\""));
        string second = Cli.Run("check", input, "--assumptions", saved).Expect(0).Output;
        Assert.Contains("Schedule P; paid; thousands; net; 2 companies", second);
        Assert.DoesNotContain("inferred", second);

        Cli.Run("check", input, "--write-settings", saved).Expect(1);
        Assert.Contains("\"Motor\": \"B\"", File.ReadAllText($"{saved}.1.bak"));
    }

    [Fact]
    public void A_triangle_that_fails_its_checks_stays_out_of_the_industry()
    {
        string input = Scratch.Write(
            "paid.csv",
            $"company_code,line,AY,12,24,36\n{Rows("86", "10,15,18", "20,30,", "40,,")}\n{Rows("87", "90,50,20", "90,50,", "90,,")}"
        );
        string output = Path.Combine(Scratch.Root, "o");
        Assert.Contains("implausible_triangle", Cli.Run("run", input, "--out", output).Expect(0).Output);

        const string Query = "select factor_all_years f from development_factors where entity = 'INDUSTRY' and age = 1";
        Assert.Equal(
            1.5,
            Cli.Run("query", Query, "--out", output, "--format", "json").Expect(0).Json[0].GetProperty("f").GetDouble()
        );
    }

    [Fact]
    public void The_summary_counts_the_errors_that_are_not_listed()
    {
        string bad = Scratch.Write(
            "bad.csv",
            "company_code,year,surplus,net_investment_income\n"
                + string.Concat(Enumerable.Repeat("7,2024,lots,1\n", 2000))
        );
        Assert.Contains("2,000 errors", Cli.Run("check", Companies("1"), bad).Expect(1).Error);
    }

    [Fact]
    public void Nothing_usable_is_exit_code_2_with_the_findings() =>
        Assert.Contains("notes.csv", Cli.Run("check", Scratch.Write("notes.csv", "a,b\n1,2\n")).Expect(2).Output);

    private static string Rows(string company, params string[] years) =>
        string.Join('\n', years.Select((cells, year) => $"{company},D,{2022 + year},{cells}"));
}
