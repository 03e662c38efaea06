using Keepscore.Compute.Reserves;
using static Keepscore.Compute.Tests.Reserves.MadeUpBook;

namespace Keepscore.Compute.Tests.Reserves;

/// <summary>The estimate, on made-up books whose true losses are known.</summary>
public class EstimateTests
{
    private static readonly MadeUpBook Steady = new();
    private static readonly MadeUpBook Noisy = new() { Noise = 0.05 };

    [Theory]
    [InlineData(10, true, true)]
    [InlineData(10, false, true)]
    [InlineData(10, true, false)]
    [InlineData(2, true, true)]
    [InlineData(15, true, true)]
    public void A_book_that_is_reserved_exactly_is_estimated_exactly(int accidentYears, bool hasBulk, bool hasPremium)
    {
        MadeUpBook book = Steady with { AccidentYears = accidentYears, HasBulk = hasBulk, HasPremium = hasPremium };

        var run = new Scored(Among(book with { Scale = 3 }, book));

        List<AccidentYearEstimate> years = Years(run);
        Assert.Equal(Math.Min(10, accidentYears), years.Count);
        Assert.All(years, year => Near.Equal(book.Ultimate(year.AccidentYear), year.Estimated.OrNull));
        Near.Equal(0, Reserves(run).Deficiency.OrNull, book.Ultimate(Year));
    }

    [Fact]
    public void Paid_losses_at_age_ten_follow_the_true_pattern() =>
        Assert.All(Years(new(Among(Steady, Steady))), year =>
            Near.Equal(PaidShares[9] * Steady.Ultimate(year.AccidentYear), year.PaidAtTen.OrNull)
        );

    [Fact]
    public void A_company_with_paid_losses_alone_takes_the_rest_from_the_industry()
    {
        var run = new Scored(Among(Steady, Steady with { HasIncurred = false }));

        Assert.All(Years(run), year => Near.Equal(Steady.Ultimate(year.AccidentYear), year.Estimated.OrNull));
        Assert.False(Reserves(run).Booked.IsKnown);
        Assert.False(Reserves(run).ProbabilityDeficient.IsKnown);
        Assert.Contains(run.Findings, finding => finding is { Entity: "1", Code: "estimate_incomplete" });
    }

    // The booked figures keep a fifth of the weight, so four fifths of the error is the most that can show.
    [Theory]
    [InlineData(0.4)]
    [InlineData(1.6)]
    public void Weak_and_strong_reserves_show_as_most_of_the_true_deficiency(double bulkStrength)
    {
        double truth = Enumerable
            .Range(1, 7)
            .Sum(age => (1 - bulkStrength) * (1 - ReportedShares[age - 1]) * Steady.Ultimate(Year - age + 1));

        LossReserves reserves = Reserves(new(Among(Steady, Steady with { BulkStrength = bulkStrength })));

        Assert.InRange(reserves.Deficiency.Value / truth, 0.7, 0.85);
        Assert.Equal(bulkStrength < 1, reserves.ProbabilityDeficient.Value > 0.5);
    }

