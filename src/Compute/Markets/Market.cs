namespace Keepscore.Compute.Markets;

/// <summary>The direct business of one line, or of all, in one state and year.</summary>
/// <param name="Companies">Null where some company's written premium is not given.</param>
/// <param name="Groups">The groups, and the companies that are in none. Null likewise.</param>
/// <param name="Codes">The codes under which its business was filed. Most markets have just their own.</param>
internal sealed record Market(
    int Year,
    LineCode Line,
    string State,
    LineCode[] Codes,
    League? Companies,
    League? Groups
)
{
    /// <summary>Whether a writer may have several rows in it.</summary>
    public bool JoinsCodes { get; } = Codes.Length > 1 && !Line.IsTotal;
}

/// <summary>An entity's place in the market that one of its state rows belongs to.</summary>
internal readonly record struct MarketPlace(double? Share, int? Rank);
