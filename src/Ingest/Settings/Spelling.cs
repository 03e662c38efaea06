namespace Keepscore.Ingest.Settings;

/// <summary>Finds the name that a mistyped one was probably meant to be.</summary>
internal static class Spelling
{
    private const double LeastLikeness = 0.4;

    /// <summary>A question to add to a message, or nothing if no name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known) =>
        Nearest(typed, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        HashSet<string> pairs = Pairs(typed);
        double Likeness(string name)
        {
            HashSet<string> others = Pairs(name);
            return 2.0 * others.Count(pairs.Contains) / (pairs.Count + others.Count);
        }

        return known.MaxBy(Likeness) is { } nearest && Likeness(nearest) >= LeastLikeness ? nearest : null;
    }

    // Dice's coefficient on pairs of letters forgives words in another order as well as slips of the finger.
    private static HashSet<string> Pairs(string name)
    {
        string letters = $"_{name.ToLowerInvariant().Replace(' ', '_')}_";
        return [.. Enumerable.Range(0, letters.Length - 1).Select(place => letters.Substring(place, 2))];
    }
}
