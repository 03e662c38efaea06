using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Transform.Tests.Filers;

public class IndustryTests
{
    [Fact]
    public void Filings_that_cannot_be_read_back_end_the_run_and_not_just_one_company()
    {
        var lost = new FilingSet(["1"], _ => throw new FilingsLostException("The disk is gone."));
        Assert.Throws<FilingsLostException>(() => Industry.Survey(lost, new(), 1, null, default));
    }

    [Fact]
    public void A_year_is_built_from_the_members_usable_at_both_year_ends()
    {
        Filer industry = Survey(Company("1", (2019, null), (2020, null)), Company("2", (2020, null))).Filer;
        AccountsHistory year = industry.Years[^1];
        Assert.Equal((100, 100), (year.Opening!.Lines[0].LossesUnpaid, year.Closing.Lines[0].LossesUnpaid));
        Assert.StartsWith("1 of 2 members", Assert.Single(industry.Findings).Message);
    }

    [Fact]
    public void A_rejected_row_takes_out_the_whole_company_year()
    {
        CompanyFilings rejected = Company("2", (2019, null), (2020, null)) with
        {
            Rejections = [new(Exhibit.NetIee, 2020, LineCode.Of("1"))],
        };
        Industry industry = Survey(Company("1", (2019, null), (2020, null)), rejected);
        Assert.Equal(["1"], industry.Filer.Years[^1].Members);
        Assert.Equal([2019], CompanyFiler.Of(industry.Usable("2"), new()).Years.Select(year => year.Year));
        Assert.Equal(Severity.Warning, Assert.Single(industry.Filer.Findings).Severity);
    }

    [Fact]
    public void An_acquired_company_brings_its_opening_balances_to_its_new_group()
    {
        Industry industry = Survey(Company("1", (2019, "7"), (2020, "7")), Company("2", (2019, "8"), (2020, "7")));
        AccountsHistory[] years = industry.FilerOf(industry.Groups.Find("7")!).Years;
        Assert.Equal(
            (100, 200, 200),
            (
                years[0].Closing.Lines[0].LossesUnpaid,
                years[1].Opening!.Lines[0].LossesUnpaid,
                years[1].Closing.Lines[0].LossesUnpaid
            )
        );
        Assert.Equal([2019], industry.FilerOf(industry.Groups.Find("8")!).Years.Select(year => year.Year));
    }

    [Fact]
    public void A_years_history_is_of_its_own_members_as_far_back_as_most_of_them_go()
    {
        Industry industry = Survey(
            Company("1", (2017, "7"), (2018, "7"), (2019, "7"), (2020, "7")),
            Company("2", (2018, "8"), (2019, "8"), (2020, "7"))
        );
        AccountsHistory year = industry.FilerOf(industry.Groups.Find("7")!).Years[^1];
        Assert.Equal(
            [(2020, 200, 100), (2019, 200, 100), (2018, 200, 100)],
            year.Years.Select(accounts => (accounts.Year, accounts.Lines[0].LossesUnpaid, accounts.Statement!.Surplus))
        );
    }

    [Fact]
    public void A_group_says_when_it_lacks_a_members_statement_or_a_rejected_exhibit()
    {
        CompanyFilings member = Company("2", (2019, "7"), (2020, "7"));
        Industry industry = Survey(
            Company("1", (2019, "7"), (2020, "7")),
            member with
            {
                Statements = [member.Statements[0]],
                Rejections = [new(Exhibit.StatePage, 2019, null)],
            }
        );
        Assert.Equal(
            [(2019, Severity.Warning, true), (2020, Severity.Warning, false)],
            industry
                .FilerOf(industry.Groups.Find("7")!)
                .Findings.Select(finding =>
                    (
                        finding.Year ?? 0,
                        finding.Severity,
                        finding.Message.Contains("state pages", StringComparison.Ordinal)
                    )
                )
        );
    }

    [Fact]
    public void A_groups_combined_IEE_is_not_added_beside_its_members_either()
    {
        Industry industry = Survey(Company("7", (2020, "7")) with { FilesAsGroup = true }, Company("1", (2020, "7")));
        Assert.Equal(["1"], industry.Filer.Years[0].Members);
        Assert.Equal(["1"], industry.FilerOf(industry.Groups.Find("7")!).Years[0].Members);
    }

