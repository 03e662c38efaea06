using System.Globalization;
using System.Text.RegularExpressions;

namespace Keepscore.EndToEnd.Tests.Repo;

/// <summary>
/// Runs each <c>sh</c> block of the tutorial that holds a keepscore command, and holds the <c>text</c> blocks after it
/// to what the command printed. A fence may say <c>exit="2"</c>, or <c>from</c> and <c>to</c> for an excerpt.
/// </summary>
[Slow]
public sealed partial class TutorialTests : IDisposable
{
    private const string Page = "tutorial.md";
    private const string SecondPart = "## Part 2";
    private const int PageWidth = 120;
    private const int WidestTable = 130;
    private const string Indent = "    ";

    private readonly ScratchFolder _scratch = new();
    private readonly string _page = File.ReadAllText(Repository.PathTo("docs", Page));

    private int SecondPartStart => _page.IndexOf(SecondPart, StringComparison.Ordinal);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_part_on_a_workbook_shows_what_its_commands_print()
    {
        string samples = Path.Combine("data-samples", "tutorial");
        CopyFiles(Repository.PathTo(samples), samples);

        GeneratedDoc.MustEqual(Page, Follow(_page[..SecondPartStart]) + _page[SecondPartStart..]);

        Assert.Contains(File.ReadAllText(Repository.PathTo(samples, "settings.json")), _page);
        Assert.True(File.Exists(_scratch.PathTo("out", "current", "report.html")));
    }

    [RealDataFact]
    public void The_part_on_the_CAS_files_shows_what_its_commands_print()
    {
        CopyFiles(RealData.PathTo("cas-schedule-p"), "cas-schedule-p");

        GeneratedDoc.MustEqual(Page, _page[..SecondPartStart] + Follow(_page[SecondPartStart..]));

        Assert.True(File.Exists(_scratch.PathTo("out", "cas", "current", "report.html")));
    }

    private void CopyFiles(string source, string folder)
    {
        Directory.CreateDirectory(_scratch.PathTo(folder));
        foreach (string file in Directory.GetFiles(source))
        {
            File.WriteAllBytes(_scratch.PathTo(folder, Path.GetFileName(file)), File.ReadAllBytes(file));
        }
    }

    /// <summary>Runs a part's commands in order, and returns the part with what they printed.</summary>
    private string Follow(string part)
    {
        string[] printed = [];
        return Block()
            .Replace(part, block =>
            {
                string fence = block.Groups["fence"].Value;
                if (block.Groups["language"].Value == "text")
                {
                    return $"```text{fence}\n{string.Join('\n', Excerpt(printed, fence).Select(Fold))}\n```";
                }

                string command = block.Groups["body"].Value;
                if (command.StartsWith("keepscore ", StringComparison.Ordinal))
                {
                    printed = Run(command, int.Parse(Option(fence, "exit") ?? "0", CultureInfo.InvariantCulture));
                }

                return block.Value;
            });
    }

    private string[] Run(string command, int exitCode)
    {
        string[] arguments = [.. Argument().Matches(command).Skip(1).Select(word => word.Value.Trim('"'))];
        using Cli program = Cli.Start(start => start.WorkingDirectory = _scratch.Root, arguments);
        Ended ended = program.Wait().Expect(exitCode);
        string printed = (ended.Output + ended.Error)
            .Replace(_scratch.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
            .Replace('\\', '/');
        return printed.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
    }

    /// <summary>The lines from the first that has the fence's <c>from</c>, to the next that has its <c>to</c>.</summary>
    private static string[] Excerpt(string[] lines, string fence)
    {
        int first = Option(fence, "from") is { } from ? LineWith(from, lines, 0) : 0;
        int last = Option(fence, "to") is { } to ? LineWith(to, lines, first) : lines.Length - 1;
        return lines[first..(last + 1)];
    }

    private static int LineWith(string text, string[] lines, int start)
    {
        int index = Array.FindIndex(lines, start, line => line.Contains(text, StringComparison.Ordinal));
        Assert.True(index >= 0, $"The tutorial expects '{text}' in:\n{string.Join('\n', lines)}");
        return index;
    }

    /// <summary>Breaks a line at its spaces to fit the page, unless it is no wider than a table can be.</summary>
    private static string Fold(string line)
    {
        int space = line.Length > WidestTable ? line.LastIndexOf(' ', PageWidth) : 0;
        return space > Indent.Length ? $"{line[..space]}\n{Fold(Indent + line[(space + 1)..])}" : line;
    }

    private static string? Option(string fence, string name)
    {
        Match option = Regex.Match(fence, $" {name}=\"([^\"]*)\"");
        return option.Success ? option.Groups[1].Value : null;
    }

    [GeneratedRegex(@"```(?<language>sh|text)(?<fence>[^\n]*)\n(?<body>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Argument();
}
