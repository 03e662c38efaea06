using Keepscore.Report.Runs;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>Nights on made-up IEEs whose premiums are round, so that each lost share is known.</summary>
public sealed class LostPremiumTests : IDisposable
{
    // Company 1 earns 40% of the premium, companies 2 to 6 earn 6% each, 7 to 20 earn 2% each, and 21 to 40 earn 0.1%.
    private static readonly int[] Premiums =
    [
        400,
        .. Enumerable.Repeat(60, 5),
        .. Enumerable.Repeat(20, 14),
        .. Enumerable.Repeat(1, 20),
    ];

    private readonly Listener _webhook = new();
    private readonly Site _site;

    public LostPremiumTests()
    {
        _site = new(_webhook.Key, companies: 0);
        Directory.Delete(_site.Inputs, recursive: true);
        FileAll(without: []);
        _site.Night(0);
    }

    public void Dispose()
    {
        _site.Dispose();
        _webhook.Dispose();
    }

    [Fact]
    public void The_largest_companies_cannot_go_though_they_are_few()
    {
        FileAll(without: [1, 2, 3]);

        var (outcome, message) = _site.Night(2);

        Assert.Equal("held_back", outcome);
        Assert.Contains("They are 1, 2, 3. That is 52% of the premium", message, StringComparison.Ordinal);
        Assert.Contains("max_lost_premium_share is 0.1", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_cannot_go_from_everyones_latest_iee()
    {
        FileAll(without: [], isKept: (year, line) => (year, line) != (2024, 16));

        string message = _site.Night(2).Message;

        Assert.Contains("would lose IEE Part II of 2024 (line 16)", message, StringComparison.Ordinal);
        Assert.Contains("That is 25% of the premium", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Losses_below_the_limit_are_named_and_add_up_until_a_person_accepts_them()
    {
        FileAll(without: [2]);
        Assert.Contains("They are 2. That is 6% of the premium", _site.Night(0).Message, StringComparison.Ordinal);
        Assert.Contains("They are 2.", (string?)_webhook.Notices.Last()["text"], StringComparison.Ordinal);

        FileAll(without: [2, 3]);
        Assert.Contains("have not come back: 2, 3. That is 12% of", _site.Night(2).Message, StringComparison.Ordinal);
        Assert.Contains("They are 3.", _site.Night(0, "--force").Message, StringComparison.Ordinal);

        FileAll(without: [2, 3, 4]);
        Assert.DoesNotContain("come back", _site.Night(0).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_small_companies_a_night_are_stopped_on_the_third()
    {
        FileAll(without: [21, 22]);
        _site.Night(0);
        FileAll(without: [21, 22, 23, 24]);
        _site.Night(0);

        FileAll(without: [21, 22, 23, 24, 25, 26]);

        Assert.Contains(
            "6 companies lost filings that have not come back",
            _site.Night(2).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void What_has_come_back_no_longer_counts()
    {
        FileAll(without: [2]);
        _site.Night(0);

        FileAll(without: [3]);

        Assert.DoesNotContain("come back", _site.Night(0).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(28, "held_back")]
    [InlineData(29, "published")]
    public void A_loss_counts_for_thirty_nights(int nightsBetween, string outcome)
    {
        FileAll(without: [2]);
        _site.Night(0);
        NightHistory history = HistoryFile.ReadFrom(_site.Out);
        NightResult quiet = history.LastNight! with
        {
            Outcome = NightOutcome.Unchanged,
            StartedAt = DateTimeOffset.UtcNow,
        };
        JsonFile.Write(
            new OutputFolder(_site.Out).NightsPath,
            history with
            {
                Nights = [.. history.Nights, .. Enumerable.Repeat(quiet, nightsBetween)],
            }
        );

        FileAll(without: [2, 3]);

        Assert.Equal([outcome], Site.Outcomes(_site.Once().Error));
    }

    [Fact]
    public void A_large_company_that_is_read_but_gives_no_results_is_lost_too()
    {
        string statements = Path.Combine(_site.Inputs, "statement.csv");
        File.WriteAllText(
            statements,
            File.ReadAllText(statements).Replace(",400000000", ",400000", StringComparison.Ordinal)
        );

        Assert.Contains("They are 1. That is 40% of the premium", _site.Night(2).Message, StringComparison.Ordinal);
    }

    // A quarter of each company's premium is in line 16, and the rest in line 4.
    private void FileAll(int[] without, Func<int, int, bool>? isKept = null)
    {
        (int Company, int Year, long Premium)[] years =
        [
            .. from company in Enumerable.Range(1, Premiums.Length).Except(without)
            from year in (int[])[2023, 2024]
            select (company, year, Premiums[company - 1] * 1_000_000L),
        ];
        IEnumerable<string> statements = years.Select(filed =>
            $"{filed.Company},{filed.Year},{filed.Premium},0,{filed.Premium}"
        );
        IEnumerable<string> lines =
            from filed in years
            from line in (int[])[4, 16]
            where isKept?.Invoke(filed.Year, line) ?? true
            let premium = filed.Premium / 4 * (line == 4 ? 3 : 1)
            select $"{filed.Company},{filed.Year},{line},{premium},{premium},{premium},{premium / 2},{premium / 2}";
        _site.Write(
            "inputs/statement.csv",
            string.Join('\n', statements.Prepend("company_code,year,surplus,net_investment_income,premiums_earned"))
        );
        _site.Write(
            "inputs/iee.csv",
            string.Join(
                '\n',
                lines.Prepend(
                    "company_code,year,line,premiums_written,premiums_earned,losses_unpaid,unearned_premiums,losses_incurred"
                )
            )
        );
    }
}
