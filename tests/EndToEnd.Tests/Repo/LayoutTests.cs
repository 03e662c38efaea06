using System.Xml.Linq;

namespace Keepscore.EndToEnd.Tests.Repo;

public class LayoutTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Domain"] = [],
        ["Ingest"] = ["Domain"],
        ["Transform"] = ["Domain"],
        ["Compute"] = ["Domain", "Transform"],
        ["Report"] = ["Domain", "Transform", "Compute"],
        ["Worker"] = ["Domain", "Ingest", "Transform", "Compute", "Report"],
    };

    [Fact]
    public void Projects_reference_only_the_stages_before_them()
    {
        string[] projects = Directory.GetFiles(Repository.PathTo("src"), "*.csproj", SearchOption.AllDirectories);
        Assert.Equal(MayReference.Keys.Order(), projects.Select(Path.GetFileNameWithoutExtension).Order());
        Assert.All(projects, project =>
            Assert.Empty(
                XDocument
                    .Load(project)
                    .Descendants("ProjectReference")
                    .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value))
                    .Except(MayReference[Path.GetFileNameWithoutExtension(project)])
            )
        );
    }

    [Theory]
    [InlineData(typeof(LineCode))]
    [InlineData(typeof(Transform.Payout.PayoutPattern))]
    [InlineData(typeof(Compute.Pricing.ProfitModels))]
    public void The_libraries_do_no_input_or_output(Type inLibrary)
    {
        using var file = new System.Reflection.PortableExecutable.PEReader(File.OpenRead(inLibrary.Assembly.Location));
        var metadata = System.Reflection.Metadata.PEReaderExtensions.GetMetadataReader(file);
        Assert.DoesNotContain(
            metadata
                .TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
            type =>
                type is "System.Console"
                || type.StartsWith("System.IO.", StringComparison.Ordinal)
                || type.StartsWith("System.Net.", StringComparison.Ordinal)
        );
    }
}
