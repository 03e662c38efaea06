using Keepscore.Compute.Backtesting;
using Keepscore.Domain;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Benchmarks;

/// <summary>One method's miss of one accident year's payment date, in years.</summary>
internal sealed record Trial(string Situation, string Method, double Error, double Paid);

/// <summary>
/// Tries the methods on one company, whose triangles are withheld from the industry's. Those that go by the IEE get the
/// calendar years' premium, losses and reserves that the triangles add up to.
/// </summary>
internal sealed class FallbackTrials(FilingSet filings, string company)
{
    private const int Ages = PayoutPattern.Ages;

    // Earlier year-ends lack the reserves of the years before the triangle.
    private const int WholeYearEnds = 3;

    private static readonly LineCode Auto = LineCode.Of("B+C");

    private readonly Triangle[] _own =
    [
        .. filings
            .Load(company)
            .Triangles.Where(triangle => triangle.PaidInHindsight(triangle.ValuationYear, Ages) is not null),
    ];

    public IEnumerable<Trial> All() =>
        [
            .. _own.SelectMany(Established),
            .. _own.SelectMany(AsNewLine),
            .. Own(Auto).SelectMany(UnderCoarserTriangle),
            .. UnderCoarseCode(),
        ];

    private IEnumerable<Trial> Established(Triangle triangle)
    {
        var (line, year) = (triangle.Line, triangle.ValuationYear);
        return Scored(
            "established",
            line,
            year,
            ("industry_triangle", OfOthers(line, year)),
            ("reserve_fit", Fitted(line, year)),
            ("reserve_fit, on Woll's shapes alone", Fitted(line, year, WollPatterns.Nearest(line))),
            ("mcclenahan_curve", OnCurve(line, year))
        );
    }

    // A triangle's first two accident years pay just as those of a new line do.
    private IEnumerable<Trial> AsNewLine(Triangle triangle)
    {
        var (line, year) = (triangle.Line, triangle.FirstAccidentYear + 1);
        LineYear[] years = YearsOf(line, year);
        return Scored(
            "new",
            line,
            year,
            ("new_line_fit", CanFit(years) ? NewLineFit.Of(years, TypicalLag.Of(line)).ToPattern() : null),
            ("industry_triangle, of two ages", OfOthers(line, year)),
            ("reserve_fit", Fitted(line, year))
        );
    }

    private IEnumerable<Trial> UnderCoarserTriangle(Triangle triangle)
    {
        var (line, year) = (triangle.Line, triangle.ValuationYear);
        return Scored(
            "coarser triangle",
            line,
            year,
            ("own_triangle, of all auto", OfOwn(Auto, year)),
            ("industry_triangle, of all auto", OfOthers(Auto, year)),
            ("reserve_fit", Fitted(line, year))
        );
    }

    private IEnumerable<Trial> UnderCoarseCode()
    {
        if (Own(Auto) is not [{ ValuationYear: int year }, _])
        {
            return [];
        }

        PayoutPattern Combined(
            Func<LineCode, int, PayoutPattern> pattern,
            Func<LineCode, IEnumerable<Triangle>> whose
        ) =>
            PayoutPattern.Blend([
                .. Auto.Letters.Select(letter =>
                    (pattern(letter, year), Math.Max(1, Sum(whose(letter), letter, year).RecentLosses))
                ),
            ]);
        return Scored(
            "coarse code",
            Auto,
            year,
            ("combined, of its own", Combined(OfOwn, Own)),
            ("combined, of the industry's", Combined(OfOthers, Others)),
            ("reserve_fit", Fitted(Auto, year))
        );
    }

    // A method that gives no pattern falls back on Woll's, as it does in a run.
    private IEnumerable<Trial> Scored(
        string situation,
        LineCode line,
        int year,
        params (string Name, PayoutPattern? Pattern)[] methods
    )
    {
        double Paid(int age) => Own(line).Sum(triangle => triangle.PaidInHindsight(year, age) ?? 0);
        return from method in methods.Append((Name: "woll1985", Pattern: null))
            where Paid(Ages) >= Backtest.LeastPaid
            let pattern = method.Pattern ?? WollPatterns.Nearest(line)
            let error = Backtest.Date(pattern.CumulativePaid, Ages) - Backtest.Date(Paid, Ages)
            select new Trial(situation, method.Name, Math.Abs(error), Paid(Ages));
    }

    private Triangle[] Own(LineCode line) => Array.FindAll(_own, triangle => line.Contains(triangle.Line));

    private IEnumerable<Triangle> Others(LineCode line) =>
        filings
            .Companies.Except([company])
            .SelectMany(code => filings.Load(code).Triangles)
            .Where(triangle => line.Contains(triangle.Line));

    private static LossExperience Sum(IEnumerable<Triangle> triangles, LineCode line, int year)
    {
        var sum = new LossExperience(line, year);
        foreach (Triangle triangle in triangles)
        {
            sum.Add(LossExperience.Of(triangle.YearsBack(triangle.ValuationYear - year)));
        }

        return sum;
    }

    private PayoutPattern OfOthers(LineCode line, int year) =>
        PatternSelection.OfIndustry(Sum(Others(line), line, year), new());

    private PayoutPattern OfOwn(LineCode line, int year) =>
        PatternSelection
            .Select(Sum(Own(line), line, year), OfOthers(line, year), Sum(Others(line), line, year), new())
            .Pattern;

    private static bool CanFit(LineYear[] years) => years is [{ Losses: > 0, Reserves: > 0 }, { Losses: > 0 }, ..];

    private PayoutPattern? Fitted(LineCode line, int year, PayoutPattern? typical = null)
    {
        LineYear[] years = YearsOf(line, year);
        var shape = StretchedPattern.Of(typical ?? ReservePayouts.TypicalPattern(line));
        return CanFit(years) && ReserveFit.Date(years, shape) is { } date ? shape.WithDate(date).ToPattern() : null;
    }

    private PayoutPattern? OnCurve(LineCode line, int year)
    {
        LineYear[] years = YearsOf(line, year);
        double delay = McClenahan.ReportDelay(line);
        var history = ReserveHistory.Of(
            [.. years.Select(one => one.Losses)],
            [.. years.Take(WholeYearEnds).Select(one => one.Reserves)]
        );
        return history?.Date(delay) is { } date ? McClenahan.Curve(date, delay) : null;
    }

    /// <summary>A line's calendar years, from one back.</summary>
    private LineYear[] YearsOf(LineCode line, int lastYear)
    {
        Triangle[] triangles = Own(line);
        int firstYear = triangles[0].FirstAccidentYear;
        Diagonal AtEndOf(int year) => year < firstYear ? new() : Sum(triangles, line, year).Known;
        double Incurred(int year) => Enumerable.Range(1, Ages).Sum(age => AtEndOf(year).AtAge(age).Incurred);
        return
        [
            .. from back in Enumerable.Range(0, Math.Min(ReserveHistory.MostYears, lastYear - firstYear + 1))
            let year = lastYear - back
            let premium = AtEndOf(year).AtAge(1).Premium
            let losses = Math.Max(0, Incurred(year) - Incurred(year - 1))
            select new LineYear(premium, premium, 0, losses, Math.Max(0, AtEndOf(year).Reserves)),
        ];
    }
}
