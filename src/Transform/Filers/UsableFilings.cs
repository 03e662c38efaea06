using Keepscore.Transform.Audit;
using static Keepscore.Transform.Filers.Subtotals;

namespace Keepscore.Transform.Filers;

/// <summary>
/// What is left of a company's filings without the exhibits that lost a row, the years filed in the wrong unit,
/// and the total and subtotal rows. Nothing is worked out over part of an exhibit.
/// </summary>
internal sealed class UsableFilings
{
    private readonly List<Finding> _findings = [];

    /// <param name="company">The filings as read.</param>
    /// <param name="misscaledFiles">
    /// The files most of whose companies fail the test of surplus against premium and reserves.
    /// </param>
    /// <param name="unitsAreSound">Whether the company is already known to pass the tests of its units.</param>
    public UsableFilings(CompanyFilings company, IReadOnlySet<string> misscaledFiles, bool unitsAreSound = false)
    {
        Company = company;
        var log = new FindingLog(company.Code, _findings);
        Statements = company
            .Statements.Where(statement => !IsLost(Exhibit.Statement, statement.Year))
            .ToDictionary(statement => statement.Year);

        // The statement's balances are spread over the IEE's lines, so a rejected statement takes the IEE with it.
        Net = ByYear(
            company.Net.Where(row => !IsLost(Exhibit.NetIee, row.Year) && !IsLost(Exhibit.Statement, row.Year)),
            log
        );
        Direct = ByYear(company.Direct.Where(row => !IsLost(Exhibit.DirectIee, row.Year)), log);
        Triangles =
        [
            .. company.Triangles.Where(triangle => !IsLost(Exhibit.ScheduleP, triangle.ValuationYear, triangle.Line)),
        ];
        StateLine[] statePages =
        [
            .. company.StatePages.Where(row => !row.Line.IsTotal && !IsLost(Exhibit.StatePage, row.Year)),
        ];
        StatePages = WithoutSubtotals(statePages, row => row.Year, row => row.Line, Describe, log);
        QuarterLine[] quarters =
        [
            .. company.Quarters.Where(row => !row.Line.IsTotal && !IsLost(Exhibit.Quarterly, row.Year)),
        ];
        Quarters = WithoutSubtotals(quarters, row => row.Year, row => row.Line, Describe, log);
        log.Flush();

        var slips = new UnitSlips(this, misscaledFiles, log);
        if (!unitsAreSound)
        {
            slips.CheckAll();
        }

        ScaleTests = slips.ScaleTests;
        HashSet<int> slipped = slips.SlippedYears;
        foreach (int year in slipped)
        {
            Statements.Remove(year);
            Net.Remove(year);
            Direct.Remove(year);
        }

        if (slipped.Count > 0)
        {
            Triangles = [.. Triangles.Where(triangle => !slipped.Contains(triangle.ValuationYear))];
            StatePages = [.. StatePages.Where(row => !slipped.Contains(row.Year))];
            Quarters = [.. Quarters.Where(row => !slipped.Contains(row.Year))];
        }

        Lost = company.Rejections.Count + slipped.Count == 0 ? [] : FindLost();
    }

    /// <summary>The filings as read.</summary>
    public CompanyFilings Company { get; }

    public Dictionary<int, Statement> Statements { get; }

    public SortedDictionary<int, IeeLine[]> Net { get; }

    public SortedDictionary<int, IeeLine[]> Direct { get; }

    public Triangle[] Triangles { get; }

    public StateLine[] StatePages { get; }

    public QuarterLine[] Quarters { get; }

    /// <summary>The exhibits that are left, Schedule P line by line.</summary>
    public IEnumerable<(Exhibit Exhibit, int Year, LineCode? Line)> Usable =>
        Exhibits(Net.Keys, Direct.Keys, Triangles, StatePages, Quarters);

    /// <summary>The exhibits that were sent, and could not be used in whole or in part.</summary>
    public IReadOnlyList<(Exhibit Exhibit, int Year)> Lost { get; }

