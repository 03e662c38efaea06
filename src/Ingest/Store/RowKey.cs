using Keepscore.Domain;

namespace Keepscore.Ingest.Parsing;

/// <summary>
/// A row's key within its company and kind, in four bytes that sort as the key does: year, line, and two more whose
/// meaning depends on the kind (the basis, a state's letters, the quarter, or a <see cref="TriangleCell"/>).
/// </summary>
internal readonly record struct RowKey(uint Bits)
{
    public const int Epoch = 1900;
    public const byte NoLine = byte.MaxValue;

    public RowKey(int? year, LineCode? line, int first = 0, int second = 0)
        : this((uint)((((year ?? Epoch) - Epoch) << 24) | ((line?.Index ?? NoLine) << 16) | (first << 8) | second))
    {
    }

    public int? Year => Bits >> 24 == 0 ? null : Epoch + (int)(Bits >> 24);

    public byte LineIndex => (byte)(Bits >> 16);

    public LineCode Line => LineCode.All[LineIndex];

    public byte First => (byte)(Bits >> 8);

    public byte Second => (byte)Bits;

    /// <summary>The year and the line alone, which all cells of one triangle share.</summary>
    public uint YearAndLine => Bits >> 16;
}

/// <summary>
/// Keys a Schedule P cell by its accident year and its age. The Prior row has no accident year, so its cells go by
/// calendar year or by column, whichever the file gives.
/// </summary>
internal readonly record struct TriangleCell(int? StatementYear, LineCode Line, int AccidentYear)
{
    public const byte PriorByYear = 0, PriorByAge = 1;

    /// <summary>The key of the cell at a calendar year or an age; null if that is before the accident year or too far after it.</summary>
    public RowKey? At(int? year, int? age)
    {
        if (AccidentYear == RowKeys.Prior)
        {
            return year is { } known ? new(StatementYear, Line, PriorByYear, known - RowKey.Epoch) : new(StatementYear, Line, PriorByAge, age ?? 0);
        }

        return (age ?? (year - AccidentYear + 1)) is >= 1 and <= Limits.Age and var years ? new(StatementYear, Line, AccidentYear - RowKey.Epoch, years) : null;
    }
}
