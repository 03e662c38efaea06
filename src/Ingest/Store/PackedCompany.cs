using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Store;

/// <summary>What follows the key and the row number in a packed row. A statement's row then ends with its group's code and name.</summary>
internal enum RowForm
{
    /// <summary>One amount for each of the table's columns.</summary>
    Whole,

    /// <summary>The place of one of the table's columns, and its amount.</summary>
    Figure,

    /// <summary>Nothing: the row was rejected.</summary>
    Rejection,
}

/// <summary>The table that some packed rows came from.</summary>
/// <param name="amounts">Its columns, by their places in the schema.</param>
internal sealed class PackedTable(string file, FilingSchema schema, RowForm form, IReadOnlyList<int> amounts)
{
    public string File => file;

    public FilingSchema Schema => schema;

    public RowForm Form => form;

    public IReadOnlyList<int> Amounts => amounts;

    /// <summary>Set once all its rows are read.</summary>
    public TableTraits Traits { get; set; } = new();
}

/// <summary>What putting a company together needs to know of a table beside its rows.</summary>
internal sealed record TableTraits
{
    /// <summary>Whether its rows are added to the others with their keys.</summary>
    public bool Adds { get; init; }

    /// <summary>Whether the user set its unit.</summary>
    public bool IsUnitSet { get; init; }

    /// <summary>Its largest amount, if it holds several companies.</summary>
    public double? Largest { get; init; }

    /// <summary>The captions of its unread columns of labels, by which rows with one key may differ.</summary>
    public string[] OtherColumns { get; init; } = [];
}

/// <summary>Some rows of one company from one table, back to back.</summary>
internal readonly record struct Segment(PackedTable Table, PackedBlock Block, int Start, int Length, int Rows)
{
    /// <inheritdoc cref="PackedBlock.Rent"/>
    public byte[] Rent() => Block.Rent(Start, Length);
}

/// <summary>One company's rows as they were read, unsorted and unchecked.</summary>
internal sealed class PackedCompany(string code)
{
    private byte[] _offered = [];
    private int _offeredRank;
    private int _nameRank = -1;

    public string Code => code;

    public string? Name { get; set; }

    public bool FilesAsGroup { get; set; }

    public List<Segment> Segments { get; } = [];

    /// <summary>The name of the highest rank wins, and of those the first in the alphabet, so that row order does not matter.</summary>
    /// <returns>Whether the name is new, and in the running.</returns>
    public bool OfferName(ReadOnlySpan<byte> name, int rank)
    {
        if (rank < _nameRank || (rank == _offeredRank && name.SequenceEqual(_offered)))
        {
            return false;
        }

        _offered = name.ToArray();
        _offeredRank = rank;
        string text = CellText.Of(name);
        OfferName(text.Length == 0 || CellText.IsNotAvailable(text) ? null : text, rank);
        return true;
    }

    /// <summary>Adds what a later file holds of the same company.</summary>
    public void Absorb(PackedCompany other)
    {
        Segments.AddRange(other.Segments);
        FilesAsGroup |= other.FilesAsGroup;
        OfferName(other.Name, other._nameRank);
    }

    private void OfferName(string? name, int rank)
    {
        if (name is not null && (rank > _nameRank || (rank == _nameRank && string.CompareOrdinal(name, Name) < 0)))
        {
            Name = name;
            _nameRank = rank;
        }
    }
}
