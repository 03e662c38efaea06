using System.Text;

namespace Keepscore.Report.Html.Packing;

internal enum CellKind
{
    Whole,
    Figure,
    Text,
    Flag,
}

/// <summary>
/// Writes columns of cells as variable-length integers, which take half the room of JSON once deflated. A cell of 0 is
/// null. Page/scripts/unpack.js reads them.
/// </summary>
/// <param name="lowBytes">Takes the lowest byte of each figure. These are nearly random, and so deflate better apart.</param>
internal sealed class CellWriter(Stream block, Stream lowBytes) : IDisposable
{
    private const int Null = 0;
    private const int SpelledOut = 1;
    private const int FirstWord = 2;
    private const int LongestWord = 32;

    private readonly BinaryWriter _bytes = new(block, Encoding.UTF8, leaveOpen: true);
    private readonly OrderedDictionary<string, int> _words = [];
    private readonly List<int> _powers = [];
    private long _lastWhole;

    /// <summary>Every short text so far. Cells name them by their place in this list.</summary>
    public IEnumerable<string> Words => _words.Keys;

    public void WriteCount(int count) => _bytes.Write7BitEncodedInt(count);

    /// <summary>Writes the step from the cell above, which is small in a key or along a triangle's row.</summary>
    public void WriteWhole(long? number)
    {
        WriteSigned(number - _lastWhole);
        _lastWhole = number ?? _lastWhole;
    }

    /// <summary>Writes the digits. The column's powers of ten follow it together, since they mostly repeat.</summary>
    public void WriteFigure(Rounded? figure)
    {
        long code = CodeOf(figure?.Digits);
        lowBytes.WriteByte((byte)(code % 256));
        _bytes.Write7BitEncodedInt64(code / 256);
        if (figure is not null)
        {
            _powers.Add(figure.Value.Power);
        }
    }

    public void WriteText(string? text)
    {
        if (text is null)
        {
            WriteCount(Null);
        }
        else if (text.Length > LongestWord)
        {
            WriteCount(SpelledOut);
            _bytes.Write(text);
        }
        else
        {
            _words.TryAdd(text, _words.Count, out int place);
            WriteCount(FirstWord + place);
        }
    }

    public void WriteFlag(bool? flag) => WriteSigned(flag is null ? null : Convert.ToInt64(flag.Value));

    public void EndColumn()
    {
        foreach (int power in _powers)
        {
            WriteSigned(power);
        }

        _powers.Clear();
        _lastWhole = 0;
    }

    public void Dispose() => _bytes.Dispose();

    // The numbers 0, −1, 1, −2, 2 and so on become 1, 2, 3, 4, 5.
    private static long CodeOf(long? number) =>
        number switch
        {
            null => Null,
            < 0 => -2 * number.Value,
            >= 0 => (2 * number.Value) + 1,
        };

    private void WriteSigned(long? number) => _bytes.Write7BitEncodedInt64(CodeOf(number));
}
