using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>
/// The McClenahan dates of a filer's lines, in each state and in all of them, as the years go by. Each year's history is
/// that of its own members.
/// </summary>
internal sealed class StateHistories(Filer filer)
{
    private readonly Dictionary<LineCode, LineHistories> _lines = [];
    private StateLine[]? _rows;
    private int _rowsAdded;
    private int _year;

    /// <summary>Brings the histories up to a year that has state pages. Years must come in order.</summary>
    public void MoveTo(int year)
    {
        _year = year;
        StateLine[] rows = filer.StatePagesOfMembersIn(year);
        if (!ReferenceEquals(rows, _rows))
        {
            _lines.Clear();
            _rows = rows;
            _rowsAdded = 0;
        }

        while (_rowsAdded < rows.Length && rows[_rowsAdded].Year <= year)
        {
            StateLine row = rows[_rowsAdded];
            LineHistories line = _lines.GetOrAdd(row.Line, _ => new(new(), []));
            line.AllStates.Add(row);
            line.ByState.GetOrAdd(row.State, _ => new()).Add(row);
            _rowsAdded++;
        }
    }

    /// <summary>The year's date of a line over all states, if it has one.</summary>
    public double? Date(LineCode line, double reportDelay) =>
        _lines.GetValueOrDefault(line)?.AllStates.Date(_year, reportDelay);

    /// <summary>The year's date of a row's line and state, if it has one.</summary>
    public double? Date(StateLine row, double reportDelay) =>
        _lines.GetValueOrDefault(row.Line)?.ByState.GetValueOrDefault(row.State)?.Date(_year, reportDelay);

    private sealed record LineHistories(StateHistory AllStates, Dictionary<string, StateHistory> ByState);
}
