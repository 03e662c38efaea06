namespace Keepscore.Domain.Tests;

public class LineCodeTests
{
    [Theory]
    [InlineData("16", "D")]
    [InlineData("17.3", "H1")]
    [InlineData("17", "H1+H2")]
    [InlineData("19", "B+C")]
    [InlineData("19.1-19.2", "B")]
    [InlineData("25", "I")]
    [InlineData("F2", "F2")]
    public void A_line_knows_its_Schedule_P_line(string code, string scheduleP) =>
        Assert.Equal(scheduleP, LineCode.Of(code).ScheduleP.Code);

    [Theory]
    [InlineData("21", "21 21.1 21.2 J")]
    [InlineData("17", "17 17.1-17.2 17.1 17.2 17.3 H1 H2 H1+H2")]
    [InlineData("19.1-19.2", "19.1-19.2 19.1 19.2 B")]
    [InlineData("19", "19 B+C")]
    [InlineData("16", "16 D")]
    [InlineData("4", "4")]
    [InlineData("A", "A")]
    [InlineData("TOTAL", "TOTAL")]
    public void A_comparable_line_takes_in_every_code_of_its_business(string comparable, string codes) =>
        Assert.Equal(codes, string.Join(' ', LineCode.All.Where(line => line.Comparable.Code == comparable)));

    [Fact]
    public void A_comparable_line_is_its_own_and_holds_the_whole_of_each_naic_code() => Assert.All(LineCode.All, line =>
        {
            Assert.Same(line.Comparable, line.Comparable.Comparable);
            Assert.True(line.IsScheduleP || line.Comparable.Contains(line), line.Code);
        });

    [Fact]
    public void A_coarse_code_contains_its_parts_and_no_others()
    {
        Assert.True(LineCode.Of("21").Contains(LineCode.Of("21.2")));
        Assert.False(LineCode.Of("21.2").Contains(LineCode.Of("21")));
        Assert.False(LineCode.Of("2").Overlaps(LineCode.Of("21")));
        Assert.Same(LineCode.Of("19.3-19.4"), LineCode.Joining([LineCode.Of("19.3"), LineCode.Of("19.4")]));
    }

    [Fact]
    public void A_line_takes_the_overrides_of_the_narrowest_line_that_contains_it()
    {
        var assumptions = new Assumptions
        {
            Lines = new Dictionary<LineCode, Assumptions>
            {
                [LineCode.Of("19")] = new() { Beta = 1 },
                [LineCode.Of("19.1-19.2")] = new() { Beta = 2 },
                [LineCode.Of("17.1")] = new() { Beta = 3 },
            },
        };

        Assert.Equal(
            [2, 1, 2, 3, -0.75],
            new[] { "19.2", "19.4", "B", "H1", "16" }.Select(code => assumptions.For(LineCode.Of(code)).Beta)
        );
    }
}
