using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Knows the rows of averages and selections that an actuary puts below a wide triangle, whatever their labels.</summary>
internal sealed class SummaryRows(TableContext table, RowKeys keys)
{
    // No development factor or share is this large.
    private const double LargestRatio = 100;

    private bool _followsSummary;

    public void SeeAccidentYear() => _followsSummary = false;

    /// <summary>Below the averages, a row of factors that is labelled "Prior" is the last review's selection.</summary>
    public bool IsPriorSelection(int accidentYear) =>
        _followsSummary && accidentYear == TriangleCell.Prior && HoldsRatios();

    /// <summary>What the current row, which could not be read, is; null if it is no such row. One that may hold amounts gets a warning.</summary>
    public string? TryTake()
    {
        if (table.Layout.Shape != Shape.AgesAcross)
        {
            return null;
        }

        if (keys.AccidentYear is null && table.Sheet.Texts().Any(AccidentYears.IsClosingRow))
        {
            return "the totals and liabilities that close a 10-K's table";
        }

        if (Label() is not { } label)
        {
            return null;
        }

        bool isPlainlySummary = AccidentYears.IsSummary(label) || HoldsRatios();
        if (
            keys.AccidentYear is { } year
                ? !IsPriorSelection(year)
                : !isPlainlySummary && label.Count(char.IsAsciiDigit) > 2
        )
        {
            return null;
        }

        if (!isPlainlySummary)
        {
            table.Contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(table.Sheet.Name, table.Sheet.Row),
                $"the row labelled {Messages.Quote(label)} was passed over, as it names no accident year. If it is one, label it with its year."
            );
        }

        _followsSummary = true;
        return "rows that total or average other rows";
    }

    /// <summary>The words in the column of accident years, or else in a cell before it where no key belongs.</summary>
    private string? Label()
    {
        int column = table.Layout[Key.AccidentYear];
        string own = table.Sheet.Text(column);
        if (own.Length > 0)
        {
            return own.Count(char.IsLetter) > 1 && own[0] != '#' && !CellText.IsNotAvailable(own) ? own : null;
        }

        int[] named =
        [
            table.Layout[Key.CompanyName],
            table.Layout[Key.Figure],
            keys.Line is null ? -1 : table.Layout[Key.Line],
        ];
        return Enumerable
            .Range(0, column)
            .Except(named)
            .Select(table.Sheet.Text)
            .FirstOrDefault(text => text.Count(char.IsLetter) > 2 && (AccidentYears.IsSummary(text) || HoldsRatios()));
    }

    private bool HoldsRatios()
    {
        WrittenNumber[] numbers =
        [
            .. table
                .Layout.Columns.Where(column => column.Across is not null)
                .Select(column => WrittenNumber.Parse(table.Sheet[column.Index]))
                .Where(number => number.Form == NumberForm.Number),
        ];
        return numbers.All(number => number.IsPercent || Math.Abs(number.AsRatio) < LargestRatio)
            && (numbers.Length == 0 || numbers.Any(number => number.IsPercent || !double.IsInteger(number.AsRatio)));
    }
}