    [Fact]
    public void A_subtotal_is_taken_out_of_a_state_page_and_of_a_quarter()
    {
        (LineCode Line, double Earned)[] rows =
        [
            (LineCode.Of("21"), 3e6),
            (LineCode.Of("21.1"), 1e6),
            (LineCode.Of("21.2"), 2e6),
        ];
        static StateLine Row(string state, (LineCode Line, double Earned) row) =>
            new(2020, state, row.Line, Figures<StateColumn>.Of((StateColumn.PremiumsEarned, row.Earned)));
        Filer industry = Survey(
            new CompanyFilings("1")
            {
                StatePages = [Row("NJ", rows[0]), .. rows.Select(row => Row("NY", row))],
                Quarters = [.. rows.Select(row => new QuarterLine(2020, 1, row.Line, row.Earned, 0))],
            }
        ).Filer;
        Assert.Equal(
            (6e6, 3e6),
            (industry.StatePages.Sum(row => row.PremiumsEarned), industry.Quarters.Sum(row => row.PremiumsEarned))
        );
    }

    [Fact]
    public void Empty_rows_under_the_unused_code_do_not_hide_a_recoding()
    {
        IeeLine[] rows =
        [
            Filed.Iee(2019, "21", (LossesUnpaid, 5e6)),
            Filed.Iee(2019, "21.1"),
            Filed.Iee(2020, "21"),
            Filed.Iee(2020, "21.1", (LossesUnpaid, 6e6)),
        ];
        LineAccounts opening = Assert.Single(
            Survey(new CompanyFilings("1") { Net = rows }).Filer.Years[^1].Opening!.Lines
        );
        Assert.Equal(("21.1", 5e6), (opening.Line.Code, opening.LossesUnpaid));
    }

    [Fact]
    public void Stock_in_affiliated_insurers_and_its_dividends_count_once()
    {
        Statement parent = Filed.Statement(
            2020,
            150,
            12,
            (StatementColumn.AffiliatedInsurerStock, 50),
            (StatementColumn.AffiliatedInsurerDividends, 2)
        );
        Statement sum = Survey(Company("1", (2020, null)) with { Statements = [parent] }, Company("2", (2020, null)))
            .Filer.Years[0]
            .Closing.Statement!;
        Assert.Equal((150, 15), (sum.Surplus, sum.NetInvestmentIncome));
    }

    [Fact]
    public void A_code_that_is_a_group_is_not_added_beside_its_own_members()
    {
        var whole = new CompanyFilings("7")
        {
            FilesAsGroup = true,
            Triangles = [Filed.Paid("D", 2020, [10, 30], [10]), Filed.Paid("B", 2020, [5, 6], [5])],
        };
        Filer industry = Survey(
            whole,
            Company("1", (2020, "7")) with
            {
                Triangles = [Filed.Paid("D", 2020, [10, 20], [10])],
            }
        ).Filer;
        Assert.Equal(
            [("B", (5, 6)), ("D", (10, 20))],
            industry.Experience.Select(experience =>
                (experience.Line.Code, (experience.Paid.Pooled(1, 1).Part, experience.Paid.Pooled(1, 1).Whole))
            )
        );
        Assert.Contains(industry.Findings, finding => finding.Code == Industry.GroupBesideMembers.Code);
    }

    [Fact]
    public void A_subtotal_and_a_total_are_never_added_to_their_lines()
    {
        IeeLine[] rows =
        [
            .. new[] { ("21", 3e6), ("21.1", 1e6), ("21.2", 2e6), ("TOTAL", 3e6) }.Select(row =>
                Filed.Iee(2020, row.Item1, (PremiumsEarned, row.Item2))
            ),
        ];
        Assert.Equal(
            3e6,
            Survey(new CompanyFilings("1") { Net = rows }).Filer.Years[0].Closing.Lines.Sum(line => line.PremiumsEarned)
        );
    }

    private static Industry Survey(params CompanyFilings[] companies) =>
        Industry.Survey(FilingSet.Of(companies), new(), 1, null, default);

    private static CompanyFilings Company(string code, params (int Year, string? Group)[] years) =>
        new(code)
        {
            Statements = [.. years.Select(year => Filed.Statement(year.Year, 50, 5) with { GroupCode = year.Group })],
            Net =
            [
                .. years.Select(year =>
                    Filed.Iee(year.Year, "16", (PremiumsWritten, 40), (PremiumsEarned, 40), (LossesUnpaid, 100))
                ),
            ],
        };
}
