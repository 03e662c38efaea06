using Keepscore.Domain;

namespace Keepscore.Ingest.Store;

/// <summary>
/// Keys a Schedule P cell by its accident year and its age. The Prior row has no accident year, so its cells go by
/// calendar year or by column, whichever the file gives.
/// </summary>
internal readonly record struct TriangleCell(int? StatementYear, LineCode Line, int AccidentYear)
{
    /// <summary>The accident year that stands for the Prior row.</summary>
    public const int Prior = 0;

    public const byte PriorByYear = 0;
    public const byte PriorByAge = 1;

    /// <summary>The key of the cell at a calendar year or an age; null if that is before the accident year or too far after it.</summary>
    public RowKey? At(int? year, int? age)
    {
        if (AccidentYear == Prior)
        {
            return year is { } known
                ? new(StatementYear, Line, PriorByYear, known - RowKey.Epoch)
                : new(StatementYear, Line, PriorByAge, age ?? 0);
        }

        int years = age ?? (year - AccidentYear + 1) ?? 0;
        return years is >= 1 and <= Limits.Age ? new(StatementYear, Line, AccidentYear - RowKey.Epoch, years) : null;
    }
}
