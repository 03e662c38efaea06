namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class DiffTests : OutputTest
{
    [Fact]
    public void Diff_names_the_input_the_assumption_the_companies_and_the_move()
    {
        string input = Companies("1", "2");
        File.WriteAllLines(
            Path.Combine(input, "iee.csv"),
            File.ReadAllLines(Path.Combine(input, "iee.csv"))
                .Select((line, row) => line + (row == 0 ? ",losses_incurred,other_income" : ",100,0"))
        );
        Run(input).Expect(0);
        string first = Current.Id;

        // Company 3 takes the place of company 2, and other income adds to total profit dollar for dollar.
        Edit("iee.csv", "\n2,", "\n3,");
        Edit("statement.csv", "\n2,", "\n3,");
        Edit(
            "iee.csv",
            "1,1996,16,500,450,1700,125,45,50,10,10,60,100,0",
            "1,1996,16,500,450,1700,125,45,50,10,10,60,100,7"
        );
        Run(input, "--set", "lines.16.beta=1").Expect(0);

        var changes = Cli.Run("diff", "--out", Out, "--format", "json")
            .Expect(0)
            .Json.EnumerateArray()
            .ToLookup(change => change.GetProperty("kind").GetString()!);
        IEnumerable<string> Of(string kind, params string[] columns) =>
            changes[kind]
                .Select(change =>
                    string.Join(' ', columns.Select(column => Path.GetFileName(change.GetProperty(column).ToString())))
                );
        Assert.Equal(["iee.csv changed", "statement.csv changed"], Of("input", "name", "detail"));
        Assert.Equal(["lines.16.beta  1"], Of("assumption", "name", "before", "after"));
        Assert.Equal(["2 went", "3 came"], Of("company", "entity", "detail"));
        var profits = changes["company_move"]
            .Where(move => move.GetProperty("name").GetString() == "iee_allocation.total_profit")
            .ToList();
        Assert.Equal(["16", "TOTAL"], profits.Select(move => move.GetProperty("line").GetString()).Order());
        Assert.All(profits, move => Assert.Equal(7, move.GetProperty("difference").GetDouble(), 9));

        Assert.Matches(@"2 +went|went +2", Cli.Run("diff", first, Current.Id, "--out", Out).Expect(0).Output);
    }

    [Fact]
    public void Two_runs_of_the_same_filings_differ_in_nothing_but_the_paths()
    {
        Run(Feldblum).Expect(0);
        Assert.Contains("no run before the current one", Cli.Run("diff", "--out", Out).Expect(2).Error);
        Directory.CreateDirectory(Scratch.PathTo("copy"));
        Array.ForEach(Directory.GetFiles(Feldblum), file =>
            File.Copy(file, Scratch.PathTo("copy", Path.GetFileName(file)))
        );
        Run(Scratch.PathTo("copy")).Expect(0);

        string text = Cli.Run("diff", "--out", Out).Expect(0).Output;
        Assert.All(["moved from", "The assumptions are the same.", "The companies are the same."], words =>
            Assert.Contains(words, text)
        );
        Assert.DoesNotContain("largest moves", text);
        Assert.Contains("Every table is the same.", Cli.Run("diff", "current", Out, "--out", Out).Expect(0).Output);
        Assert.Contains(Current.Id, Cli.Run("diff", "1999", "--out", Out).Expect(2).Error);
    }
}
