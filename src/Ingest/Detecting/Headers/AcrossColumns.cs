using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>Finds the columns of a wide triangle or pattern, which are headed by ages or calendar years.</summary>
internal static class AcrossColumns
{
    private static readonly string[] RowKeys =
    [
        Names.Of(Key.CompanyCode),
        Names.Of(Key.Line),
        Names.Of(Key.AccidentYear),
    ];

    /// <param name="known">The columns that have a caption. One that has an age below it bears the heading of all the ages.</param>
    public static AmountColumn[] In(Header header, Schema schema, List<ColumnReading> known)
    {
        // Under the captions of keys, numbers count the columns.
        bool isNumbered = known.Exists(reading =>
            RowKeys.Contains(reading.Meaning!.Column) && HasNumber(reading.Column)
        );
        bool MayBeAcross(HeaderColumn column) =>
            known.Find(reading => reading.Column == column) is not { } reading
            || (!isNumbered && reading.Meaning!.Column != Captions.Ignore && HasNumber(column));
        AmountColumn[] across =
        [
            .. header
                .Columns.Where(MayBeAcross)
                .Select(column => Of(column, schema, header.Captions))
                .OfType<AmountColumn>(),
        ];

        // Beside the calendar years, the blank has columns 11 and 12 for development or claim counts.
        AmountColumn[] years = Array.FindAll(across, column => column.Across >= Dates.FirstYear);
        across = years.Length > 0 ? years : across;
        bool hasBlocks = across.DistinctBy(column => (column.Amount, column.Across)).Count() < across.Length;
        return hasBlocks ? SideBySide(across, header, schema) : across;
    }

    /// <summary>The words over a column, or else those that reach over it from the left.</summary>
    public static string HeadingOf(HeaderColumn column)
    {
        string[] own = Array.FindAll(column.Cells, cell => cell.Any(char.IsLetter) && new Caption(cell).Across is null);
        return string.Join(' ', own.Length > 0 ? own : column.Spanning);
    }

    private static bool HasNumber(HeaderColumn column) => column.Cells.Any(cell => new Caption(cell).Across is (_, ""));

    /// <summary>Where the ages come twice, each block's heading says what it holds. Blocks of anything else are not read.</summary>
    private static AmountColumn[] SideBySide(AmountColumn[] across, Header header, Schema schema)
    {
        AmountColumn[] named =
        [
            .. across
                .Select(column =>
                    column with
                    {
                        Amount = column.Amount ?? schema.AmountUnder(HeadingOf(header.Columns[column.Index])),
                    }
                )
                .Where(column => column.Amount is not null),
        ];
        return named.Length > 1 ? named : across;
    }

    private static AmountColumn? Of(HeaderColumn column, Schema schema, Captions captions)
    {
        if (!column.Whole.Text.Any(char.IsDigit))
        {
            return null;
        }

        IEnumerable<Caption> cells = column.Cells is [_]
            ? [column.Whole]
            : column.Cells.Reverse().Select(cell => new Caption(cell));
        foreach (
            Caption cell in cells
                .Where(_ => !column.Whole.IsPercent)
                .OrderBy(cell => cell.Across?.Number < Dates.FirstYear)
        )
        {
            if (cell.Across is not var (number, prefix))
            {
                continue;
            }

            int? amount = captions.AmountNamed(schema, prefix);
            if (prefix.Length == 0 || amount is not null)
            {
                return new(column.Index, amount, null, number);
            }
        }

        return null;
    }
}
