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
            string[] inside = [page, "data:", "blob:"];
            if (!inside.Any(start => asked.Request.Url.StartsWith(start, StringComparison.Ordinal)))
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

    public async Task ChooseAsync(string chooser, string value)
    {
        await tab.SelectAsync($"#{chooser}", value);
        await SettleAsync();
    }

    /// <summary>Presses the button or link that begins with a label, in the card whose title has these words.</summary>
    public async Task PressAsync(string title, string label)
    {
        await tab.EvaluateFunctionAsync(
            $"(title, label) => [...{FindCard}.querySelectorAll('button, a')].find(one => one.textContent.startsWith(label)).click()",
            title,
            label
        );
        await SettleAsync();
    }

    /// <summary>Saves a card's table as the reader would, and returns the file's path.</summary>
    public async Task<string> SaveCsvAsync(string title)
    {
        string downloads = Directory.CreateDirectory(_folder.PathTo(Guid.NewGuid().ToString("N"))).FullName;
        await tab.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = downloads });
        await PressAsync(title, "Save as CSV");
        await Eventually.TrueAsync(() => Directory.GetFiles(downloads, "*.csv").Length > 0);
        return Directory.GetFiles(downloads, "*.csv").Single();
    }

    /// <summary>
    /// The rows of a table in the card whose title has these words, each by the heads of its columns. A cell's marks
    /// follow its text in brackets.
    /// </summary>
    public Task<Dictionary<string, string>[]> TableAsync(string title, int place = 0) =>
        tab.EvaluateFunctionAsync<Dictionary<string, string>[]>(
            $$"""
            (title, place) => {
              const [head, ...rows] = {{FindCard}}.querySelectorAll('table')[place].rows;
              const heads = [...head.cells].map(cell => (cell.querySelector('button') ?? cell).firstChild.textContent);
              const textOf = cell => {
                const marks = [...cell.querySelectorAll('.tag')];
                const rest = [...cell.childNodes].filter(node => !marks.includes(node));
                return [...rest.map(node => node.textContent), ...marks.map(mark => ` [${mark.textContent}]`)].join('');
              };
              return rows.map(row => Object.fromEntries([...row.cells].map((cell, i) => [heads[i], textOf(cell)])));
            }
            """,
            title,
            place
        );

    /// <summary>One column of a card's table.</summary>
    public async Task<string[]> ColumnAsync(string title, string head) =>
        [.. (await TableAsync(title)).Select(row => row[head])];

    public Task<string> CardTextAsync(string title) =>
        tab.EvaluateFunctionAsync<string>($"title => {FindCard}.textContent", title);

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
