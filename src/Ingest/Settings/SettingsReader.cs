using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keepscore.Ingest.Settings;

/// <summary>Fills any record of settings from JSON. What it cannot accept is an <see cref="InputException"/> that names the key.</summary>
internal static class SettingsReader
{
    // A thousand quarters are 250 years.
    private const int LongestList = 1000;

    /// <summary>The record with its defaults, and the values that the JSON gives.</summary>
    /// <param name="prefix">What goes before a key in a message, such as <c>input.</c></param>
    public static T Read<T>(JsonObject json, string prefix = "") => (T)Read(typeof(T), json, prefix);

    /// <summary>Sets the values on a record that nobody else holds yet.</summary>
    /// <param name="sections">Keys that the caller reads itself.</param>
    public static void Fill(object record, JsonObject json, string prefix, params string[] sections)
    {
        IReadOnlyList<Setting> settings = Setting.Of(record.GetType());
        foreach (var (key, value) in json.Where(entry => !sections.Contains(entry.Key)))
        {
            Setting setting = settings.FirstOrDefault(setting => setting.Key == key)
                ?? throw new InputException(
                    $"'{prefix}{key}' is not a setting.{Spelling.Suggest(key, [.. settings.Select(known => known.Key), .. sections])}"
                );
            setting.Property.SetValue(record, ValueOf(setting, value, prefix + key));
        }
    }

    /// <summary>A nested object, which is empty where it is absent.</summary>
    public static JsonObject Section(JsonNode? json, string key) =>
        json is null
            ? []
            : json as JsonObject
                ?? throw new InputException($"'{key}' must be an object in braces, not {Shown(json)}.");

    private static object Read(Type type, JsonObject json, string prefix)
    {
        object record = Activator.CreateInstance(type)!;
        Fill(record, json, prefix);
        return
            Setting.Of(type).FirstOrDefault(setting => setting.IsRequired && !json.ContainsKey(setting.Key))
                is { } missing
            ? throw new InputException($"'{prefix}{missing.Key}' is required: {missing.Accepts}.")
            : record;
    }

    private static object? ValueOf(Setting setting, JsonNode? json, string key) =>
        json is null && !setting.IsRequired && setting.Default is null
            ? null
            : Accepted(setting, json, key)
                ?? throw new InputException(
                    $"'{key}' must be {setting.Accepts}, not {Shown(json)}.{Hint(setting, json)}"
                );

    private static object? Accepted(Setting setting, JsonNode? json, string key) =>
        setting.Type switch
        {
            { IsEnum: true } => Choice(setting, json),
            var type when type == typeof(double) => InRange(setting, Number(json)),
            var type when type == typeof(int) => InRange(setting, Number(json)) is { } number
            && double.IsInteger(number)
                ? (int)number
                : null,
            var type when type == typeof(bool) => json?.GetValueKind() is JsonValueKind.True or JsonValueKind.False
                ? json.GetValue<bool>()
                : null,
            var type when type == typeof(string) => Text(json),
            var type when type == typeof(IReadOnlyList<double>) => json is JsonArray list
                ? Numbers(setting, list, key)
                : null,
            _ when setting.Section is { } section => json is JsonArray list ? Sections(section, list, key) : null,
            _ => json is JsonObject names && names.All(entry => Text(entry.Value) is not null)
                ? names.ToDictionary(entry => entry.Key, entry => Text(entry.Value)!)
                : null,
        };

    private static object? Choice(Setting setting, JsonNode? json)
    {
        int place = setting.Choices.ToList().IndexOf(Text(json)?.ToLowerInvariant() ?? "");
        return place >= 0 ? Enum.GetValues(setting.Type).GetValue(place) : null;
    }

    private static double[]? Numbers(Setting setting, JsonArray list, string key)
    {
        double[] numbers =
            list.Count <= LongestList
                ? [.. list.Select(item => InRange(setting, Number(item)) ?? double.NaN)]
                : throw new InputException($"'{key}' has {list.Count} entries, and may have {LongestList} at most.");
        return double.IsFinite(numbers.Sum()) && (!setting.Declared.IsPattern || numbers.Sum() > 0) ? numbers : null;
    }

    private static Array Sections(Type section, JsonArray list, string key)
    {
        var records = Array.CreateInstance(section, list.Count);
        for (int i = 0; i < list.Count; i++)
        {
            records.SetValue(Read(section, Section(list[i], $"{key}[{i}]"), $"{key}[{i}]."), i);
        }

        return records;
    }

    private static double? Number(JsonNode? json) =>
        json?.GetValueKind() == JsonValueKind.Number
            ? double.Parse(json.ToJsonString(), CultureInfo.InvariantCulture)
            : null;

    private static double? InRange(Setting setting, double? number) =>
        number >= setting.Declared.Min && number <= setting.Declared.Max ? number : null;

    // Codes are text, but people write a company or a line without quotes.
    private static string? Text(JsonNode? json) =>
        json?.GetValueKind() is JsonValueKind.String or JsonValueKind.Number ? json.ToString() : null;

    private static string Shown(JsonNode? json)
    {
        string text = json?.ToJsonString() ?? "null";
        return text.Length > 60 ? text[..60] + "..." : text;
    }

    private static string Hint(Setting setting, JsonNode? json) =>
        setting.Type == typeof(double)
        && setting.Declared.Max <= 1
        && (
            Text(json)?.EndsWith('%') == true || (Number(json) >= 1 && InRange(setting, Number(json) / 100) is not null)
        )
            ? " Rates are fractions: 5% is 0.05."
            : "";
}
