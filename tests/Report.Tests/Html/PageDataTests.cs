using Keepscore.Report.Html;
using Keepscore.Report.Html.Packing;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Tests.Html;

public sealed class PageDataTests
{
    [Theory]
    [InlineData(1_234_567.8, 1235, 3)]
    [InlineData(-99_995.0, -10000, 1)]
    [InlineData(1000.0, 1000, 0)]
    [InlineData(12.3456, 1235, -2)]
    [InlineData(-0.001, 0, -2)]
    public void Dollars_keep_four_digits(double dollars, long digits, int power) =>
        Assert.Equal(new Rounded(digits, power), Rounded.Of(dollars, Unit.Dollars));

    [Theory]
    [InlineData(null)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void An_unknown_is_never_a_number(double? dollars) => Assert.Null(Rounded.Of(dollars, Unit.Dollars));

    [Fact]
    public void A_figure_of_any_size_is_within_half_its_last_digit_and_fits_a_script_s_numbers()
    {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            double figure = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 25));
            AssertRounds(figure, Unit.Fraction, 0.0005);
            AssertRounds(figure, Unit.Years, 0.005);
            AssertRounds(figure, Unit.Dollars, Math.Max(0.005, Math.Abs(figure) * 0.0005));
        }
    }

    [Fact]
    public void A_digest_counts_every_finding_and_keeps_the_largest_differences_or_else_the_first()
    {
        static Finding Mismatch(double difference) =>
            new(Severity.Warning, "mismatch", $"by {Math.Abs(difference)}") { Filed = difference, Expected = 0 };

        var digest = new FindingDigest(2);
        digest.Add(Enumerable.Range(1, 5).Select(i => new Finding(Severity.Note, "many", $"note {i}")));
        digest.Add([Mismatch(5), Mismatch(-900), Mismatch(7), Mismatch(30)]);
        Assert.Equal(
            ["by 900 of 4", "by 30 of 4", "note 1 of 5", "note 2 of 5"],
            digest.Examples().Select(example => $"{example.Finding.Message} of {example.Count}")
        );
    }

    private static void AssertRounds(double figure, Unit unit, double halfDigit)
    {
        var (digits, power) = Rounded.Of(figure, unit)!.Value;
        double halfOfFifteenthDigit = Math.Abs(figure) * 5e-15;
        Near.Within(figure, digits * Math.Pow(10, power), halfDigit + halfOfFifteenthDigit);
        Assert.InRange(digits, -1e15, 1e15);
    }
}
