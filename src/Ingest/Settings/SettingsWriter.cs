using System.Collections;
using System.Text.Json.Nodes;
using Keepscore.Domain;

namespace Keepscore.Ingest.Settings;

/// <summary>Writes a record of settings as the JSON that <see cref="SettingsReader"/> reads.</summary>
internal static class SettingsWriter
{
    public static JsonObject Write(object record) =>
        new(
            Setting
                .Of(record.GetType())
                .Select(setting => KeyValuePair.Create(setting.Key, Value(setting.Property.GetValue(record))))
        );

    public static JsonNode? Value(object? value) =>
        value switch
        {
            null => null,
            double number => number,
            int number => number,
            bool flag => flag,
            string text => text,
            Enum choice => Names.Snake(choice.ToString()),
            IReadOnlyDictionary<string, string> names => new JsonObject(
                names.Select(entry => KeyValuePair.Create(entry.Key, Value(entry.Value)))
            ),
            IEnumerable list => new JsonArray([.. list.Cast<object>().Select(Value)]),
            _ => Write(value),
        };
}
