using System.Text.Json.Nodes;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>A scratch copy of what release 1 stored, so that no test changes the committed files.</summary>
internal sealed class FirstRelease : IDisposable
{
    public const string CurrentRun = "20261219T184803.515Z";
    public const string EarlierRun = "20261219T184759.252Z";

    private static readonly string Committed = Repository.PathTo("tests", "Releases", "1");

    public FirstRelease()
    {
        foreach (string file in Directory.GetFiles(Committed, "*", SearchOption.AllDirectories))
        {
            string copy = Scratch.PathTo(Path.GetRelativePath(Committed, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public ScratchFolder Scratch { get; } = new();

    public string Filings => Scratch.PathTo("filings");

    public string Out => Scratch.PathTo("out");

    public string Dump => Scratch.PathTo("postgres.dump");

    /// <summary>A part of the list of what the release offered.</summary>
    public static JsonNode Offered(string part) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(Committed, "offered.json")))![part]!;

    /// <summary>The columns in these parts of the list, each written as <c>table.column TYPE</c>.</summary>
    public static string[] OfferedColumns(params string[] parts) =>
        [
            .. from part in parts
            from table in Offered(part).AsObject()
            from column in table.Value!.AsObject()
            select $"{table.Key}.{column.Key} {column.Value}",
        ];

    /// <summary>The columns of an output folder's current run, in the form of <see cref="OfferedColumns"/>.</summary>
    public static string[] ColumnsIn(string output) =>
        [
            .. Cli.Query(
                    output,
                    "SELECT table_name || '.' || column_name || ' ' || data_type AS c FROM information_schema.columns"
                )
                .Select(row => row.GetProperty("c").GetString()!),
        ];

    public void Dispose() => Scratch.Dispose();
}
