using System.Reflection;
using System.Text.RegularExpressions;

namespace Keepscore.EndToEnd.Tests.Repo;

public partial class DocsTests
{
    [Fact]
    public void The_findings_page_lists_every_code_once()
    {
        FindingKind[] kinds =
        [
            .. from stage in (string[])
                ["Keepscore.Ingest", "Keepscore.Transform", "Keepscore.Compute", "Keepscore.Report", "keepscore"]
            from type in Assembly.Load(stage).GetTypes()
            from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            where field.FieldType == typeof(FindingKind)
            select (FindingKind)field.GetValue(null)!,
        ];
        Assert.Distinct(kinds.Select(kind => kind.Code));
        string Table(Severity severity) =>
            Markdown.Table(
                ["code", "meaning"],
                kinds
                    .Where(kind => kind.Severity == severity)
                    .OrderBy(kind => kind.Code, StringComparer.Ordinal)
                    .Select(kind => (string[])[$"`{kind.Code}`", kind.Meaning])
            );
        GeneratedDoc.MustEqual(
            "findings.md",
            $"""
            # Findings

            <!-- Generated from the FindingKind fields in src/. KEEPSCORE_UPDATE_DOCS=1 makes the tests rewrite it. -->

            Each row of the [`findings`](tables.md#findings) table has one of these codes, which are stable. [audit.md](audit.md)
            describes the cross-checks. A finding that holds year after year is one row, with no `year` and the years in its
            message.

            ## Errors

            Some input was rejected, and the results that depend on it are left out. The exit code is 1.

            {Table(Severity.Error)}

            ## Warnings

            The results stand, but something in them deserves a look.

            {Table(Severity.Warning)}

            ## Notes

            A default or a fallback was used, or a figure is null.

            {Table(Severity.Note)}

            """
        );
    }

    [Fact]
    public void The_library_example_on_its_page_runs_and_gives_Wolls_figures()
    {
        Assert.Contains(
            File.ReadAllText(Repository.PathTo("tests", "LibraryExample", "Program.cs")),
            File.ReadAllText(Repository.PathTo("docs", "library.md"))
        );
        using Cli example = Cli.Start(start =>
        {
            start.FileName = Path.Combine(
                AppContext.BaseDirectory,
                "Keepscore.LibraryExample" + Path.GetExtension(Cli.Program)
            );
            start.Environment["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";
        });
        string[] lines = example.Wait().Expect(0).Lines;
        Assert.Equal(["Paid after 5.0 years, which earns 19 %", "By the reserve ratio alone: 5.0 years"], lines[..2]);
        Assert.Contains("IEE total profit: 19", lines);
        Assert.Equal(8, lines.Count(line => line.Contains("provision", StringComparison.Ordinal)));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        string[] pages =
        [
            Repository.PathTo("README.md"),
            Repository.PathTo("data-samples", "README.md"),
            .. Directory.GetFiles(Repository.PathTo("docs"), "*.md"),
        ];
        Assert.Empty(
            from page in pages
            from link in Link().Matches(File.ReadAllText(page))
            let target = link.Groups[1].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
            where !Path.Exists(target) || (link.Groups[2].Success && !Anchors(target).Contains(link.Groups[2].Value))
            select $"{Path.GetFileName(page)}: {link.Value}"
        );
    }

    private static IEnumerable<string> Anchors(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select string.Concat(
            line.TrimStart('#', ' ')
                .ToLowerInvariant()
                .Replace(' ', '-')
                .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
        );

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)")]
    private static partial Regex Link();
}
