using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Keepscore.Ingest.Store;

/// <summary>
/// Packs one table's rows as they come. Every few megabytes it sorts them by company into a block of just the right size,
/// so that memory has no slack whatever the order of the file.
/// </summary>
internal sealed class RowPacker(PackedTable table)
{
    private const int BlockBytes = 8 << 20;
    private const int KeyAndRowBytes = 9;

    private readonly List<Run> _runs = [];
    private byte[] _staged = [];
    private int _length;
    private PackedCompany? _company;

    public void Begin(PackedCompany company, RowKey key, int row)
    {
        if (_length >= BlockBytes)
        {
            Flush();
        }

        if (company != _company)
        {
            _company = company;
            _runs.Add(new(company, _length));
        }

        CollectionsMarshal.AsSpan(_runs)[^1].Rows++;
        Reserve(KeyAndRowBytes);
        BinaryPrimitives.WriteUInt32LittleEndian(_staged.AsSpan(_length), key.Bits);
        _length += sizeof(uint);
        Packing.PutWhole(_staged, ref _length, (ulong)row);
    }

    public void Put(ReadOnlySpan<double> amounts)
    {
        Reserve(amounts.Length * Packing.MostAmountBytes);
        byte[] staged = _staged;
        int at = _length;
        foreach (double amount in amounts)
        {
            Packing.PutAmount(staged, ref at, amount);
        }

        _length = at;
    }

    public void Put(string? text)
    {
        Reserve((3 * (text?.Length ?? 0)) + 5);
        Packing.PutText(_staged, ref _length, text ?? "");
    }

    /// <summary>Hands the rows so far to their companies.</summary>
    public void Flush()
    {
        var shares = new Dictionary<PackedCompany, Share>();
        for (int i = 0; i < _runs.Count; i++)
        {
            ref Share? share = ref CollectionsMarshal.GetValueRefOrAddDefault(shares, _runs[i].Company, out _);
            share ??= new();
            share.Length += Bytes(i).Length;
            share.Rows += _runs[i].Rows;
        }

        byte[] sorted = GC.AllocateUninitializedArray<byte>(_length);
        var block = new PackedBlock(sorted);
        int start = 0;
        foreach (var (company, share) in shares)
        {
            share.Next = start;
            company.Segments.Add(new(table, block, start, share.Length, share.Rows));
            start += share.Length;
        }

        for (int i = 0; i < _runs.Count; i++)
        {
            Share share = shares[_runs[i].Company];
            Bytes(i).CopyTo(sorted.AsSpan(share.Next));
            share.Next += Bytes(i).Length;
        }

        _runs.Clear();
        _length = 0;
        _company = null;
    }

    private Span<byte> Bytes(int run) =>
        _staged.AsSpan(_runs[run].Start..(run + 1 < _runs.Count ? _runs[run + 1].Start : _length));

    private void Reserve(int bytes)
    {
        if (_length + bytes > _staged.Length)
        {
            Array.Resize(
                ref _staged,
                Math.Min(4 * _staged.Length, BlockBytes) + bytes + 1024 + Math.Max(_length - BlockBytes, 0)
            );
        }
    }

    /// <summary>Consecutive rows of one company.</summary>
    private record struct Run(PackedCompany Company, int Start, int Rows = 0);

    private sealed class Share
    {
        public int Length { get; set; }

        public int Rows { get; set; }

        public int Next { get; set; }
    }
}
