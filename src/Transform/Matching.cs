namespace Keepscore.Transform;

/// <summary>The rows of two exhibits that hold the same business, however finely each is coded.</summary>
/// <param name="Line">The widest code among them.</param>
internal sealed record Match<TLeft, TRight>(LineCode Line, List<TLeft> Left, List<TRight> Right);

internal static class Matching
{
    /// <summary>Gathers the rows whose codes overlap. A side may be empty.</summary>
    public static List<Match<TLeft, TRight>> Lines<TLeft, TRight>(
        IEnumerable<TLeft> left,
        Func<TLeft, LineCode> leftLine,
        IEnumerable<TRight> right,
        Func<TRight, LineCode> rightLine
    )
    {
        var matches = new List<Match<TLeft, TRight>>();
        foreach (TLeft row in left)
        {
            MatchOf(leftLine(row), matches).Left.Add(row);
        }

        foreach (TRight row in right)
        {
            MatchOf(rightLine(row), matches).Right.Add(row);
        }

        return matches;
    }

    private static Match<TLeft, TRight> MatchOf<TLeft, TRight>(LineCode line, List<Match<TLeft, TRight>> matches)
    {
        foreach (var match in matches)
        {
            if (match.Line.Contains(line))
            {
                return match;
            }
        }

        var wider = new Match<TLeft, TRight>(line, [], []);
        for (int i = matches.Count - 1; i >= 0; i--)
        {
            if (line.Overlaps(matches[i].Line))
            {
                wider.Left.InsertRange(0, matches[i].Left);
                wider.Right.InsertRange(0, matches[i].Right);
                matches.RemoveAt(i);
            }
        }

        matches.Add(wider);
        return wider;
    }
}
