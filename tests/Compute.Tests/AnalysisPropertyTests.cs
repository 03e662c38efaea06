using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Surplus;
using Keepscore.Generator;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Tests;

/// <summary>What must hold of every entity and year, in made-up industries of several seeds.</summary>
public class AnalysisPropertyTests
{
    public static TheoryData<int> Seeds => [11, 12, 13];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_lines_gains_and_surplus_add_up_to_the_companys(int seed)
    {
        CompanyFilings[] companies = Industry(seed);
        var run = new Scored(FilingSet.Of(companies));
        var allocations = run.Rows<IeeAllocation>()
            .Where(row => !row.Line.IsTotal)
            .ToLookup(row => (row.Entity, row.Year), row => row.Value);
        var shares = run.Rows<SurplusShare>()
            .Where(row => !row.Line.IsTotal && row.Value.Method != SurplusMethod.ImputedEquity)
            .ToLookup(row => (row.Entity, row.Year), row => row.Value);
        foreach (
            var (code, last, now) in companies.SelectMany(company =>
                company.Statements.Zip(company.Statements.Skip(1), (last, now) => (company.Code, last, now))
            )
        )
        {
            IEnumerable<IeeAllocation> lines = allocations[(code, now.Year)];
            Near.Equal(
                now.NetInvestmentIncome + now.RealizedGains + now.CapitalGainsTax,
                lines.Sum(line => (line.GainOnInsuranceFunds + line.GainOnSurplus).OrNull)
            );
            Near.Equal((last.Surplus + now.Surplus) / 2, lines.Sum(line => line.MeanAllocatedSurplus.OrNull));
            Assert.All(shares[(code, now.Year)].GroupBy(share => share.Method), method =>
                Near.Equal(now.Surplus, method.Sum(share => share.AllocatedSurplus))
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EVA_balances(int seed)
    {
        var run = new Scored(FilingSet.Of(Industry(seed)));
        var rows = run.Rows<EvaSheet>();
        Assert.NotEmpty(rows);
        Assert.All(rows.Select(row => row.Value), eva =>
        {
            double size = Math.Abs(eva[NominalFunds].Value) + Math.Abs(eva[EarnedPremium].Value);
            Near.Equal(eva[EvaFunds] - eva[OpeningEvaFunds], eva[AssetChange], size);
            Near.Equal(
                eva[EvaEarnedPremium]
                    - eva[EvaIncurredExpense]
                    - eva[EvaIncurredLoss]
                    + eva[RateChangeGain]
                    - eva[IncomeTax],
                eva[InsuranceProfit],
                size
            );
        });

        var totals = rows.Where(row => row.Line.IsTotal && char.IsDigit(row.Entity[0]))
            .ToDictionary(row => (row.Entity, row.Year), row => row.Value);
        foreach (
            var ((entity, year), eva) in totals.Where(total =>
                totals.ContainsKey((total.Key.Entity, total.Key.Year - 1)) && total.Key.Year != 2022
            )
        )
        {
            // In 2022 line 21 is split, and its parts' lags are not the whole's.
            Near.Equal(totals[(entity, year - 1)][EvaFunds], eva[OpeningEvaFunds]);
        }
    }

    [Theory]
    [InlineData(11, 1000)]
    [InlineData(12, 0.37)]
    public void Scaling_all_amounts_scales_the_money_and_leaves_the_allocations_ratios_alone(int seed, double scale)
    {
        CompanyFilings[] companies = Industry(seed);
        var plain = new Scored(FilingSet.Of(companies)).Rows<IeeAllocation>();
        var scaled = new Scored(
            FilingSet.Of(companies.Select(company => Altered.Scaled(company, scale)))
        ).Rows<IeeAllocation>();
        Assert.Equal(plain.Count, scaled.Count);
        Assert.All(plain.Zip(scaled, (one, other) => (Plain: one.Value, Scaled: other.Value)), pair =>
        {
            double size = scale * (Math.Abs(pair.Plain.HeldFunds.Value) + Math.Abs(pair.Plain.PremiumsEarned.Value));
            Assert.All<Func<IeeAllocation, Term>>(
                [
                    line => line.TotalProfit,
                    line => line.MeanAllocatedSurplus,
                    line => line.InsuranceFunds,
                    line => line.GainOnSurplus,
                ],
                money => Near.Equal(money(pair.Plain) * scale, money(pair.Scaled), size)
            );
            Assert.All<Func<IeeAllocation, Term>>(
                [
                    line => line.InvestmentGainRatio,
                    line => line.ReturnOnSurplus,
                    line => line.Trade.CombinedRatio,
                    line => line.OperatingMargin,
                ],
                ratio => Near.Equal(ratio(pair.Plain).OrNull ?? -1, ratio(pair.Scaled).OrNull ?? -1)
            );
        });
    }

    [Fact]
    public void An_unexpected_exception_in_one_entity_is_a_finding_and_the_others_run()
    {
        CompanyFilings[] companies = Industry(11);
        FilingSet filings = FilingSet.Of(companies);
        string broken = companies[2].Code;
        var run = new Scored(
            filings with
            {
                Load = code => code == broken ? throw new InvalidOperationException("planted") : filings.Load(code),
            },
            threads: 2
        );
        Finding failure = Assert.Single(run.Findings, finding => finding.Severity == Severity.Error);
        Assert.Equal((Analysis.EntityFailed.Code, broken), (failure.Code, failure.Entity));
        Near.Equal(
            companies
                .Where(company => company.Code != broken)
                .SelectMany(company => company.Net)
                .Where(row => row is { Year: 2024, Line.IsTotal: false })
                .Sum(row => row.PremiumsEarned),
            run.At<IeeAllocation>("INDUSTRY", 2024, "TOTAL")[0].PremiumsEarned
        );
    }

    [Fact]
    public void A_company_that_lost_rows_is_named_in_an_error_once()
    {
        static CompanyFilings Rejected(string code) => new(code) { Rejections = [new(Exhibit.NetIee, 2024, null)] };
        var run = new Scored(
            FilingSet.Of(Rejected("1"), Rejected("2")) with
            {
                Findings = [new(Severity.Error, "bad_number", "planted") { Entity = "1" }],
            }
        );
        Assert.Equal(
            [("bad_number", "1"), ("rows_rejected", "2")],
            run.Findings.Where(finding => finding.Severity == Severity.Error)
                .Select(finding => (finding.Code, finding.Entity))
        );
    }

    private static CompanyFilings[] Industry(int seed) =>
        [.. (MadeUpIndustry.Sample with { Size = 10, Seed = seed }).Companies];
}
