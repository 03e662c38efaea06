namespace Keepscore.Ingest.Cells;

/// <summary>Remembers what each distinct cell of a key column means, so that its text is parsed once and not once a row.</summary>
internal sealed class CellCache<T>
{
    private const int Capacity = 100_000;
    private const int LongestKey = 100;

    private readonly Func<string, T> _parse;
    private readonly Dictionary<byte[], T>.AlternateLookup<ReadOnlySpan<byte>> _known;
    private readonly byte[] _last = new byte[LongestKey];
    private int _lastLength = -1;
    private T _lastValue = default!;

    public CellCache(Func<string, T> parse)
    {
        _parse = parse;
        _known = new Dictionary<byte[], T>(BytesComparer.Instance).GetAlternateLookup<ReadOnlySpan<byte>>();
    }

    public T this[ReadOnlySpan<byte> cell] =>
        cell.Length == _lastLength && cell.SequenceEqual(_last.AsSpan(0, _lastLength)) ? _lastValue : Find(cell);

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
