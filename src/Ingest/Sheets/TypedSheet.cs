using System.Globalization;
using System.Text;

namespace Keepscore.Ingest.Parsing;

/// <summary>A sheet whose format stores numbers and dates as such. They are written out as plain text, so that one set of rules reads all formats.</summary>
internal abstract class TypedSheet(string name) : Sheet(name)
{
    public override ReadOnlySpan<byte> this[int column] => column < Width ? Written(Value(column), column) : [];

    public override bool IsNumber(int column) => column < Width && Value(column) is double or float or decimal;

    protected abstract object? Value(int column);

    protected byte[] Written(object? value, int column) => Encoding.UTF8.GetBytes(value switch
    {
        null => "",
        string text => text.Length > Limits.CellBytes ? throw FileRefusal.LongCell(this, column) : text,
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTimeOffset date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    });
}
