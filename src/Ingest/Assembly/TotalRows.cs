using Keepscore.Domain;

namespace Keepscore.Ingest.Assembly;

/// <summary>Earlier blanks numbered their total row 32 or 34, which are lines of business today. The figures tell which is meant.</summary>
internal static class TotalRows
{
    // From this year on, a lone line and its twin are taken for two lines.
    private const int FirstYearOfLine35 = 2010;

    private static readonly LineCode Line32 = LineCode.Of("32");
    private static readonly LineCode Line34 = LineCode.Of("34");

    public static void Recognize(List<IeeLine> lines, CompanyReport report) =>
        Recognize(
            lines,
            line => line.Line,
            line => new Row<IeeColumn>(line.Year, "", line.Figures, line.Source),
            line => line with { Line = LineCode.Total },
            report
        );

    public static void Recognize(List<StateLine> lines, CompanyReport report) =>
        Recognize(
            lines,
            line => line.Line,
            line => new Row<StateColumn>(line.Year, line.State, line.Figures, line.Source),
            line => line with { Line = LineCode.Total },
            report
        );

    private static void Recognize<T, TColumn>(
        List<T> lines,
        Func<T, LineCode> lineOf,
        Func<T, Row<TColumn>> rowOf,
        Func<T, T> asTotal,
        CompanyReport report
    )
        where TColumn : struct, Enum
    {
        if (!lines.Exists(line => lineOf(line) == Line32 || lineOf(line) == Line34))
        {
            return;
        }

        bool found = false;
        var pages = Enumerable
            .Range(0, lines.Count)
            .GroupBy(index => (rowOf(lines[index]).Year, rowOf(lines[index]).State));
        foreach (var page in pages)
        {
            int last = page.Last();
            int others = page.Count() - 1;
            LineCode line = lineOf(lines[last]);
            Row<TColumn> row = rowOf(lines[last]);
            Figures<TColumn>[] parts =
                line == Line32 || line == Line34
                    ? [.. page.Take(others).Select(index => rowOf(lines[index]).Figures)]
                    : [];
            if (!IsSum(row.Figures, parts))
            {
                continue;
            }

            bool isTwin = parts.Count(part => Enum.GetValues<TColumn>().Any(column => part.OrZero(column) != 0)) == 1;
            if (isTwin && row.Year >= FirstYearOfLine35)
            {
                report.Add(
                    InputFindings.DoubtfulReading,
                    row.Source,
                    row.Year,
                    line,
                    $"line {line} equals the only other line, and was read as a line of its own. If it is the total, number it 35."
                );
                continue;
            }

            if (!found)
            {
                report.Add(
                    InputFindings.InferredReading,
                    row.Source,
                    row.Year,
                    line,
                    $"line {line} is the sum of the other lines, here and perhaps in other years, and was read as their total."
                );
            }

            lines[last] = asTotal(lines[last]);
            found = true;
        }

        if (found)
        {
            T[] sorted =
            [
                .. lines
                    .OrderBy(line => rowOf(line).Year)
                    .ThenBy(line => lineOf(line).Index)
                    .ThenBy(line => rowOf(line).State, StringComparer.Ordinal),
            ];
            lines.Clear();
            lines.AddRange(sorted);
        }
    }

    /// <summary>Most columns decide, so that a total with one mistyped figure is still not added to its own lines.</summary>
    private static bool IsSum<TColumn>(Figures<TColumn> total, Figures<TColumn>[] parts)
        where TColumn : struct, Enum
    {
        int margin = 0;
        foreach (TColumn column in parts.Length == 0 ? [] : Enum.GetValues<TColumn>())
        {
            double sum = parts.Sum(part => part.OrZero(column));
            double filed = total.OrZero(column);
            double rounding = Math.Min(500 * (parts.Length + 1), 0.02 * Math.Abs(sum));
            if (sum != 0 || filed != 0)
            {
                margin += Math.Abs(sum - filed) <= rounding ? 1 : -1;
            }
        }

        return margin > 0;
    }

    private readonly record struct Row<TColumn>(int Year, string State, Figures<TColumn> Figures, SourceRow Source)
        where TColumn : struct, Enum;
}
