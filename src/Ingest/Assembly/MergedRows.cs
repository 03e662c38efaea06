using System.Buffers;
using System.Buffers.Binary;
using Keepscore.Domain;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>
/// One company's rows of one kind, unpacked, in the order of their keys and with each key once. Rows of one key
/// fill in each other's unknown figures; if they disagree on any, the key is left out and listed in <see cref="Conflicts"/>.
/// </summary>
internal sealed class MergedRows : IDisposable
{
    private readonly FilingSchema _schema;
    private readonly Segment[] _segments;
    private readonly int _width;

    // A key in the high half, and in the low half the place of its row in the other arrays.
    private readonly ulong[] _order;
    private readonly double[] _amounts;
    private readonly (int Segment, int Row)[] _places;
    private readonly (string? Code, string? Name)[] _groups;

    /// <param name="yearsAndLines">For each line byte of a packed key, the bits of today's line and of the year that a row without one takes.</param>
    public MergedRows(FilingSchema schema, Segment[] segments, RowKey[] yearsAndLines)
    {
        _schema = schema;
        _segments = segments;
        _width = schema.Amounts.Length;
        Count = segments.Sum(segment => segment.Rows);
        _order = ArrayPool<ulong>.Shared.Rent(Count);
        _amounts = ArrayPool<double>.Shared.Rent(checked(Count * _width));
        _places = ArrayPool<(int, int)>.Shared.Rent(Count);
        _groups = new (string?, string?)[schema.Has(Detecting.Headers.Key.GroupCode) ? Count : 0];
        _amounts.AsSpan(0, Count * _width).Fill(double.NaN);
        int row = 0;
        for (int segment = 0; segment < segments.Length; segment++)
        {
            Unpack(segment, row, yearsAndLines);
            row += segments[segment].Rows;
        }

        SortUnlessSorted(_order.AsSpan(0, Count));
        Merge();
    }

    public int Count { get; private set; }

    public List<Conflict> Conflicts { get; } = [];

    /// <summary>How many rows only repeated another, and the first of them.</summary>
    public (int Count, SourceRow First) Repeats { get; private set; }

    /// <summary>For each of a triangle's rows that came from several, the others' places.</summary>
    public List<(RowKey Key, SourceRow Source)> Supplements { get; } = [];

    public RowKey Key(int index) => new((uint)(_order[index] >> 32));

    public Span<double> Amounts(int index) => _amounts.AsSpan(Place(index) * _width, _width);

    public SourceRow Source(int index) => new(Table(index).File, _places[Place(index)].Row);

    public (string? Code, string? Name) Group(int index) => _groups[Place(index)];

    public void Dispose()
    {
        ArrayPool<ulong>.Shared.Return(_order);
        ArrayPool<double>.Shared.Return(_amounts);
        ArrayPool<(int, int)>.Shared.Return(_places);
    }

    private static void SortUnlessSorted(Span<ulong> order)
    {
        for (int i = 1; i < order.Length; i++)
        {
            if (order[i] < order[i - 1])
            {
                order.Sort();
                return;
            }
        }
    }

    private int Place(int index) => (int)(uint)_order[index];

    public PackedTable Table(int index) => _segments[_places[Place(index)].Segment].Table;

    private void Unpack(int segment, int first, RowKey[] yearsAndLines)
    {
        PackedTable table = _segments[segment].Table;
        int rows = _segments[segment].Rows;
        byte[] block = _segments[segment].Rent();
        int at = 0;
        ReadOnlySpan<int> columns = [.. table.Amounts];
        for (int row = first; row < first + rows; row++)
        {
            var key = new RowKey(BinaryPrimitives.ReadUInt32LittleEndian(block.AsSpan(at)));
            _order[row] = ((ulong)key.CompletedBy(yearsAndLines[key.LineIndex]).Bits << 32) | (uint)row;
            at += sizeof(uint);
            _places[row] = (segment, (int)Packing.TakeWhole(block, ref at));
            Span<double> amounts = _amounts.AsSpan(row * _width, _width);
            ReadOnlySpan<int> given =
                table.Form == RowForm.Whole ? columns : columns.Slice((int)Packing.TakeAmount(block, ref at), 1);
            foreach (int column in given)
            {
                amounts[column] = Packing.TakeAmount(block, ref at);
            }

            if (_groups.Length > 0)
            {
                _groups[row] = (Packing.TakeText(block, ref at), Packing.TakeText(block, ref at));
            }
        }

        ArrayPool<byte>.Shared.Return(block);
    }

