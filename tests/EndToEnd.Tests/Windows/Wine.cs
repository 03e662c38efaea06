using System.Diagnostics;
using Xunit.Sdk;

namespace Keepscore.EndToEnd.Tests.Windows;

/// <summary>Runs the Windows build under Wine, in a Windows installation of its own.</summary>
public sealed class Wine : IDisposable
{
    private readonly ScratchFolder _prefix = new();

    /// <summary>The keepscore.exe of the win-x64 archive.</summary>
    internal static string? Program => Environment.GetEnvironmentVariable("KEEPSCORE_WINDOWS_PROGRAM");

    public void Dispose()
    {
        if (Directory.Exists(_prefix.PathTo("drive_c")))
        {
            // The server of this prefix would otherwise go on writing to it for some seconds.
            using Cli stop = Cli.Start(start => Prepare(start, "wineserver"), "--kill");
            stop.Wait();
            using Cli stopped = Cli.Start(start => Prepare(start, "wineserver"), "--wait");
            stopped.Wait();
        }

        _prefix.Dispose();
    }

    /// <summary>A path of this machine, as a Windows program knows it.</summary>
    internal static string PathOf(string path) => "Z:" + path.Replace('/', '\\');

    internal Cli Start(params string[] arguments) =>
        Cli.Start(start => Prepare(start, "wine"), [Program!, .. arguments]);

    internal Ended Run(params string[] arguments)
    {
        using Cli program = Start(arguments);
        return program.Wait();
    }

    /// <summary>Keeps a folder open from another Windows program, until the result is disposed.</summary>
    internal IDisposable Hold(string folder)
    {
        var start = new ProcessStartInfo("wine", ["cmd", "/k", "echo holding"])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        Prepare(start, "wine");
        var shell = Process.Start(start)!;
        Assert.Contains("holding", shell.StandardOutput.ReadLine());
        return new Holder(shell);
    }

    private void Prepare(ProcessStartInfo start, string program)
    {
        FastTier.Refuse("Wine");
        start.FileName = program;
        start.Environment["WINEPREFIX"] = _prefix.Root;
        start.Environment["WINEDEBUG"] = "-all";

        // Wine must not offer to download its browser engine, nor take our Quartz.dll for its own quartz.dll.
        start.Environment["WINEDLLOVERRIDES"] = "mshtml=;quartz=n";

        // Wine cannot give the runtime the two mappings of its code that it asks for by default.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
    }

    private sealed class Holder(Process shell) : IDisposable
    {
        public void Dispose()
        {
            shell.StandardInput.WriteLine("exit");
            shell.StandardInput.Close();
            shell.WaitForExit();
            shell.Dispose();
        }
    }
}

/// <summary>A slow test that is skipped, saying so, without a Windows build to run.</summary>
[TraitDiscoverer(SlowTrait.TypeName, SlowTrait.AssemblyName)]
public sealed class WineFactAttribute : FactAttribute, ITraitAttribute
{
    public WineFactAttribute() =>
        Skip = Wine.Program is null ? "KEEPSCORE_WINDOWS_PROGRAM names no Windows build to run under Wine." : null;
}
