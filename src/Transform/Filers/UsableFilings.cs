using Keepscore.Transform.Audit;

namespace Keepscore.Transform.Filers;

/// <summary>
/// What is left of a company's filings without the exhibits that lost a row, the years filed in the wrong unit,
/// and the total and subtotal rows. Nothing is worked out over part of an exhibit.
/// </summary>
internal sealed class UsableFilings
{
    public static readonly FindingKind SubtotalRow = new(
        "subtotal_row", Severity.Note, "A coarse line equals the sum of the finer lines filed beside it, so it was taken as their subtotal and not added.");

    public static readonly FindingKind OverlappingLines = new(
        "overlapping_lines", Severity.Warning, "A coarse line stands beside finer lines that it contains, and is not their sum. All were counted.");

    private readonly List<Finding> _findings = [];
    private readonly HashSet<int> _slipped = [];

    /// <param name="company">The filings as read.</param>
    /// <param name="misscaledFiles">The files most of whose companies fail the test of surplus against premium and reserves.</param>
    public UsableFilings(CompanyFilings company, IReadOnlySet<string> misscaledFiles)
    {
        Company = company;
        var log = new FindingLog(company.Code, _findings);
        Statements = company.Statements.Where(statement => !Lost(Exhibit.Statement, statement.Year)).ToDictionary(statement => statement.Year);

        // The statement's balances are spread over the IEE's lines, so a rejected statement takes the IEE with it.
        Net = ByYear(company.Net.Where(row => !Lost(Exhibit.NetIee, row.Year) && !Lost(Exhibit.Statement, row.Year)), log);
        Direct = ByYear(company.Direct.Where(row => !Lost(Exhibit.DirectIee, row.Year)), log);
        Triangles = [.. company.Triangles.Where(triangle => !Lost(Exhibit.ScheduleP, triangle.ValuationYear, triangle.Line))];
        StatePages = [.. company.StatePages.Where(row => !row.Line.IsTotal && !Lost(Exhibit.StatePage, row.Year))];
        Quarters = [.. company.Quarters.Where(row => !row.Line.IsTotal && !Lost(Exhibit.Quarterly, row.Year))];

        ScaleTests = UnitSlips.Find(this, misscaledFiles, _slipped, log);
        foreach (int year in _slipped)
        {
            Statements.Remove(year);
            Net.Remove(year);
            Direct.Remove(year);
        }

        if (_slipped.Count > 0)
        {
            Triangles = [.. Triangles.Where(triangle => !_slipped.Contains(triangle.ValuationYear))];
            StatePages = [.. StatePages.Where(row => !_slipped.Contains(row.Year))];
            Quarters = [.. Quarters.Where(row => !_slipped.Contains(row.Year))];
        }

        IEnumerable<int> sent = company.Rejections.Where(lost => lost.Exhibit == Exhibit.NetIee).Select(lost => lost.Year).OfType<int>();
        RejectedYears = [.. company.Net.Select(row => row.Year).Union(sent).Where(year => !Net.ContainsKey(year))];
    }

    /// <summary>The filings as read.</summary>
    public CompanyFilings Company { get; }

    public Dictionary<int, Statement> Statements { get; }

    public SortedDictionary<int, IeeLine[]> Net { get; }

    public SortedDictionary<int, IeeLine[]> Direct { get; }

    public IReadOnlyList<Triangle> Triangles { get; }

    public IReadOnlyList<StateLine> StatePages { get; }

    public IReadOnlyList<QuarterLine> Quarters { get; }

    public IReadOnlyList<int> RejectedYears { get; }

    public IReadOnlyList<ScaleTest> ScaleTests { get; }

    public IReadOnlyList<Finding> Findings => _findings;

    private static SortedDictionary<int, IeeLine[]> ByYear(IEnumerable<IeeLine> rows, FindingLog log)
    {
        var years = new SortedDictionary<int, IeeLine[]>();
        foreach (var year in rows.Where(row => !row.Line.IsTotal).GroupBy(row => row.Year))
        {
            IeeLine[] lines = [.. year.OrderBy(row => row.Line.Index)];
            years[year.Key] = Array.FindAll(lines, row => !IsSubtotal(row, lines, log));
        }

        return years;
    }

    private static bool IsSubtotal(IeeLine row, IeeLine[] lines, FindingLog log)
    {
        // Two codes may cover the same business, as 16 and D do; then the later one is the subtotal.
        bool Within(IeeLine part, IeeLine whole) =>
            part.Line != whole.Line && whole.Line.Contains(part.Line) && (!part.Line.Contains(whole.Line) || part.Line.Index < whole.Line.Index);
        if (!Array.Exists(lines, part => Within(part, row)))
        {
            return false;
        }

        IeeLine[] parts = Array.FindAll(lines, part => Within(part, row) && !Array.Exists(lines, finer => Within(finer, part)));
        Func<IeeLine, double>[] amounts = [line => line.PremiumsWritten, line => line.PremiumsEarned, line => line.LossesUnpaid, line => line.UnearnedPremiums];
        bool subtotal = Array.TrueForAll(amounts, amount => CrossCheck.Agree(amount(row), parts.Sum(amount), parts.Length + 1));
        string codes = string.Join(", ", parts.Select(part => part.Line));
        string message = subtotal
            ? $"Line {row.Line} is the sum of lines {codes}, so it was not added to them."
            : $"Line {row.Line} contains lines {codes}, but is not their sum. All were counted: remove one side if they are the same business.";
        log.Add(subtotal ? SubtotalRow : OverlappingLines, row.Year, row.Line, message, row.Source);
        return subtotal;
    }

    private bool Lost(Exhibit exhibit, int year, LineCode? line = null) =>
        Company.Rejections.Count > 0 && AnyRejection(exhibit, year, line);

    private bool AnyRejection(Exhibit exhibit, int year, LineCode? line) =>
        Company.Rejections.Any(lost =>
            lost.Exhibit == exhibit && (lost.Year ?? year) == year && (line is null || lost.Line is null || lost.Line.ScheduleP.Overlaps(line)));
}
