using Xunit;
using Xunit.Sdk;

namespace Keepscore.Support;

/// <summary>The public CAS and Treasury files, which are kept outside the repository.</summary>
public static class RealData
{
    private static readonly string? Folder = Environment.GetEnvironmentVariable("KEEPSCORE_REAL_DATA");

    internal static string? WhyAbsent =>
        Directory.Exists(Folder)
            ? null
            : "The public CAS and Treasury files are absent; KEEPSCORE_REAL_DATA names their folder.";

    public static string PathTo(params string[] parts) => Path.GetFullPath(Path.Combine([Folder!, .. parts]));
}

/// <summary>A slow test that is skipped, saying so, where <see cref="RealData"/> is absent.</summary>
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
public sealed class RealDataFactAttribute : FactAttribute, ITraitAttribute
{
    public RealDataFactAttribute() => Skip = RealData.WhyAbsent;
}

/// <inheritdoc cref="RealDataFactAttribute"/>
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
public sealed class RealDataTheoryAttribute : TheoryAttribute, ITraitAttribute
{
    public RealDataTheoryAttribute() => Skip = RealData.WhyAbsent;
}
