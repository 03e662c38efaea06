using Xunit.Abstractions;
using Xunit.Sdk;

namespace Keepscore.Support;

/// <summary>Keeps a test, or a class of them, out of the <see cref="FastTier"/>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
public sealed class SlowAttribute : Attribute, ITraitAttribute;

/// <summary>Gives xunit the trait that the fast tier's filter leaves out.</summary>
public sealed class SlowTrait : ITraitDiscoverer
{
    public const string AssemblyName = "Keepscore.Support";
    public const string TypeName = $"{AssemblyName}.{nameof(SlowTrait)}";

    public IEnumerable<KeyValuePair<string, string>> GetTraits(IAttributeInfo traitAttribute) => [new("Tier", "Slow")];
}
