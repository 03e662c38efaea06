using System.Text.Json.Nodes;
using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>A scratch copy of what a release stored, so that no test changes the committed files.</summary>
internal sealed class Release : IDisposable
{
    private static readonly string Committed = Repository.PathTo("tests", "Releases");

    public Release(int number)
    {
        string folder = Path.Combine(Committed, $"{number}");
        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            string copy = Scratch.PathTo(Path.GetRelativePath(folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        var output = new OutputFolder(Out);
        CurrentRun = output.Current().Id;
        EarlierRun = output.Earlier.Single().Id;
    }

    public static TheoryData<int> All =>
        [.. Directory.GetDirectories(Committed).Select(Path.GetFileName).OfType<string>().Select(int.Parse).Order()];

    /// <summary>The run that was current when the release was pinned.</summary>
    public string CurrentRun { get; }

    public string EarlierRun { get; }

    public ScratchFolder Scratch { get; } = new();

    public string Filings => Scratch.PathTo("filings");

    public string Out => Scratch.PathTo("out");

    public string Dump => Scratch.PathTo("postgres.dump");

    /// <summary>A part of the list of what the release offered.</summary>
    public JsonNode Offered(string part) => JsonNode.Parse(File.ReadAllText(Scratch.PathTo("offered.json")))![part]!;

    /// <summary>The tables or views in a part of the list, each with its columns.</summary>
    public Dictionary<string, string[]> Relations(string part) =>
        Offered(part)
            .AsObject()
            .ToDictionary(
                relation => relation.Key,
                relation => relation.Value!.AsObject().Select(column => column.Key).ToArray()
            );

    /// <summary>The columns in these parts of the list, each written as <c>table.column TYPE</c>.</summary>
    public string[] OfferedColumns(params string[] parts) =>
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
