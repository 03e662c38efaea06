namespace Keepscore.EndToEnd.Tests;

/// <summary>A test that needs signals, a shell, or to rename a folder whose files are open.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a Unix system." : null;
}