    private void Merge()
    {
        bool anySparse = !_schema.IsGrid && Array.Exists(_segments, segment => segment.Table.Form == RowForm.Figure);
        int kept = 0;
        for (int start = 0, end; start < Count; start = end)
        {
            end = start + 1;
            while (end < Count && Key(end) == Key(start))
            {
                end++;
            }

            if (end - start > 1 && Fold(start, end) is { } conflict)
            {
                Conflicts.Add(conflict);
                continue;
            }

            for (int index = start; anySparse && index < end; index++)
            {
                FillEmpty(Amounts(start), Table(index));
            }

            _order[kept++] = _order[start];
        }

        Count = kept;
    }

    /// <summary>Adds the figures of a key's later rows to its first.</summary>
    private Conflict? Fold(int first, int end)
    {
        Span<double> merged = Amounts(first);
        Span<int> givenBy = stackalloc int[_width];
        givenBy.Fill(first);
        Span<double> added = stackalloc double[_width];
        added.Fill(double.NaN);
        for (int other = first; other < end; other++)
        {
            if (Table(other).Traits.Adds)
            {
                AddTo(added, Amounts(other));
                Amounts(other).Fill(double.NaN);
                Supplements.Add((Key(first), Source(other)));
            }
        }

        for (int other = first + 1; other < end; other++)
        {
            if (Table(other).Traits.Adds)
            {
                continue;
            }

            Span<double> amounts = Amounts(other);
            bool adds = false;
            for (int column = 0; column < _width; column++)
            {
                if (double.IsNaN(amounts[column]) || amounts[column] == merged[column])
                {
                    continue;
                }

                if (!double.IsNaN(merged[column]))
                {
                    return new(
                        Key(first),
                        _schema.Amounts[column],
                        Source(givenBy[column]),
                        Messages.Number(merged[column]),
                        Source(other),
                        Messages.Number(amounts[column])
                    );
                }

                merged[column] = amounts[column];
                givenBy[column] = other;
                adds = true;
            }

            if (_groups.Length > 0 && FoldGroup(first, other) is { } conflict)
            {
                return conflict;
            }

            if (adds && _schema.IsGrid)
            {
                Supplements.Add((Key(first), Source(other)));
            }
            else if (!adds && !(_schema.IsGrid && Table(other).Form == RowForm.Figure))
            {
                Repeats = (Repeats.Count + 1, Repeats.Count == 0 ? Source(other) : Repeats.First);
            }
        }

        AddTo(merged, added);
        return null;
    }

    // An unknown amount adds nothing.
    private static void AddTo(Span<double> sums, Span<double> amounts)
    {
        for (int column = 0; column < sums.Length; column++)
        {
            if (!double.IsNaN(amounts[column]))
            {
                sums[column] = amounts[column] + (double.IsNaN(sums[column]) ? 0 : sums[column]);
            }
        }
    }

    private Conflict? FoldGroup(int first, int other)
    {
        var mine = Group(first);
        var theirs = Group(other);
        _groups[Place(first)] = (
            mine.Code ?? theirs.Code,
            new[] { mine.Name, theirs.Name }.Min(StringComparer.Ordinal)
        );
        return mine.Code is null || theirs.Code is null || mine.Code == theirs.Code
            ? null
            : new(Key(first), "group_code", Source(first), mine.Code, Source(other), theirs.Code);
    }

    // A long extract leaves out the rows of empty cells, so a figure that it has for other keys is an empty cell here.
    private void FillEmpty(Span<double> amounts, PackedTable table)
    {
        for (int i = 0; table.Form == RowForm.Figure && i < table.Amounts.Count; i++)
        {
            int column = table.Amounts[i];
            amounts[column] = double.IsNaN(amounts[column]) ? _schema.EmptyAmounts[column] : amounts[column];
        }
    }
}

/// <summary>Two rows of one key that disagree.</summary>
internal sealed record Conflict(
    RowKey Key,
    string Column,
    SourceRow First,
    string FirstValue,
    SourceRow Second,
    string SecondValue
);
