namespace Keepscore.Domain;

/// <summary>
/// A line of business: an NAIC code, a Schedule P letter, several letters joined by '+', or the total.
/// There is one instance of each, so lines compare by reference; they sort in the order of the blanks.
/// </summary>
internal sealed class LineCode
{
    private static readonly Dictionary<string, LineCode> ByCode = [];
    private static readonly List<LineCode> Known = [];

    // The set of finest lines that this code covers, one flag for each entry of LineCatalog.Finest.
    private readonly ulong _covers;

    static LineCode()
    {
        var finest = LineCatalog.Finest;
        ulong Covering(Func<(string Code, string Name, string ScheduleP), bool> test)
        {
            ulong covers = 0;
            for (int i = 0; i < finest.Length; i++)
            {
                covers |= test(finest[i]) ? 1UL << i : 0;
            }

            return covers;
        }

        for (int i = 0; i < finest.Length; i++)
        {
            foreach (var (code, name, parts) in LineCatalog.Coarser)
            {
                string[] codes = parts.Split(' ');
                if (codes[0] == finest[i].Code)
                {
                    Add(code, name, Covering(line => codes.Contains(line.Code)));
                }
            }

            Add(finest[i].Code, finest[i].Name, 1UL << i);
        }

        LineCode[] ieeLines = [.. Known];
        var letters = new List<LineCode>();
        foreach (var (code, name) in LineCatalog.ScheduleP)
        {
            LineCode letter = Add(code, name, Covering(line => line.ScheduleP == code));
            letter.Letters = [letter];
            letters.Add(letter);
        }

        foreach (LineCode line in ieeLines)
        {
            List<LineCode> spanned = letters.FindAll(line.Overlaps);
            string code = string.Join('+', spanned);
            line.ScheduleP = Find(code)
                ?? Add(code, line.Name, Covering(part => spanned.Exists(letter => letter.Code == part.ScheduleP)));
            line.Letters = spanned;
            line.ScheduleP.Letters = spanned;
        }

        Total = Add("TOTAL", "All lines", Covering(_ => true));
        foreach (LineCode line in Known)
        {
            line.Comparable = ComparableLines.Of(line);
        }
    }

    private LineCode(string code, string name, ulong covers)
    {
        Code = code;
        Name = name;
        _covers = covers;
        Index = Known.Count;
        ScheduleP = this;
        Comparable = this;
    }

    public static LineCode Total { get; }

    /// <summary>Every line, in the order of <see cref="Index"/>.</summary>
    public static IReadOnlyList<LineCode> All => Known;

    public string Code { get; }

    public string Name { get; }

    /// <summary>
    /// The line's place in <see cref="All"/>. It may change between versions, so store the code instead.
    /// </summary>
    public int Index { get; }

    /// <summary>The Schedule P line whose pattern this line takes: a letter, or joined letters such as B+C.</summary>
    public LineCode ScheduleP { get; private set; }

    /// <summary>The line under which this one's business compares across years and companies, such as 21 for 21.1.</summary>
    public LineCode Comparable { get; private set; }

    /// <summary>The single Schedule P letters that this line spans; none for the total.</summary>
    public IReadOnlyList<LineCode> Letters { get; private set; } = [];

    public bool IsTotal => this == Total;

    public bool IsScheduleP => ScheduleP == this && !IsTotal;

    /// <summary>The line with exactly this code, or null.</summary>
    public static LineCode? Find(string code) => ByCode.GetValueOrDefault(code);

    /// <summary>The line with exactly this code, which must exist.</summary>
    public static LineCode Of(string code) =>
        Find(code) ?? throw new ArgumentException($"'{code}' is not a line code.", nameof(code));

    /// <summary>The NAIC code that covers exactly these lines, such as 19.1-19.2, or null.</summary>
    public static LineCode? Joining(IEnumerable<LineCode> lines)
    {
        ulong covers = lines.Aggregate(0UL, (all, line) => all | line._covers);
        return Known.Find(line => line._covers == covers && !line.IsScheduleP);
    }

    /// <summary>Whether any two different codes among the rows cover some of the same business.</summary>
    public static bool AnyOverlap<T>(T[] rows, Func<T, LineCode> lineOf)
    {
        Span<bool> seen = stackalloc bool[Known.Count];
        ulong covered = 0;
        foreach (T row in rows)
        {
            LineCode line = lineOf(row);
            if (!seen[line.Index] && (covered & line._covers) != 0)
            {
                return true;
            }

            seen[line.Index] = true;
            covered |= line._covers;
        }

        return false;
    }

    /// <summary>Whether all of the other line's business belongs to this one.</summary>
    public bool Contains(LineCode other) => (_covers & other._covers) == other._covers;

    public bool Overlaps(LineCode other) => (_covers & other._covers) != 0;

    public override int GetHashCode() => Index;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override string ToString() => Code;

    private static LineCode Add(string code, string name, ulong covers)
    {
        var line = new LineCode(code, name, covers);
        Known.Add(line);
        ByCode.Add(code, line);
        return line;
    }
}
