namespace Keepscore.Ingest.Cells;

/// <summary>Remembers what each distinct cell of a key column means, so that its text is parsed once and not once a row.</summary>
internal sealed class CellCache<T>
{
    private const int Capacity = 100_000;
    private const int LongestKey = 100;
    private const int SlotBits = 7;

    private readonly Func<string, T> _parse;
    private readonly Dictionary<byte[], T>.AlternateLookup<ReadOnlySpan<byte>> _known;

    // Most keys are short codes. Their bytes fit in one number, which is much quicker to hash and compare.
    private readonly (ulong Bytes, T Value)[] _short = new (ulong, T)[1 << SlotBits];
    private readonly byte[] _last = new byte[LongestKey];
    private int _lastLength = -1;
    private T _lastValue = default!;

    public CellCache(Func<string, T> parse)
    {
        _parse = parse;
        _known = new Dictionary<byte[], T>(BytesComparer.Instance).GetAlternateLookup<ReadOnlySpan<byte>>();
    }

    public T this[ReadOnlySpan<byte> cell]
    {
        get
        {
            if (cell.Length >= sizeof(ulong))
            {
                return cell.Length == _lastLength && cell.SequenceEqual(_last.AsSpan(0, _lastLength))
                    ? _lastValue
                    : Find(cell);
            }

            // The leading 1 tells cells of different lengths apart, and all of them from an unused slot.
            ulong bytes = 1;
            foreach (byte letter in cell)
            {
                bytes = (bytes << 8) | letter;
            }

            // Fibonacci hashing.
            ref var slot = ref _short[(bytes * 0x9E37_79B9_7F4A_7C15) >> (64 - SlotBits)];
            if (slot.Bytes != bytes)
            {
                slot = (bytes, Find(cell));
            }

            return slot.Value;
        }
    }

    private T Find(ReadOnlySpan<byte> cell)
    {
        if (cell.Length > LongestKey)
        {
            return _parse(CellText.OfKey(cell));
        }

        if (!_known.TryGetValue(cell, out T? value))
        {
            value = _parse(CellText.OfKey(cell));
            if (_known.Dictionary.Count < Capacity)
            {
                _known[cell] = value;
            }
        }

        cell.CopyTo(_last);
        _lastLength = cell.Length;
        _lastValue = value;
        return value;
    }
}

internal sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
{
    public static BytesComparer Instance { get; } = new();

    public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

    public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<byte> alternate)
    {
        var hash = default(HashCode);
        hash.AddBytes(alternate);
        return hash.ToHashCode();
    }

    public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
}
