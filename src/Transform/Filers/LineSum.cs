using Keepscore.Transform.Books;

namespace Keepscore.Transform.Filers;

/// <summary>Adds companies' IEE rows of one year, line by line.</summary>
internal sealed class LineSum(int year)
{
    private readonly Dictionary<LineCode, BookLine> _lines = [];

    public void Add(IReadOnlyList<BookLine> lines)
    {
        foreach (BookLine line in lines)
        {
            _lines[line.Line] = (_lines.GetValueOrDefault(line.Line) ?? BookLine.Zero(year, line.Line)).Plus(line with { Figures = line.Figures.ZeroBut(IeeColumn.LossesIncurred) });
        }
    }

    public IReadOnlyList<BookLine> ToLines() => [.. _lines.Values.OrderBy(line => line.Line.Index)];
}
