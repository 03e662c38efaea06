namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class UsageTests : OutputTest
{
    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("rnu", "rnu")]
    [InlineData("run IN", "--out")]
    [InlineData("run --out OUT", "keepscore run --help")]
    [InlineData("run IN --out OUT --stirct", "Unrecognized option '--stirct'")]
    [InlineData("run IN --out OUT --threads 0", "--threads must be a whole number")]
    [InlineData("run absent.csv --out OUT", "'absent.csv' does not exist")]
    [InlineData("run IN --out OUT --set target_retrun=0.1", "Did you mean 'target_return'?")]
    [InlineData("run IN --out OUT --assumptions absent.json", "'absent.json' cannot be read")]
    [InlineData("check IN --format xml", "--format must be table, csv or json")]
    public void Wrong_usage_is_explained_and_writes_nothing(string command, string message)
    {
        Ended ended = Cli.Run([
                .. command
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(word =>
                        word switch
                        {
                            "IN" => Feldblum,
                            "OUT" => Out,
                            _ => word,
                        }
                    ),
            ])
            .Expect(2);
        Assert.Contains(message, ended.Error);
        Assert.Empty(ended.Output);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("worker", "--config", "w.json", "--postgress", "Host=db;Password=s3cret")]
    [InlineData("worker", "--config", "w.json", "--password", "s3cret")]
    [InlineData("run", "in", "--out", "out", "--postgress=postgres://ann:s3cret@db/filings")]
    [InlineData("run", "postgres://ann:s3cret@db/filings", "--out", "out")]
    public void A_password_in_the_wrong_place_is_not_repeated(params string[] arguments)
    {
        string error = Cli.Run(arguments).Expect(2).Error;

        Assert.Contains("(hidden)", error);
        Assert.DoesNotContain("s3cret", error);
    }

    [Fact]
    public void The_docs_have_every_command_and_option_that_the_help_has()
    {
        string page = File.ReadAllText(Repository.PathTo("docs", "commands.md"));
        static IEnumerable<string> Listed(Ended help, string section) =>
            help.Expect(0)
                .Lines.SkipWhile(line => line != section)
                .Skip(1)
                .TakeWhile(line => line.Length > 0)
                .Select(line => line.Trim());

        string[] commands = [.. Listed(Cli.Run("--help"), "Commands:").Select(line => line.Split(' ')[0])];
        Assert.Contains("run", commands);
        Assert.All(commands, command => Assert.Contains($"keepscore {command}", page));

        // The others have pages of their own.
        foreach (
            string command in commands.Where(command => page.Contains($"\n## {command}\n", StringComparison.Ordinal))
        )
        {
            Assert.All(
                Listed(Cli.Run(command, "--help"), "Options:")
                    .Select(line => line.Split(' ').First(word => word.StartsWith("--", StringComparison.Ordinal))),
                option => Assert.Contains(option, page)
            );
        }
    }
}
