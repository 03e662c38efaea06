using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;

namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>A webhook on loopback, which answers with the given statuses and then with 200.</summary>
internal sealed class Listener : IDisposable
{
    public const string Token = "made-up-t0ken";

    private readonly HttpListener _listener = new();

    public Listener(params int[] statuses)
    {
        _listener.Prefixes.Add($"http://127.0.0.1:{Port}/");
        _listener.Start();
        _ = Task.Run(() => AnswerAsync(new Queue<int>(statuses)));
    }

    public int Port { get; } = ScratchPostgres.FreePort();

    /// <summary>The member of a configuration that names this webhook.</summary>
    public string Key => $""" "webhook": "http://127.0.0.1:{Port}/{Token}" """;

    public ConcurrentQueue<JsonNode> Notices { get; } = [];

    /// <summary>The Retry-After header of the answers, given the time of the first notice.</summary>
    public Func<DateTimeOffset, string>? RetryAfter { get; set; }

    /// <summary>When each notice came.</summary>
    public ConcurrentQueue<DateTimeOffset> Times { get; } = [];

    public void Dispose() => _listener.Close();

    private async Task AnswerAsync(Queue<int> statuses)
    {
        while (_listener.IsListening)
        {
            HttpListenerContext call = await _listener.GetContextAsync();
            Times.Enqueue(DateTimeOffset.UtcNow);
            call.Response.Headers["Retry-After"] = RetryAfter?.Invoke(Times.First());
            Notices.Enqueue((await JsonNode.ParseAsync(call.Request.InputStream))!);
            call.Response.StatusCode = statuses.TryDequeue(out int status) ? status : 200;
            call.Response.Close();
        }
    }
}
