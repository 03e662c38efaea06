using Keepscore.Domain;

namespace Keepscore.Ingest.Store;

/// <summary>
/// A row's key within its company and kind, in four bytes that sort as the key does: year, line, and two more whose
/// meaning depends on the kind (the basis, a state's letters, the quarter, or a <see cref="TriangleCell"/>).
/// </summary>
internal readonly record struct RowKey(uint Bits)
{
    public const int Epoch = 1900;
    public const byte NoLine = byte.MaxValue;

    private const uint YearBits = 0xFF00_0000;
    private const uint LineBits = 0x00FF_0000;
    private const uint SubtotalBit = 0x80;

    public RowKey(int? year, LineCode? line, int first = 0, int second = 0)
        : this((uint)((((year ?? Epoch) - Epoch) << 24) | ((line?.Index ?? NoLine) << 16) | (first << 8) | second)) { }

    public int? Year => Bits >> 24 == 0 ? null : Epoch + (int)(Bits >> 24);

    public byte LineIndex => (byte)(Bits >> 16);

    public LineCode Line => LineCode.All[LineIndex];

    public byte First => (byte)(Bits >> 8);

    public byte Second => (byte)Bits;

    /// <summary>The year and the line alone, which all cells of one triangle share.</summary>
    public uint YearAndLine => Bits >> 16;

    /// <summary>Whether an exhibit's row is labelled as the sum of others. No exhibit's key needs this bit for anything else.</summary>
    public bool IsSubtotal => (Bits & SubtotalBit) != 0;

    public RowKey AsSubtotal() => new(Bits | SubtotalBit);

    public RowKey Unmarked() => new(Bits & ~SubtotalBit);

    /// <summary>The key without its line and its mark, which the rows of one page share.</summary>
    public uint Page => Bits & ~(LineBits | SubtotalBit);

    /// <summary>This key with another's line, and with its year too if this has none.</summary>
    public RowKey CompletedBy(RowKey other) =>
        new((Bits & ~LineBits) | (other.Bits & ((Bits & YearBits) == 0 ? YearBits | LineBits : LineBits)));
}