    public IReadOnlyList<ScaleTest> ScaleTests { get; }

    public IReadOnlyList<Finding> Findings => _findings;

    private static PageRow Describe(IeeLine row)
    {
        double[] amounts =
        [
            row.PremiumsWritten,
            row.PremiumsEarned,
            row.LossesIncurred ?? 0,
            row.LossesUnpaid,
            row.UnearnedPremiums,
            row.UnderwritingExpenses,
        ];
        return new(row.Year, null, row.Line, amounts, row.Source);
    }

    private static PageRow Describe(StateLine row) =>
        new(row.Year, row.State, row.Line, [row.PremiumsEarned, row.LossesIncurred, row.LossesUnpaid ?? 0], row.Source);

    private static PageRow Describe(QuarterLine row) =>
        new(row.Year, row.Quarter, row.Line, [row.PremiumsEarned, row.LossesIncurred], default);

    private static SortedDictionary<int, IeeLine[]> ByYear(IEnumerable<IeeLine> rows, FindingLog log)
    {
        var years = new SortedDictionary<int, IeeLine[]>();
        foreach (var year in rows.Where(row => !row.Line.IsTotal).GroupBy(row => row.Year))
        {
            IeeLine[] lines = [.. year.OrderBy(row => row.Line.Index)];
            years[year.Key] = Without(lines, row => row.Line, Describe, log);
        }

        return years;
    }

    // Most companies never use two overlapping codes, and are spared the sorting into years.
    private static T[] WithoutSubtotals<T>(
        T[] rows,
        Func<T, int> year,
        Func<T, LineCode> line,
        Func<T, PageRow> describe,
        FindingLog log
    ) =>
        LineCode.AnyOverlap(rows, line)
            ? [.. rows.GroupBy(year).SelectMany(ofYear => Without([.. ofYear], line, describe, log))]
            : rows;

    private static IEnumerable<(Exhibit Exhibit, int Year, LineCode? Line)> Exhibits(
        IEnumerable<int> net,
        IEnumerable<int> direct,
        IEnumerable<Triangle> triangles,
        IEnumerable<StateLine> states,
        IEnumerable<QuarterLine> quarters
    ) =>
        [
            .. net.Distinct().Select(year => (Exhibit.NetIee, year, (LineCode?)null)),
            .. direct.Distinct().Select(year => (Exhibit.DirectIee, year, (LineCode?)null)),
            .. triangles.Select(triangle => (Exhibit.ScheduleP, triangle.ValuationYear, (LineCode?)triangle.Line)),
            .. states.Select(row => row.Year).Distinct().Select(year => (Exhibit.StatePage, year, (LineCode?)null)),
            .. quarters.Select(row => row.Year).Distinct().Select(year => (Exhibit.Quarterly, year, (LineCode?)null)),
        ];

    private (Exhibit, int)[] FindLost()
    {
        IEnumerable<int> netYears = Company.Net.Select(row => row.Year);
        IEnumerable<int> directYears = Company.Direct.Select(row => row.Year);
        var sent = Exhibits(netYears, directYears, Company.Triangles, Company.StatePages, Company.Quarters);
        var unusable = sent.Except(Usable).Select(exhibit => (exhibit.Exhibit, exhibit.Year));
        var rejected =
            from lost in Company.Rejections
            where lost.Exhibit != Exhibit.Statement && lost.Year is not null
            select (lost.Exhibit, lost.Year!.Value);
        return [.. unusable.Union(rejected)];
    }

    // The test of the count spares most companies the closure that the search allocates.
    private bool IsLost(Exhibit exhibit, int year, LineCode? line = null) =>
        Company.Rejections.Count > 0 && AnyRejection(exhibit, year, line);

    private bool AnyRejection(Exhibit exhibit, int year, LineCode? line) =>
        Company.Rejections.Any(lost =>
            lost.Exhibit == exhibit
            && (lost.Year ?? year) == year
            && (line is null || lost.Line is null || lost.Line.ScheduleP.Overlaps(line))
        );
}
