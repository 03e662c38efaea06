using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Keepscore.Report.Runs;

/// <summary>What a run was made from and what it holds: the contents of run.json.</summary>
internal sealed partial record RunManifest
{
    public const string FileName = "run.json";

    /// <summary>Goes up when a file, table or column is removed or changes its meaning.</summary>
    public const int CurrentFormat = 1;

    public static string CurrentVersion { get; } =
        typeof(RunManifest).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public int FormatVersion { get; set; } = CurrentFormat;

    public string ProductVersion { get; set; } = CurrentVersion;

    /// <summary>The run's name, which is also its folder's under runs/. Later runs sort later.</summary>
    public required string RunId { get; set; }

    /// <summary>The run that was current when this one was published.</summary>
    public string? PreviousRunId { get; set; }

    public DateTime StartedAt { get; set; }

    public IReadOnlyList<RunInput> Inputs { get; set; } = [];

    /// <summary>The effective settings, in the form of an assumptions file.</summary>
    public JsonObject Assumptions { get; set; } = [];

    /// <summary>How many companies have results.</summary>
    public int Companies { get; set; }

    /// <summary>How many findings there are of each severity.</summary>
    public IReadOnlyDictionary<string, long> Findings { get; set; } = new Dictionary<string, long>();

    public IReadOnlyDictionary<string, long> RowCounts { get; set; } = new Dictionary<string, long>();

    /// <summary>Seconds by stage, and in total.</summary>
    public IReadOnlyDictionary<string, double> Timings { get; set; } = new Dictionary<string, double>();

    /// <summary>The files that keepscore wrote beside run.json. Pruning deletes these and no others.</summary>
    public IReadOnlyList<string> Files { get; set; } = [];

    /// <summary>The CRC-32 of each of those files, in hex. Releases 1 and 2 wrote none.</summary>
    public IReadOnlyDictionary<string, string> Checksums { get; set; } = new Dictionary<string, string>();

    /// <summary>The manifest in a file, or null if the file is absent or is no manifest.</summary>
    public static RunManifest? Read(string path)
    {
        try
        {
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            RunManifest? run = JsonSerializer.Deserialize(stream, Json.Default.RunManifest);
            return Runs.RunId.TimeOf(run?.RunId) is null ? null : run;
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return null;
        }
    }

    public void Write(string path)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write);
        using var writer = new Utf8JsonWriter(
            stream,
            new()
            {
                Indented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        JsonSerializer.Serialize(writer, this, Json.Default.RunManifest);
        stream.WriteByte((byte)'\n');
    }

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true
    )]
    [JsonSerializable(typeof(RunManifest))]
    private sealed partial class Json : JsonSerializerContext;
}

/// <summary>One input file of a run.</summary>
/// <param name="Kinds">The kinds of input found in it; none if it was refused or passed over.</param>
/// <param name="RowsRead">Its data rows, the rejected ones among them.</param>
internal sealed record RunInput(
    string Path,
    long Bytes,
    string Sha256,
    IReadOnlyList<string> Kinds,
    long RowsRead,
    long RowsRejected
);
