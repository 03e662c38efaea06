using Keepscore.Compute.Payout;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Tests.Payout;

public class RunOffTests
{
    // Each year pays the same share of what is left, whatever the age of the reserve.
    private static readonly SuppliedPattern[] Patterns = [Geometric("D", 0.5), Geometric("A", 0.8)];

    [Fact]
    public void Reserves_are_paid_along_their_pattern_and_the_total_adds_the_dollars()
    {
        CompanyFilings company = new("1")
        {
            Net = [Reserves(2023, "16", 1), Reserves(2024, "4", 500), Reserves(2024, "16", 1000)],
        };
        var scored = new Scored(FilingSet.Of(company) with { Patterns = Patterns, Rates = [new(2024, 0.1, 0.1, 0)] });

        List<FuturePayment> total = scored.At<FuturePayment>("1", 2024, "TOTAL");

        Assert.Equal(Enumerable.Range(1, 11), total.Select(payment => payment.FutureYear));
        Near.Equal(500 + 400, total[0].Paid.Value);
        Near.Equal((250 + 80) / Math.Pow(1.1, 1.5), total[1].PresentValue.Value);
        Near.Equal(1500, total.Sum(payment => payment.Paid.Value));

        // The mean date of a geometric series that starts half a year out.
        Near.Within(((1000 * 1.5) + (500 * 0.75)) / 1500, total[0].Whole.Date.Value, 0.001);
        double duration =
            total.Sum(payment => payment.PresentValue.Value * (payment.FutureYear - 0.5))
            / total.Sum(payment => payment.PresentValue.Value);
        Near.Within(duration, total[0].Whole.Duration.Value, 0.001);
        Assert.Empty(scored.At<FuturePayment>("1", 2023, "D"));
    }

    [Fact]
    public void The_flows_give_each_lines_reserve_date()
    {
        var lines = Scored
            .Sample.Rows<FuturePayment>()
            .Where(row => row.Entity == "INDUSTRY" && !row.Line.IsTotal)
            .GroupBy(row => row.Line)
            .ToList();
        Assert.NotEmpty(lines);
        foreach (var line in lines)
        {
            PaymentDates dates = Scored.Sample.At<PaymentDates>("INDUSTRY", 2024, line.Key.Code).Single();
            double DateOf(int future) => future <= 10 ? future - 0.5 : 0.5 + dates.Payout.WholeRunOff.Flow.TailDate;
            Near.Equal(
                dates.Reserves.Apd.Value,
                line.Sum(row => row.Value.Paid.Value * DateOf(row.Value.FutureYear))
                    / line.Sum(row => row.Value.Paid.Value)
            );
        }
    }

    [Fact]
    public void Paid_losses_alone_give_no_run_off() =>
        Assert.Empty(
            new Scored(
                new CompanyFilings("1") { Triangles = [Filed.Paid("D", 2024, [10, 15], [20])] }
            ).Rows<FuturePayment>()
        );

    private static SuppliedPattern Geometric(string line, double rate) => new(LineCode.Of(line), [rate], rate);

    private static IeeLine Reserves(int year, string line, double unpaid) =>
        Filed.Iee(year, line, (IeeColumn.LossesUnpaid, unpaid));
}
