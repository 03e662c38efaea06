using System.Globalization;
using System.Text;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Sheets;

/// <summary>A sheet whose format stores numbers and dates as such. They are written out as plain text, so that one set of rules reads all formats.</summary>
internal abstract class TypedSheet(string name) : Sheet(name)
{
    private const string DateFormat = "yyyy-MM-dd";

    // A buffer for each column keeps a cell valid while the row's others are read.
    private readonly byte[]?[] _buffers = new byte[]?[Limits.Columns + 1];

    protected ReadOnlySpan<byte> Written(object? value, int column) =>
        value switch
        {
            null => [],
            string text => Written(text, column),
            double number => WrittenValue(number, column),
            DateTime or DateTimeOffset or DateOnly => Written(
                ((IFormattable)value).ToString(DateFormat, CultureInfo.InvariantCulture),
                column
            ),
            _ => Written(Convert.ToString(value, CultureInfo.InvariantCulture), column),
        };

    protected ReadOnlySpan<byte> Written(string? text, int column)
    {
        if (text?.Length > Limits.CellBytes)
        {
            throw FileRefusal.LongCell(this, column);
        }

        byte[] buffer = Buffer(column, 3 * (text?.Length ?? 0));
        return buffer.AsSpan(0, Encoding.UTF8.GetBytes(text.AsSpan(), buffer));
    }

    protected ReadOnlySpan<byte> WrittenValue<T>(T value, int column)
        where T : struct
    {
        byte[] buffer = Buffer(column, 0);
        int length = 0;

        // Most amounts are whole, and an integer is much quicker to write.
        bool written = value switch
        {
            double number when Math.Abs(number) < Limits.Dollars && double.IsInteger(number) => (
                (long)number
            ).TryFormat(buffer, out length, default, CultureInfo.InvariantCulture),
            double number => number.TryFormat(buffer, out length, default, CultureInfo.InvariantCulture),
            long number => number.TryFormat(buffer, out length, default, CultureInfo.InvariantCulture),
            int number => number.TryFormat(buffer, out length, default, CultureInfo.InvariantCulture),
            _ => false,
        };
        return written ? buffer.AsSpan(0, length) : Written(value, column);
    }

    private byte[] Buffer(int column, int bytes)
    {
        if (_buffers[column] is not { } buffer || buffer.Length < bytes)
        {
            buffer = new byte[bytes + 64];
            _buffers[column] = buffer;
        }

        return buffer;
    }
}