    [Fact]
    public void Neither_later_cells_nor_a_later_statement_enter_an_estimate()
    {
        MadeUpBook later = Noisy with { StatementYear = Year + 1, Scale = 7, Noise = 0.3 };

        double[] plain = Figures(new(Among(Noisy, Noisy)));

        Assert.Equal(plain, Figures(new(Among(Noisy with { Hindsight = 9 }, Noisy with { Hindsight = 0.1 }))));
        Assert.Equal(plain, Figures(new(Among(Noisy, Noisy, later))));
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1000)]
    public void The_unit_of_money_does_not_matter(double scale)
    {
        MadeUpBook scaled = Noisy with { Scale = scale };
        var plainRun = new Scored(Among(Noisy, Noisy));
        var scaledRun = new Scored(Among(scaled, scaled));

        Assert.All(Figures(plainRun).Zip(Figures(scaledRun)), pair => Near.Equal(pair.First, pair.Second / scale));
        Near.Equal(Reserves(plainRun).ProbabilityDeficient.OrNull, Reserves(scaledRun).ProbabilityDeficient.OrNull);
    }

    [Fact]
    public void Less_to_go_by_makes_a_wider_range()
    {
        static double Width(FilingSet filings)
        {
            AccidentYearEstimate year = Years(new(filings))[^1];
            return year.P95.Value - year.P05.Value;
        }

        MadeUpBook twoAges = Steady with { AccidentYears = 2 };
        FilingSet[] thinner =
        [
            Among(Steady, Steady with { Noise = 0.1 }),
            Among(Steady, Steady with { HasBulk = false }),
            Among(Steady, Steady with { HasIncurred = false }),
            Among(Steady, Steady with { HasPremium = false }),
            Among(Steady, Steady with { MissingYears = [Year - 3, Year - 4] }),
            Among(twoAges, twoAges),
        ];

        double whole = Width(Among(Steady, Steady));
        Assert.All(thinner, filings => Assert.True(Width(filings) > 1.1 * whole));
        Assert.True(Width(FilingSet.Of(Company("1", Noisy))) > Width(Among(Steady, Noisy)));
    }

    [Fact]
    public void The_prior_row_and_years_beyond_age_ten_count_as_booked()
    {
        MadeUpBook book = Steady with { AccidentYears = 12, PriorReserve = 5e6 };
        double older = 5e6 + (0.05 * (book.Ultimate(Year - 10) + book.Ultimate(Year - 11)));
        double ten = Enumerable.Range(1, 10).Sum(age => (1 - PaidShares[age - 1]) * book.Ultimate(Year - age + 1));

        LossReserves reserves = Reserves(new(Among(Steady, book)));

        Near.Equal(older, reserves.Prior.OrNull);
        Near.Equal(older + ten, reserves.Booked.OrNull);
        Near.Equal(older + ten, reserves.Estimated.OrNull);
    }

    [Fact]
    public void A_member_that_lacks_a_year_does_not_distort_the_industry()
    {
        var run = new Scored(Among(Steady, Steady with { Scale = 20, MissingYears = [Year, Year - 4] }));

        Assert.DoesNotContain(Years(run), year => year.AccidentYear == Year);
        Assert.All(Years(run, "INDUSTRY"), year =>
        {
            int members = year.AccidentYear is Year or Year - 4 ? 9 : 29;
            Near.Equal(members * Steady.Premium(year.AccidentYear), year.Premium.OrNull);
            Near.Equal(members * Steady.Ultimate(year.AccidentYear), year.Estimated.OrNull);
        });
    }

    [Fact]
    public void A_sum_has_no_premium_where_a_member_of_any_size_lacks_it()
    {
        var large = new Scored(Among(Steady, Steady with { HasPremium = false }));
        var tiny = new Scored(Among(Steady, Steady with { HasPremium = false, Scale = 0.01 }));

        Assert.False(Years(large, "INDUSTRY")[^1].Premium.IsKnown);
        Near.Equal(10 * Steady.Ultimate(Year), Years(large, "INDUSTRY")[^1].Estimated.OrNull);
        Near.Equal(9 * Steady.Premium(Year), Years(tiny, "INDUSTRY")[^1].Premium.OrNull);
    }

    // Two lines alike: fully correlated their spreads add, and independent they add as squares.
    [Theory]
    [InlineData(1, 2)]
    [InlineData(0, 1.4142135623730951)]
    [InlineData(0.25, 1.5811388300841898)]
    public void The_total_allows_for_lines_that_move_together(double correlation, double timesOneLine)
    {
        var settings = new Assumptions { ReserveLineCorrelation = correlation };
        var run = new Scored(Company("1", Noisy with { Line = "B" }, Noisy), settings);

        LossReserves total = run.At<ReserveAdequacy>("1", Year, "TOTAL").Single().Reserves;

        Near.Equal(2 * Reserves(run).Estimated.Value, total.Estimated.OrNull);
        Near.Equal(timesOneLine * Reserves(run).Outcome.Spread.Value, total.Outcome.Spread.OrNull);
    }

    [Fact]
    public void The_probability_and_the_quantiles_are_of_one_distribution()
    {
        var outcome = new Outcome(100.0, 30.0, 100.0);

        Near.Equal(0.5, outcome.ProbabilityAbove(100.0).OrNull);
        Near.Equal(0.95, outcome.ProbabilityAbove(outcome.Quantile(Outcome.P05)).OrNull);
        Near.Equal(0.25, outcome.ProbabilityAbove(outcome.Quantile(Outcome.P75)).OrNull);
        Assert.Equal(1, outcome.ProbabilityAbove(-1.0).Value);
    }

    private static List<AccidentYearEstimate> Years(Scored run, string entity = "1") =>
        [.. run.At<AccidentYearResult>(entity, Year, "D").Select(row => row.Losses)];

    private static LossReserves Reserves(Scored run) => run.At<ReserveAdequacy>("1", Year, "D").Single().Reserves;

    private static double[] Figures(Scored run) =>
        [
            .. Years(run)
                .SelectMany(year =>
                    (double[])[year.Estimated.Value, year.P05.Value, year.P95.Value, year.PaidAtTen.Value]
                ),
            Reserves(run).P05.Value,
            Reserves(run).P95.Value,
        ];
}
