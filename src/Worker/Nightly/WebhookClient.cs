using System.Net;
using System.Net.Http.Headers;
using System.Text;
using Keepscore.Domain;
using Keepscore.Ingest;
using Polly;
using Polly.Timeout;

namespace Keepscore.Worker.Nightly;

/// <summary>Posts to a webhook. Its address is as good as a password, so no message repeats any part of it.</summary>
internal sealed class WebhookClient
{
    public const string Variable = "KEEPSCORE_WEBHOOK";

    // The next night waits for the notice, and so does whoever ran this one by hand.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);

    private static readonly ResiliencePipeline<Answer> Retries = new ResiliencePipelineBuilder<Answer>()
        .AddRetry(
            new()
            {
                ShouldHandle = new PredicateBuilder<Answer>()
                    .Handle<HttpRequestException>()
                    .Handle<TimeoutRejectedException>()
                    .HandleResult(answer => answer.IsPassingFault && !answer.AsksTooLongAWait),
                MaxRetryAttempts = 3,
                BackoffType = DelayBackoffType.Exponential,
                Delay = TimeSpan.FromSeconds(1),
                DelayGenerator = attempt => ValueTask.FromResult(attempt.Outcome.Result?.RetryAfter),
            }
        )
        .AddTimeout(TimeSpan.FromSeconds(10))
        .Build();

    private readonly Uri _address;

    private WebhookClient(Uri address) => _address = address;

    /// <summary>The webhook at an address, or else at the environment's, if there is one.</summary>
    /// <exception cref="InputException">The address is no URL.</exception>
    public static WebhookClient? Named(string? address)
    {
        address ??= Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrEmpty(address))
        {
            return null;
        }

        return Uri.TryCreate(address, UriKind.Absolute, out Uri? url) && url.Scheme is "http" or "https"
            ? new(url)
            : throw new InputException(
                $"The webhook, from the key 'webhook' or {Variable}, must be a URL that begins with https:// or http://."
            );
    }

    /// <summary>Returns why the notice was not delivered, or null if it was.</summary>
    public async Task<string?> PostAsync(string json, CancellationToken stopping)
    {
        // A redirect would turn the POST into a GET that seems to succeed.
        using var http = new HttpClient(
            new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !_address.IsLoopback }
        );
        try
        {
            Answer answer = await Retries.ExecuteAsync(token => PostOnceAsync(http, json, token), stopping);
            string wait = answer.AsksTooLongAWait
                ? $", and asked for a wait of over {LongestWait.TotalMinutes} minutes"
                : "";
            return (int)answer.Status is >= 200 and < 300
                ? null
                : $"it answered with status {(int)answer.Status}{wait}";
        }
        catch (HttpRequestException problem)
        {
            // The exception's own message names the host.
            return $"it could not be reached ({Names.Snake(problem.HttpRequestError.ToString())})";
        }
        catch (TimeoutRejectedException)
        {
            return "it did not answer in time";
        }
        catch (OperationCanceledException)
        {
            return "the worker is stopping";
        }
    }

    private async ValueTask<Answer> PostOnceAsync(HttpClient http, string json, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, _address);
        request.Content = new StringContent(json, Encoding.UTF8, "application/json");
        if (_address.UserInfo.Length > 0)
        {
            byte[] login = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(_address.UserInfo));
            request.Headers.Authorization = new AuthenticationHeaderValue("Basic", Convert.ToBase64String(login));
        }

        using HttpResponseMessage response = await http.SendAsync(
            request,
            HttpCompletionOption.ResponseHeadersRead,
            cancellation
        );

        // A date is on the server's clock.
        RetryConditionHeaderValue? retry = response.Headers.RetryAfter;
        return new(response.StatusCode, retry?.Delta ?? retry?.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow));
    }

    private sealed record Answer(HttpStatusCode Status, TimeSpan? RetryAfter)
    {
        public bool IsPassingFault =>
            Status
                is >= HttpStatusCode.InternalServerError
                    or HttpStatusCode.RequestTimeout
                    or HttpStatusCode.TooManyRequests;

        public bool AsksTooLongAWait => RetryAfter > LongestWait;
    }
}
