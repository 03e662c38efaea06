using PuppeteerSharp;

namespace Keepscore.EndToEnd.Tests.Page;

/// <summary>A headless browser with a profile of its own and no background traffic.</summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>In milliseconds. It only ends a test that has hung.</summary>
    internal const int Limit = 240_000;

    // The same names, in the same order, as scripts/install-chromium.sh, and then the browser of Windows.
    private static readonly string?[] Names =
    [
        Environment.GetEnvironmentVariable("KEEPSCORE_CHROMIUM"),
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    ];

    private static readonly string[] Quiet =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    private IBrowser? _browser;

    public async Task InitializeAsync()
    {
        FastTier.Refuse("Chromium");
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string program = Names
            .OfType<string>()
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException(
                "These tests need Chromium. Run scripts/install-chromium.sh, or name the browser in KEEPSCORE_CHROMIUM."
            );

        // Chromium's sandbox does not start as root.
        string[] arguments = Environment.IsPrivilegedProcess ? [.. Quiet, "--no-sandbox"] : Quiet;
        _browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = program,
                Args = arguments,
                Timeout = Limit,
                ProtocolTimeout = Limit,
            }
        );
    }

    public Task DisposeAsync() => _browser?.DisposeAsync().AsTask() ?? Task.CompletedTask;

    /// <summary>Opens a run's report from a folder where it stands alone, as it would after being mailed.</summary>
    internal async Task<OpenReport> OpenAsync(string output, string address = "", int width = 1360)
    {
        var report = new OpenReport(await _browser!.NewPageAsync());
        await report.LoadAsync(Path.Combine(output, "current", "report.html"), address, width);
        return report;
    }
}
