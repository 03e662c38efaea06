namespace Keepscore.EndToEnd.Tests.Commands;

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
}
