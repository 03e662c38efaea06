using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Keepscore.EndToEnd.Tests.Page;

/// <summary>report.html in a tab. Every step fails if a script has complained, or if the page has asked for anything outside itself.</summary>
internal sealed class OpenReport(IPage tab) : IAsyncDisposable
{
    private const string FindCard =
        "[...document.querySelectorAll('.card')].find(card => card.querySelector('h2').textContent.includes(title))";

    private readonly ScratchFolder _folder = new();
    private readonly ConcurrentQueue<string> _problems = new();

    public IPage Tab => tab;

    public async Task LoadAsync(string file, string address, int width)
    {
        File.Copy(file, _folder.PathTo("mailed.html"));
        string page = new Uri(_folder.PathTo("mailed.html")).AbsoluteUri;
        tab.DefaultTimeout = tab.DefaultNavigationTimeout = Chromium.Limit;
        tab.PageError += (_, error) => _problems.Enqueue(error.Message);
        tab.Console += (_, line) => _problems.Enqueue(line.Message.Text);
        tab.Request += (_, asked) =>
        {
            if (
                !asked.Request.Url.StartsWith(page, StringComparison.Ordinal)
                && !asked.Request.Url.StartsWith("data:", StringComparison.Ordinal)
            )
            {
                _problems.Enqueue($"The page asked for {asked.Request.Url}");
            }
        };
        await tab.SetViewportAsync(new() { Width = width, Height = 900 });
        await tab.GoToAsync($"{page}#{address}");
        await SettleAsync();
    }

    public async Task GoAsync(string address)
    {
        await tab.EvaluateFunctionAsync("address => { location.hash = address; }", address);
        await SettleAsync();
    }

    /// <summary>Waits until the page shows what its address asks for.</summary>
    public async Task SettleAsync()
    {
        await Eventually.TrueAsync(() =>
            !_problems.IsEmpty
            || tab.EvaluateExpressionAsync<bool>(
                "document.querySelector('main').dataset.address === location.hash"
            ).Result
        );
        Assert.Empty(_problems);
    }

    public Task<string[]> TextsAsync(string selector) =>
        tab.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(found => found.textContent)",
            selector
        );

    public async Task<string> TextAsync(string selector = "main") => Assert.Single(await TextsAsync(selector));

    /// <summary>The rows of the table in the card whose title has these words, each by the heads of its columns.</summary>
    public Task<Dictionary<string, string>[]> TableAsync(string title) =>
        tab.EvaluateFunctionAsync<Dictionary<string, string>[]>(
            $$"""
            title => {
              const [head, ...rows] = {{FindCard}}.querySelector('table').rows;
              return rows.map(row => Object.fromEntries([...row.cells].map((cell, i) => [head.cells[i].firstChild.textContent, cell.textContent])));
            }
            """,
            title
        );

    /// <summary>What the card's chart has drawn: a point for each label of each series, or the two ends of each bar.</summary>
    public Task<T[][]> ChartAsync<T>(string title) =>
        tab.EvaluateFunctionAsync<T[][]>(
            $"title => Chart.getChart({FindCard}.querySelector('canvas')).data.datasets.map(series => [...series.data])",
            title
        );

    public async ValueTask DisposeAsync()
    {
        await tab.DisposeAsync();
        _folder.Dispose();
    }
}
