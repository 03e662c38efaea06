using Keepscore.Compute.Reserves;
using Keepscore.Compute.Watch;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Backtesting;

/// <summary>A company at one statement date, whose losses at age 10 are known.</summary>
/// <param name="Listed">Its entry on that year's watch list, if it had one.</param>
/// <param name="Development">The last year's, in dollars.</param>
/// <param name="Shortfall">How far its losses at age 10 exceeded the booked ones.</param>
internal sealed record WatchCase(
    int Year,
    LossReserves Reserves,
    WatchRank? Listed,
    double Development,
    double Shortfall
)
{
    public bool WasDeficient => Shortfall > LossReserves.Material * Reserves.Booked.Value;
}

/// <summary>Draws up the watch lists of five statement years from Schedule P alone, each without the later cells.</summary>
internal static class WatchBacktest
{
    public const int Years = 5;

    /// <summary>A company is scored if its reserves and premium are this many dollars.</summary>
    public const double LeastSize = 1_000_000;

    // The accident years that reach age 10 must hold this share of its reserves.
    private const double LeastCoverage = 0.95;

    /// <param name="turnedBack">Gives the input as it stood so many years earlier.</param>
    public static List<WatchCase> Of(Func<int, Hindsight> turnedBack) =>
        [
            .. Enumerable
                .Range(0, Years)
                .Select(turnedBack)
                .SelectMany(hindsight => hindsight.Gather(company => CasesOf(company, hindsight))),
        ];

    private static List<WatchCase> CasesOf(string company, Hindsight hindsight)
    {
        RunContext run = hindsight.Analysis.RunContext;
        Filer filed = hindsight.Analysis.FilerOf(company)!;
        Filer filer = filed with
        {
            Statements = new Dictionary<int, Statement>(),
            Years = [],
            Direct = [],
            StatePages = [],
        };
        var results = new Results();
        EntityCalculator.Calculate(filer, run, results);
        var list = new WatchList(run.Assumptions(LineCode.Total));
        list.Add(filer.Entity, results.Rows<Signal>());

        List<WatchCase> cases = [];
        foreach (var (_, year, _, adequacy) in results.Rows<ReserveAdequacy>().Where(row => row.Line.IsTotal))
        {
            LossExperience[] lines = Array.FindAll(filer.Experience, line => line.Year == year);
            double reserves = adequacy.Reserves.Booked.Value;
            double size = reserves + lines.Sum(line => line.Latest(1).Premium ?? 0);
            var (shortfall, covered) = Outcome(filer.Triangles.Where(triangle => triangle.ValuationYear == year));
            if (reserves >= LossBacktest.LeastReserves && size >= LeastSize && covered >= LeastCoverage * reserves)
            {
                WatchRank? listed = list.Ranked()
                    .Where(row => row.Year == year)
                    .Select(row => row.Value)
                    .FirstOrDefault();
                cases.Add(
                    new(year, adequacy.Reserves, listed, lines.Sum(line => line.LastDevelopment.Part), shortfall)
                );
            }
        }

        return cases;
    }

    // The shortfall of the accident years whose outcome is known, and their booked reserves.
    private static Quotient Outcome(IEnumerable<Triangle> triangles)
    {
        Quotient sum = default;
        foreach (Triangle triangle in triangles)
        {
            for (int age = 1; age <= LossExperience.Ages; age++)
            {
                int year = triangle.ValuationYear - age + 1;
                double? booked = triangle.Incurred(year, age);
                double? outcome = triangle.IncurredInHindsight(year, LossExperience.Ages);
                sum = sum.Plus(Quotient.Of(outcome - booked, booked - triangle.Paid(year, age)), 1);
            }
        }

        return sum;
    }
}
