using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;

namespace Keepscore.EndToEnd.Tests.Repo;

public class NoticesTests
{
    // Its package gives only a link to its licence.
    private static readonly Dictionary<string, string> Undeclared = new() { ["K4os.Compression.LZ4"] = "MIT" };

    [Fact]
    public void The_notices_name_every_library_that_is_shipped_and_its_licence_is_there()
    {
        Library[] libraries = [.. Shipped().OrderBy(library => library.Name, StringComparer.OrdinalIgnoreCase)];
        Assert.Contains(libraries, library => library.Name == "Parquet.Net");
        Assert.All(libraries, library =>
            Assert.True(
                File.Exists(Repository.PathTo("packaging", "licenses", $"{library.Licence}.txt")),
                library.Licence
            )
        );

        IEnumerable<string> rows = libraries.Select(library =>
            $"| {library.Name} | {library.Version} | {library.Licence} | {library.Holder} |"
        );
        GeneratedDoc.MustEqual(
            "../packaging/THIRD-PARTY-NOTICES.md",
            $"""
            # Third-party notices

            <!-- Generated from the program's packages. KEEPSCORE_UPDATE_DOCS=1 makes the tests rewrite it. -->

            keepscore comes with the libraries below, unchanged but for compilation ahead of time. The folder `licenses` has
            the text of each licence, and in a package or an archive also the notices that the libraries themselves carry,
            among them those of DuckDB and the .NET runtime. Each library's NuGet package leads to its sources.

            The report embeds Chart.js, under the MIT licence, and carries its notice.

            | library | version | licence | copyright, or else authors |
            |---|---|---|---|
            {string.Join('\n', rows)}

            """
        );
    }

    private static IEnumerable<Library> Shipped()
    {
        string packages = typeof(NoticesTests)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "NuGetPackageRoot")
            .Value!;
        using var dependencies = JsonDocument.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "keepscore.deps.json"))
        );
        foreach (JsonProperty library in dependencies.RootElement.GetProperty("libraries").EnumerateObject())
        {
            if (library.Value.GetProperty("type").GetString() == "package")
            {
                string folder = Path.Combine(packages, library.Value.GetProperty("path").GetString()!);
                yield return Describe(XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single()));
            }
        }
    }

    private static Library Describe(XDocument nuspec)
    {
        string? Field(string name) => nuspec.Descendants().FirstOrDefault(field => field.Name.LocalName == name)?.Value;

        // Where a library offers a choice of licences, we take the last.
        string name = Field("id")!;
        string licence = Field("license")?.Split(" OR ")[^1] ?? Undeclared[name];
        return new(name, Field("version")!, licence, Field("copyright") ?? Field("authors")!);
    }

    private sealed record Library(string Name, string Version, string Licence, string Holder);
}
