using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Filers;

/// <summary>
/// The usable filings of a company, or of a group or the industry, which is one more filer made by adding its members'.
/// Every list is in the order of its key, year first, and none holds a total row.
/// </summary>
internal sealed record Filer(Entity Entity)
{
    /// <summary>A company's usable statements by year, with or without an IEE. A sum of companies has none.</summary>
    public IReadOnlyDictionary<int, Statement> Statements { get; init; } = new Dictionary<int, Statement>();

    public IReadOnlyList<AccountsHistory> Years { get; init; } = [];

    public IReadOnlyList<DirectYear> Direct { get; init; } = [];

    public IReadOnlyList<LossExperience> Experience { get; init; } = [];

    /// <summary>The same triangles, with the reported and booked losses that an estimate of losses needs.</summary>
    public IReadOnlyList<LossHistory> Losses { get; init; } = [];

    /// <summary>The industry alone has these.</summary>
    public IReadOnlyList<TypicalLosses> Typical { get; init; } = [];

    public IReadOnlyList<StateLine> StatePages { get; init; } = [];

    public IReadOnlyList<QuarterLine> Quarters { get; init; } = [];

    /// <summary>The exhibits that a company sent, and that could not be used in whole or in part.</summary>
    public IReadOnlyList<(Exhibit Exhibit, int Year)> Lost { get; init; } = [];

    /// <summary>What was found in making the filer.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}
