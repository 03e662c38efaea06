namespace Keepscore.Domain;

/// <summary>
/// Everything that one company filed, in dollars, with each key once. Every list is in the order of its key,
/// year first, whatever the order of the input.
/// </summary>
internal sealed record CompanyFilings(string Code)
{
    public string? Name { get; init; }

    /// <summary>Whether the code already stands for a group of insurers, as many in the CAS database do.</summary>
    public bool FilesAsGroup { get; init; }

    public IReadOnlyList<Statement> Statements { get; init; } = [];

    /// <summary>IEE Part II. A filed total row is among them, as <see cref="LineCode.Total"/>.</summary>
    public IReadOnlyList<IeeLine> Net { get; init; } = [];

    /// <summary>IEE Part III, with its filed total row likewise.</summary>
    public IReadOnlyList<IeeLine> Direct { get; init; } = [];

    /// <summary>By valuation year, then line.</summary>
    public IReadOnlyList<Triangle> Triangles { get; init; } = [];

    /// <summary>
    /// By year, line, then state. A page's filed total row is among them; the all-states page is not.
    /// </summary>
    public IReadOnlyList<StateLine> StatePages { get; init; } = [];

    /// <summary>By year, quarter, then line.</summary>
    public IReadOnlyList<QuarterLine> Quarters { get; init; } = [];

    /// <summary>
    /// The exhibits that lost a row. What is left of them may be in the lists above, and must not be used.
    /// </summary>
    public IReadOnlyList<Rejection> Rejections { get; init; } = [];

    /// <summary>The triangles, by valuation year and line, whose numbers do not behave as what they were read as.</summary>
    public IReadOnlyList<(int Year, LineCode Line)> SuspectTriangles { get; init; } = [];

    /// <summary>Those of the suspect triangles in which only the incurred losses or the unit are in doubt.</summary>
    public IReadOnlyList<(int Year, LineCode Line)> SoundPayments { get; init; } = [];

    /// <summary>Whether the user set the unit of all its tables, so that size alone casts no doubt on them.</summary>
    public bool HasSetUnits { get; init; }

    /// <summary>What was found when the company's rows were put together, such as conflicting duplicates.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}

internal sealed record QuarterLine(int Year, int Quarter, LineCode Line, double PremiumsEarned, double LossesIncurred);

internal enum Exhibit
{
    Statement,
    NetIee,
    DirectIee,
    ScheduleP,
    StatePage,
    Quarterly,
}

/// <summary>
/// An exhibit that lost a row. The year (for Schedule P, the valuation year) or the line is null
/// where it could not be read, and then any may be the one affected.
/// </summary>
internal sealed record Rejection(Exhibit Exhibit, int? Year, LineCode? Line);
