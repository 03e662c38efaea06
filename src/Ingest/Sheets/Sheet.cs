using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Sheets;

/// <summary>Rows of cells from any format, read forward once. A cell is bytes of text, valid until the next row.</summary>
/// <param name="name">The file's path, then the archive entry or sheet after a '!'.</param>
internal abstract class Sheet(string name)
{
    public string Name => name;

    /// <summary>The part of the sheet that this is, if it is not the whole.</summary>
    public string? Range { get; protected init; }

    /// <summary>Whether it is one of a workbook's, and so has a name of its own.</summary>
    public bool IsInWorkbook { get; protected init; }

    /// <summary>The row as an editor or a spreadsheet numbers it.</summary>
    public int Row { get; protected set; }

    public int Width { get; protected set; }

    /// <summary>The separator of delimited text, where a row of the wrong width has its cells in the wrong places.</summary>
    public char? Separator { get; protected init; }

    public bool HasBrokenQuotes { get; protected set; }

    /// <summary>A cell of the row; empty past its end.</summary>
    public abstract ReadOnlySpan<byte> this[int column] { get; }

    public abstract bool Next();

    /// <summary>A cell that says whose row this is, which a workbook may have merged down from a row above.</summary>
    public virtual ReadOnlySpan<byte> Key(int column) => this[column];

    /// <summary>The cell as a plain whole number, or <see cref="WrittenNumber.NotWhole"/>.</summary>
    public virtual long Whole(int column) => WrittenNumber.Whole(this[column]);

    /// <summary>Whether the format stored the cell as a number, which is then written with a decimal point whatever the sheet's text uses.</summary>
    public virtual bool IsNumber(int column) => false;

    /// <summary>What the cell's format divides its number by: 1,000 where dollars are shown as thousands.</summary>
    public virtual int ShownPer(int column) => 1;

    public string Text(int column) => CellText.Of(this[column]);

    public string[] Texts() => [.. Enumerable.Range(0, Width).Select(Text)];

    public bool IsBlankFrom(int column)
    {
        while (column < Width && (this[column].IsEmpty || Text(column).Length == 0))
        {
            column++;
        }

        return column >= Width;
    }
}
