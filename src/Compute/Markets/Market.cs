namespace Keepscore.Compute.Markets;

/// <summary>The direct business of one line, or of all, in one state and year.</summary>
/// <param name="Companies">Null where some company's written premium is not given.</param>
/// <param name="Groups">The groups, and the companies that are in none. Null likewise.</param>
/// <param name="Codes">The codes under which its business was filed. Most markets have just their own.</param>
internal sealed record Market(
    int Year,
    LineCode Line,
    string State,
    IReadOnlyList<LineCode> Codes,
    League? Companies,
    League? Groups
);

/// <summary>An entity's place in the market that one of its state rows belongs to.</summary>
internal readonly record struct MarketPlace(double? PremiumsWritten, double? Share, int? Rank);

/// <summary>A year, line and state, packed into a number because every state row is looked up by it.</summary>
internal readonly record struct MarketKey(long Bits)
{
    public MarketKey(int year, LineCode line, string state)
        : this((((((year * 1024L) + line.Index) * 128) + state[0]) * 128) + state[1]) { }
}
