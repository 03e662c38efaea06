using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Keepscore.Report.Text;

/// <summary>Prints rows as a JSON array of objects. Each row is printed as it comes, on a line of its own.</summary>
internal static class JsonPrinter
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Print(TextWriter output, RowSet set)
    {
        bool hasRows = false;
        output.Write('[');
        foreach (object?[] row in set.Rows)
        {
            output.WriteLine(hasRows ? "," : "");
            output.Write("  " + Json(json => WriteRow(json, set.Columns, row)));
            hasRows = true;
        }

        output.WriteLine(hasRows ? output.NewLine + "]" : "]");
    }

    /// <summary>An object with an array of rows under each name.</summary>
    public static void Print(TextWriter output, IReadOnlyList<(string Name, RowSet Rows)> sections)
    {
        output.Write('{');
        foreach (var (place, section) in sections.Index())
        {
            output.Write(place == 0 ? "" : ",");
            output.Write(Json(json => json.WriteStringValue(section.Name)) + ": ");
            Print(output, section.Rows);
        }

        output.WriteLine('}');
    }

    private static string Json(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteRow(Utf8JsonWriter json, IReadOnlyList<string> columns, object?[] row)
    {
        json.WriteStartObject();
        for (int i = 0; i < row.Length; i++)
        {
            json.WritePropertyName(columns[i]);
            WriteCell(json, row[i]);
        }

        json.WriteEndObject();
    }

    private static void WriteCell(Utf8JsonWriter json, object? cell)
    {
        switch (cell)
        {
            case Figure figure:
                WriteCell(json, figure.Value);
                break;
            case null or DBNull:
            case double number when !double.IsFinite(number):
            case float single when !float.IsFinite(single):
                json.WriteNullValue();
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case not null when Cells.IsNumber(cell):
                json.WriteRawValue(Cells.Exact(cell));
                break;
            case IDictionary fields:
                string[] names = [.. fields.Keys.Cast<object>().Select(Cells.Exact)];
                WriteRow(json, names, [.. fields.Values.Cast<object?>()]);
                break;
            case IEnumerable list and not string:
                json.WriteStartArray();
                foreach (object? item in list)
                {
                    WriteCell(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(Cells.Exact(cell));
                break;
        }
    }
}
