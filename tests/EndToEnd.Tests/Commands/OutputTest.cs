using System.Security.Cryptography;
using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>A test with a scratch folder for its inputs and its output.</summary>
public abstract class OutputTest : IDisposable
{
    private protected static string Feldblum => Repository.PathTo("data-samples", "papers", "feldblum");

    private protected ScratchFolder Scratch { get; } = new();

    private protected string Out => Scratch.PathTo("out");

    /// <summary>The run in the folder named current itself.</summary>
    private protected StoredRun Current =>
        StoredRun.In(Path.Combine(Out, "current")) ?? throw new InvalidOperationException("There is no current run.");

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static Dictionary<string, string> Hashes(string folder, string pattern = "*") =>
        Directory
            .GetFiles(folder, pattern)
            .ToDictionary(
                file => Path.GetFileName(file),
                file => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)))
            );

    private protected Ended Run(string input, params string[] more) => Cli.Run(["run", input, "--out", Out, .. more]);

    /// <summary>Writes Feldblum's example once for each company code, and returns the folder.</summary>
    private protected string Companies(params string[] codes)
    {
        foreach (string file in Directory.GetFiles(Feldblum, "*.csv"))
        {
            string[] lines = File.ReadAllLines(file);
            IEnumerable<string> rows = codes.SelectMany(code =>
                lines.Skip(1).Select(line => code + line[line.IndexOf(',')..])
            );
            Scratch.Write(Path.Combine("in", Path.GetFileName(file)), string.Join('\n', [lines[0], .. rows, ""]));
        }

        return Scratch.PathTo("in");
    }

    private protected void Edit(string input, string from, string to)
    {
        string text = File.ReadAllText(Scratch.PathTo("in", input));
        Assert.Contains(from, text);
        Scratch.Write(Path.Combine("in", input), text.Replace(from, to, StringComparison.Ordinal));
    }
}
