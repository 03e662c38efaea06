namespace Keepscore.Transform.Accounts;

/// <summary>One line's accounts of a year and of the years before it.</summary>
internal sealed class LineHistory
{
    private readonly AccountsHistory _history;
    private readonly int _place;

    private LineHistory(AccountsHistory history, int place)
    {
        _history = history;
        _place = place;
    }

    public LineCode Line => Closing.Line;

    public int Year => _history.Year;

    /// <summary>How many years there are, this one among them.</summary>
    public int YearCount => _history.Years.Length;

    public LineAccounts Closing => YearsBack(0)!;

    public LineAccounts? Opening => YearsBack(1);

    /// <summary>Each line of the year, in the order of the blank.</summary>
    public static LineHistory[] Of(AccountsHistory history)
    {
        var lines = new LineHistory[history.Closing.Lines.Length];
        for (int place = 0; place < lines.Length; place++)
        {
            lines[place] = new(history, place);
        }

        return lines;
    }

    /// <summary>The year's lines with an NAIC code that take the pattern of a Schedule P line.</summary>
    public static List<LineHistory> Within(AccountsHistory history, LineCode letter)
    {
        List<LineHistory> lines = [];
        for (int place = 0; place < history.Closing.Lines.Length; place++)
        {
            LineCode line = history.Closing.Lines[place].Line;
            if (line.ScheduleP == letter && line != letter)
            {
                lines.Add(new(history, place));
            }
        }

        return lines;
    }

    /// <summary>The line's row some years back, or null before the history begins.</summary>
    public LineAccounts? YearsBack(int years) => _history.Line(_place, years);
}
