using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keepscore.Ingest.Settings;

/// <summary>Settings as JSON, before their keys are known to be right. Any fault is an <see cref="InputException"/>.</summary>
internal static class SettingsDocument
{
    private const long LargestFile = 16 << 20;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    /// <summary>Reads a file, if there is one, and lays the <c>KEY=VALUE</c> assignments over it.</summary>
    /// <param name="read">Turns the JSON into settings. Its complaints about the file's own keys get the file's name.</param>
    public static T Read<T>(string? path, IEnumerable<string> assignments, Func<JsonObject, T> read)
    {
        JsonObject file = path is null ? [] : Load(path);
        try
        {
            return read(assignments.Select(Assignment).Aggregate(file, Merge));
        }
        catch (InputException problem) when (path is not null && ComplaintAbout(file, read) == problem.Message)
        {
            throw new InputException($"{path}: {problem.Message}");
        }
    }

    public static JsonObject Load(string path)
    {
        try
        {
            return new FileInfo(path).Length > LargestFile
                ? throw new InputException($"{path} is too large to be a file of settings.")
                : Parse(File.ReadAllText(path)) as JsonObject
                    ?? throw new InputException($"{path} must hold one JSON object, in braces.");
        }
        catch (JsonException problem)
        {
            string place = problem.LineNumber is { } line ? $", line {line + 1}" : "";
            throw new InputException($"{path}{place}: not valid JSON. {problem.Message.Split(" LineNumber:")[0]}");
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"'{path}' cannot be read. {problem.Message}");
        }
    }

    /// <summary>A copy of the first with the second laid over it. Objects merge key by key, and any other value replaces.</summary>
    public static JsonObject Merge(JsonObject under, JsonObject over)
    {
        var merged = (JsonObject)under.DeepClone();
        foreach (var (key, value) in over)
        {
            merged[key] =
                merged[key] is JsonObject lower && value is JsonObject upper ? Merge(lower, upper) : value?.DeepClone();
        }

        return merged;
    }

    /// <summary>The document that one <c>KEY=VALUE</c> stands for. The value is JSON, or else text.</summary>
    public static JsonObject Assignment(string assignment)
    {
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var text])
        {
            throw new InputException($"--set takes KEY=VALUE, such as target_return=0.12, not '{assignment}'.");
        }

        // Line codes and vendors' headers have dots of their own.
        string[] path = key.Split('.') switch
        {
            [RunSettings.LinesKey, _, _, ..] parts => [parts[0], string.Join('.', parts[1..^1]), parts[^1]],
            _ => key.Split('.', 3),
        };
        return (JsonObject)
            Enumerable.Reverse(path).Aggregate(ValueOf(text), (value, name) => new JsonObject { [name] = value })!;
    }

    private static JsonNode? Parse(string text)
    {
        try
        {
            JsonNode? json = JsonNode.Parse(text, documentOptions: Lenient);

            // Escapes are decoded only on demand, and half a surrogate pair would fail much later.
            _ = json?.ToJsonString();
            return json;
        }
        catch (InvalidOperationException problem)
        {
            throw new JsonException(problem.Message);
        }
    }

    private static JsonNode? ValueOf(string text)
    {
        try
        {
            // JSON wants a zero before the point.
            bool lacksZero = text is ['.', ..] or ['-', '.', ..];
            return Parse(lacksZero ? text.Insert(text.IndexOf('.'), "0") : text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private static string? ComplaintAbout<T>(JsonObject json, Func<JsonObject, T> read)
    {
        try
        {
            read(json);
            return null;
        }
        catch (InputException problem)
        {
            return problem.Message;
        }
    }
}
