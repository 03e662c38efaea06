using Xunit.Sdk;

namespace Keepscore.EndToEnd.Tests;

/// <summary>A test that needs signals, a shell, or to rename a folder whose files are open.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a Unix system." : null;
}

/// <summary>A test of what only Linux has.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
}

/// <summary>A test that must hand files to another user. It is never in the fast tier.</summary>
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
internal sealed class RootFactAttribute : FactAttribute, ITraitAttribute
{
    public RootFactAttribute() =>
        Skip = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? null : "It needs root on Linux.";
}
