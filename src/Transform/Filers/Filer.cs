using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Filers;

/// <summary>
/// The usable filings of a company, or of a group or the industry, which is one more filer made by adding its members'.
/// Every list is in the order of its key, year first, and none holds a total row.
/// </summary>
internal sealed record Filer(Entity Entity)
{
    /// <summary>A company's usable statements by year, with or without an IEE. A sum of companies has none.</summary>
    public IReadOnlyDictionary<int, Statement> Statements { get; init; } = new Dictionary<int, Statement>();

    /// <summary>A company's usable triangles, cell by cell. A sum of companies has none.</summary>
    public Triangle[] Triangles { get; init; } = [];

    /// <summary>Those of a company's triangles that were probably misread.</summary>
    public IReadOnlyList<(int Year, LineCode Line)> SuspectTriangles { get; init; } = [];

    /// <summary>The paid losses of the suspect triangles in which those are not in doubt.</summary>
    public LossExperience[] SoundPayments { get; init; } = [];

    public AccountsHistory[] Years { get; init; } = [];

    public DirectYear[] Direct { get; init; } = [];

    public LossExperience[] Experience { get; init; } = [];

    /// <summary>The industry alone has these.</summary>
    public TypicalLosses[] Typical { get; init; } = [];

    public StateLine[] StatePages { get; init; } = [];

    public QuarterLine[] Quarters { get; init; } = [];

    /// <summary>The exhibits that a company sent, and that could not be used in whole or in part.</summary>
    public IReadOnlyList<(Exhibit Exhibit, int Year)> Lost { get; init; } = [];

    /// <summary>What was found in making the filer.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Null for a company, whose own filings are its history.</summary>
    public MemberHistories? MemberHistories { get; init; }

    /// <summary>Whether a triangle that holds some of the line's business is suspect.</summary>
    public bool HasSuspectTriangle(int year, LineCode line) =>
        SuspectTriangles.Count > 0
        && SuspectTriangles.Any(suspect => suspect.Year == year && suspect.Line.Overlaps(line));

    /// <summary>The accounts of a year, with the same companies' earlier years; null without an IEE.</summary>
    public AccountsHistory? HistoryOf(int year)
    {
        for (int i = 0; i < Years.Length; i++)
        {
            if (Years[i].Year == year)
            {
                return Years[i];
            }
        }

        return null;
    }

    /// <summary>The state pages, in all years, of the companies that made up the filer in one.</summary>
    public StateLine[] StatePagesOfMembersIn(int year) =>
        MemberHistories?.StatePages.GetValueOrDefault(year) ?? StatePages;

    /// <summary>The quarters, in all years, of the companies that made up the filer in one.</summary>
    public QuarterLine[] QuartersOfMembersIn(int year) => MemberHistories?.Quarters.GetValueOrDefault(year) ?? Quarters;

    /// <summary>
    /// The accounts, Schedule P and quarters of a year and of the year before, both of this year's companies and under this year's
    /// line codes. It is this filer itself where neither has changed.
    /// </summary>
    public Filer AsConstitutedIn(int year)
    {
        if (HistoryOf(year) is not { } history)
        {
            return this;
        }

        bool isRecoded =
            history.Opening is { } opening
            && !Recoding.SameCodes(opening.Lines, HistoryOf(year - 1)?.Closing.Lines ?? []);
        if (MemberHistories is null && !isRecoded)
        {
            return this;
        }

        // A company's new line borrows the pattern of its second year.
        AccountsHistory?[] years = [history.YearBefore, history, MemberHistories is null ? HistoryOf(year + 1) : null];
        return new(Entity)
        {
            Years = [.. years.OfType<AccountsHistory>()],
            Experience = MemberHistories?.Triangles[year] ?? Experience,
            Quarters = QuartersOfMembersIn(year),
        };
    }
}

/// <summary>
/// For each year of a group or the industry, the filings of that year's members, whoever owned them before. A year that
/// is absent has the filer's own.
/// </summary>
/// <param name="Triangles">At both ends of the year, of the members that its accounts are built from.</param>
internal sealed record MemberHistories(
    IReadOnlyDictionary<int, LossExperience[]> Triangles,
    IReadOnlyDictionary<int, StateLine[]> StatePages,
    IReadOnlyDictionary<int, QuarterLine[]> Quarters
);
