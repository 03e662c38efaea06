using CsCheck;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class PatternSplitTests
{
    private static readonly Gen<PayoutPattern> Patterns =
        from ages in Gen.Int[10, 14]
        from rates in Gen.Int[-2, 10].Select(tenths => Math.Max(0, tenths) / 10.0).Array[ages]
        from tailRate in Gen.Int[1, 7]
        select new PayoutPattern(
            [
                .. Enumerable
                    .Range(1, ages)
                    .Select(age => 1 - rates.Take(age).Aggregate(1.0, (unpaid, rate) => unpaid * (1 - rate))),
            ],
            tailRate / 10.0
        );

    [Fact]
    public void Two_of_Wolls_lines_are_found_again_from_their_blend_and_their_dates()
    {
        PayoutPattern[] lines = [WollPatterns.Nearest(LineCode.Of("B")), WollPatterns.Nearest(LineCode.Of("H1"))];
        PayoutPattern blend = PayoutPattern.Blend([(lines[0], 0.7), (lines[1], 0.3)]);

        PayoutPattern[] bent = PatternSplit.Of(blend, [0.7, 0.3], [.. lines.Select(line => line.AveragePaymentDate)]);

        foreach (var (line, found) in lines.Zip(bent))
        {
            Assert.Equal(line.AveragePaymentDate, found.AveragePaymentDate, 0.001);
            Assert.Equal(line.PresentValue(0.05), found.PresentValue(0.05), 0.003);
        }
    }

    [Fact]
    public void The_lines_add_up_to_the_pattern_even_where_their_dates_are_out_of_its_reach() =>
        Gen.Select(Patterns, Gen.Select(Gen.Int[0, 1000], Gen.Int[1, 1500]).Array[2, 6])
            .ForAll(given =>
            {
                var (pattern, lines) = given;
                double[] losses = [1, .. lines.Skip(1).Select(line => Math.Pow(line.Item1, 2))];
                double[] weights = [.. losses.Select(amount => amount / losses.Sum())];
                double meanDate = lines.Zip(weights, (line, weight) => line.Item2 * weight).Sum();
                double[] dates = [.. lines.Select(line => line.Item2 * pattern.AveragePaymentDate / meanDate)];

                PayoutPattern[] bent = PatternSplit.Of(pattern, weights, dates);

                for (int age = 1; age <= 20; age++)
                {
                    double together = bent.Zip(weights, (line, weight) => weight * line.Unpaid(age)).Sum();
                    Assert.Equal(pattern.Unpaid(age), together, 1e-9);
                }
            });
}
