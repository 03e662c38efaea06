namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>A made-up company, and what it files.</summary>
internal sealed record Insurer(params Book[] Books)
{
    public int FirstFiledYear { get; init; } = Months.FirstFiledYear;

    /// <summary>The accident years that its Schedule P shows one by one. With none, it has no Schedule P.</summary>
    public int TriangleYears { get; init; } = 10;

    /// <summary>The number of its group in a year, if it has one.</summary>
    public Func<int, int?> GroupIn { get; init; } = _ => null;

    /// <summary>The payout that its actuary selects for a year, if any.</summary>
    public Func<int, Timing?> SelectedPayoutIn { get; init; } = _ => null;

    public IEnumerable<int> FiledYears => Months.Years(FirstFiledYear, Months.LastYear);
}
