using System.Text.Json;
using Keepscore.Report.Html;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Tests.Html;

public sealed class PageDataTests
{
    [Theory]
    [InlineData(1_234_567.8, "1235000")]
    [InlineData(-99_995.0, "-100000")]
    [InlineData(12.3456, "12.35")]
    [InlineData(-0.001, "0.00")]
    [InlineData(null, "null")]
    [InlineData(double.PositiveInfinity, "null")]
    [InlineData(double.NaN, "null")]
    public void Dollars_keep_four_digits_and_an_unknown_is_never_a_number(double? dollars, string written) =>
        Assert.Equal(written, Written(json => json.WriteFigure(dollars, Unit.Dollars)).GetRawText());

    [Fact]
    public void A_figure_of_any_size_is_within_half_its_last_digit()
    {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            double figure = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 25));
            foreach (
                var (unit, half) in ((Unit, double)[])
                    [
                        (Unit.Fraction, 0.0005),
                        (Unit.Years, 0.005),
                        (Unit.Dollars, Math.Max(0.005, Math.Abs(figure) * 0.0005)),
                    ]
            )
            {
                Near.Within(
                    figure,
                    Written(json => json.WriteFigure(figure, unit)).GetDouble(),
                    half + (Math.Abs(figure) * 1e-15)
                );
            }
        }
    }

    [Fact]
    public void A_digest_counts_every_finding_and_keeps_the_largest_differences_or_else_the_first()
    {
        var digest = new FindingDigest(2);
        digest.Add(Enumerable.Range(1, 5).Select(i => new Finding(Severity.Note, "many", $"note {i}")));
        digest.Add(
            ((double[])[5, -900, 7, 30]).Select(difference => new Finding(
                Severity.Warning,
                "mismatch",
                $"by {Math.Abs(difference)}"
            )
            {
                Filed = difference,
                Expected = 0,
            })
        );
        JsonElement kinds = Written(json =>
            {
                json.WriteStartObject();
                digest.Write(json);
                json.WriteEndObject();
            })
            .GetProperty("findings");
        Assert.Equal(
            ["mismatch 4: by 900, by 30", "many 5: note 1, note 2"],
            kinds
                .EnumerateArray()
                .Select(kind =>
                    $"{kind.GetProperty("code")} {kind.GetProperty("count")}: {string.Join(", ", kind.GetProperty("worst").EnumerateArray().Select(finding => finding[5]))}"
                )
        );
    }

    private static JsonElement Written(Action<Utf8JsonWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            write(json);
        }

        return JsonSerializer.Deserialize<JsonElement>(bytes.ToArray());
    }
}
