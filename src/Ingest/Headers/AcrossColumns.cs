using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Headers;

/// <summary>Finds the columns of a wide table, which are headed by ages or calendar years.</summary>
internal static class AcrossColumns
{
    public static AmountColumn[] Among(int[] indexes, IReadOnlyList<Caption[]> header, Schema schema, Captions captions)
    {
        AmountColumn[] across =
        [
            .. indexes.Select(index => Of(index, header[index], schema, captions)).OfType<AmountColumn>(),
        ];

        // Beside the calendar years, the blank has columns 11 and 12 for development or claim counts.
        AmountColumn[] years = Array.FindAll(across, column => column.Across >= Dates.FirstYear);
        return years.Length > 0 ? years : across;
    }

    private static AmountColumn? Of(int index, Caption[] column, Schema schema, Captions captions)
    {
        foreach (
            Caption caption in column
                .Where(caption => !caption.IsPercent)
                .OrderBy(caption => caption.Across?.Number < Dates.FirstYear)
        )
        {
            if (caption.Across is not var (number, prefix))
            {
                continue;
            }

            int? amount = captions.AmountNamed(schema, prefix);
            if (prefix.Length == 0 || amount is not null)
            {
                return new(index, amount, null, number);
            }
        }

        return null;
    }
}
