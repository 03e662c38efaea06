namespace Keepscore.Domain;

/// <summary>
/// A coding of lines that holds in every year and for every company. It joins the lines that some blank has shown on
/// one row, together with the Schedule P letters that stand for their business.
/// </summary>
internal static class ComparableLines
{
    private static readonly (string Code, string Letters)[] Joined =
    [
        ("2", ""),
        ("5", "E"),
        ("9", ""),
        ("11", "F1 F2 F1+F2"),
        ("13", ""),
        ("15", ""),
        ("16", "D"),
        ("17", "H1 H2 H1+H2"),
        ("18", "R1 R2 R1+R2"),
        ("19.1-19.2", "B"),
        ("19.3-19.4", "C"),
        ("19", "B+C"),
        ("21", "J"),
        ("29", "M"),
        ("30", "T"),
        ("31-33", "N O P N+O+P"),
    ];

    /// <summary>The first of the joined lines that takes this one in, or else the line itself.</summary>
    public static LineCode Of(LineCode line)
    {
        foreach (var (code, letters) in Joined)
        {
            var joined = LineCode.Of(code);
            if (line.IsScheduleP ? letters.Split(' ').Contains(line.Code) : joined.Contains(line))
            {
                return joined;
            }
        }

        return line;
    }
}
