namespace Keepscore.EndToEnd.Tests;

/// <summary>A test that needs signals, a shell or a pseudo-terminal.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a Unix system." : null;
}
