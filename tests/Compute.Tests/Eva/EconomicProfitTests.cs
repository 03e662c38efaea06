using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Payout;
using Keepscore.Compute.Reserves;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Tests.Eva;

public class EconomicProfitTests
{
    private static readonly EvaItem[] Bridge =
    [
        EconomicProfit,
        EvaItem.Development,
        Revaluation,
        YieldChange,
        OtherIncome,
        InvestmentOperation,
        NotYetBooked,
    ];

    [Fact]
    public void The_bridge_leads_to_the_filed_result_with_no_rest()
    {
        var filed = Scored
            .Sample.Rows<IeeAllocation>()
            .ToDictionary(row => (row.Entity, row.Year, row.Line), row => row.Value);
        List<Row<EvaSheet>> rows = Scored.Sample.Rows<EvaSheet>();
        Assert.NotEmpty(rows);
        foreach (var (entity, year, line, eva) in rows)
        {
            double taxRate = year < 2018 ? 0.35 : 0.21;
            double size = Math.Abs(eva[EvaItem.LossReserves].Value) + Math.Abs(eva[EarnedPremium].Value);
            Near.Equal(
                filed[(entity, year, line)].TotalProfit * (1 - taxRate),
                TermMath.SumOf(Bridge, item => eva[item]),
                size
            );
        }
    }

    [Fact]
    public void The_latest_accident_year_as_booked_has_the_economic_profit_of_its_line()
    {
        var pairs = (
            from row in Scored.Sample.Rows<AccidentYearResult>()
            where row.Line.Code == "D" && row.Value.Losses.Age == 1 && char.IsDigit(row.Entity[0])
            from eva in Scored.Sample.At<EvaSheet>(row.Entity, row.Year, "16")
            select (Eva: eva, row.Value.Profit.Booked)
        ).ToList();
        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair => Near.Equal(pair.Eva[EconomicProfit], pair.Booked, pair.Eva[EarnedPremium].Value));
    }

    [Fact]
    public void A_short_line_with_two_ages_and_a_Prior_row_is_not_called_unseen()
    {
        Assert.Contains(Scored.Sample.Rows<PaymentDates>(), row => row.Value.Payout.Experience?.AgesShown == 2);
        Assert.DoesNotContain(Scored.Sample.Findings, finding => finding.Code == PayoutModel.PayoutUnseen.Code);
    }

    [Fact]
    public void A_pace_raises_the_unpaid_shares_to_its_power()
    {
        // At twice the pace, three quarters of what is left are paid each year in place of half.
        LinePayout halves = Payout(PayoutPattern.Extend([0.5], 0.5));
        Near.Within(1 - (0.75 / (1 - (0.25 / 1.05))), CurveDiscounting.OfLosses(halves, 2, new([2], [0.05])), 1e-6);
    }

    [Fact]
    public void Each_payment_is_discounted_at_the_yield_of_its_own_term()
    {
        var curve = new YieldCurve([1, 3], [0.01, 0.05]);
        Term discount = CurveDiscounting.OfLosses(Payout(PayoutPattern.Extend([0.2, 0.5, 0.5, 1], 0.5)), curve);
        Near.Equal(1 - (0.2 + (0.3 / 1.01) + (0.5 / Math.Pow(1.05, 3))), discount);
    }

    [Fact]
    public void A_heavy_tail_is_discounted_year_by_year_and_not_at_its_mean_date()
    {
        // Half is paid at once. From ten years on, a tenth of the rest is paid each year: a geometric series.
        var pattern = new PayoutPattern([0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], 0.1);
        double tail = 0.5 * 0.1 * Math.Pow(1.05, -10) / (1 - (0.9 / 1.05));
        Near.Within(0.5 - tail, CurveDiscounting.OfLosses(Payout(pattern), new([2], [0.05])), 0.0001);
    }

    [Fact]
    public void Earlier_years_development_stays_out_though_the_triangle_lacks_those_years()
    {
        Scored run = Strengthened(withScheduleP: true);
        EvaSheet eva = run.At<EvaSheet>("1", 2021, "16").Single();
        Near.Equal(100 - 70, eva[EconomicUnderwritingProfit]);
        Near.Equal(-25 * 0.79, eva[EvaItem.Development]);
        Assert.DoesNotContain(run.Findings, finding => finding.Code == EconomicAccounts.DevelopmentNotSeparated.Code);
    }

    [Fact]
    public void Without_Schedule_P_the_development_stays_in_and_a_note_says_so()
    {
        Scored run = Strengthened(withScheduleP: false);
        Near.Equal(100 - 95, run.At<EvaSheet>("1", 2021, "16").Single()[EconomicUnderwritingProfit]);
        Assert.Contains(run.Findings, finding => finding.Code == EconomicAccounts.DevelopmentNotSeparated.Code);
    }

    private static LinePayout Payout(PayoutPattern pattern) =>
        new(LineCode.Of("D"), 2020, pattern, PatternMethod.Supplied) { Trace = null };

    // The year's own losses are 70, and years older than the triangle were strengthened by 25.
    private static Scored Strengthened(bool withScheduleP)
    {
        static IeeLine Row(int year, double incurred, double unpaid) =>
            Filed.Iee(
                year,
                "16",
                (IeeColumn.PremiumsWritten, 100),
                (IeeColumn.PremiumsEarned, 100),
                (IeeColumn.LossesIncurred, incurred),
                (IeeColumn.LossesUnpaid, unpaid)
            );

        double[] incurred = [70, 70, 70, double.NaN];
        var triangle = new Triangle(
            LineCode.Of("D"),
            2021,
            2020,
            [20, 40, 20, double.NaN],
            incurred,
            new double[4],
            [100, 100]
        );
        return new(
            new CompanyFilings("1")
            {
                Net = [Row(2020, 70, 300), Row(2021, 95, 325)],
                Triangles = withScheduleP ? [triangle] : [],
            }
        );
    }
}
