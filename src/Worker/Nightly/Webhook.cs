using System.Data.Common;
using Keepscore.Domain;
using Keepscore.Report;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Text;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

internal enum WebhookFormat
{
    Json,
    Teams,
}

/// <summary>What a webhook is told of a night. Its keys are stable.</summary>
/// <param name="Text">All of it in a few sentences, under the key that chat programs show.</param>
internal sealed record NightNotice(
    int FormatVersion,
    string Text,
    NightOutcome Outcome,
    string Message,
    DateTimeOffset StartedAt,
    DateTimeOffset? FinishedAt,
    int Attempt,
    DateTimeOffset? RetryAt,
    string? CurrentRun,
    string Worker,
    string Out,
    IReadOnlyList<WatchedCompany> NewOnWatchList
);

/// <summary>Tells a webhook how a night ended, and who is new on the watch list. Nothing here can fail the night.</summary>
internal sealed class Webhook(WorkerPlan plan, WebhookClient client, ILogger log)
{
    private const int CompaniesNamed = 10;

    private readonly OutputFolder _output = new(plan.Output);

    /// <summary>
    /// Who was on the watch list when a night ended, or null if that cannot be read. It is asked before the next night's
    /// work, which may prune that run.
    /// </summary>
    public IReadOnlySet<string>? WatchedAfter(NightResult? night) =>
        WatchList(() => _output.Earlier.FirstOrDefault(run => run.Id == night?.CurrentRun) ?? _output.FindCurrent())
            ?.Select(company => company.Entity)
            .ToHashSet();

    public void Send(
        NightResult night,
        DateTimeOffset? retryAt,
        IReadOnlySet<string>? watchedBefore,
        CancellationToken stopping
    )
    {
        WatchedCompany[] newcomers = watchedBefore is null
            ? []
            : [.. (WatchList(_output.FindCurrent) ?? []).Where(company => !watchedBefore.Contains(company.Entity))];
        string summary = Summary(night, retryAt, newcomers);
        var notice = new NightNotice(
            FormatVersion: 1,
            Escaped(summary),
            night.Outcome,
            night.Message,
            night.StartedAt,
            night.FinishedAt,
            night.Attempt,
            retryAt,
            night.CurrentRun,
            Status.WorkerName,
            plan.Output,
            newcomers
        );
        string body = plan.Settings.WebhookFormat switch
        {
            WebhookFormat.Json => JsonFile.Text(notice),
            WebhookFormat.Teams => TeamsMessage(summary),
        };
        if (client.PostAsync(body, stopping).GetAwaiter().GetResult() is { } failure)
        {
            log.WebhookFailed(failure);
        }
    }

    private static string Summary(NightResult night, DateTimeOffset? retryAt, WatchedCompany[] newcomers)
    {
        string text = $"keepscore: {Names.Of(night.Outcome).Replace('_', ' ')}. {night.Message}";
        if (retryAt is not null)
        {
            text += $" It will be tried again at {retryAt:u}.";
        }

        if (newcomers.Length > 0)
        {
            string[] names = [.. newcomers.Select(company => $"{company.Name} ({company.Entity})".TrimStart())];
            text += $" New on the watch list: {Words.Some(names, CompaniesNamed)}.";
        }

        return Cells.OneLine(text);
    }

    // Chat programs take text in angle brackets for a link or a mention, and a company's name is no such thing.
    private static string Escaped(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    // A TextRun is shown as it stands, where a TextBlock would be read as Markdown.
    private static string TeamsMessage(string text) =>
        $$"""
            {
              "type": "message",
              "attachments": [{
                "contentType": "application/vnd.microsoft.card.adaptive",
                "contentUrl": null,
                "content": {
                  "$schema": "http://adaptivecards.io/schemas/adaptive-card.json",
                  "type": "AdaptiveCard",
                  "version": "1.2",
                  "body": [{ "type": "RichTextBlock", "inlines": [{ "type": "TextRun", "text": {{JsonFile.Text(
                text
            )}} }] }]
                }
              }]
            }
            """;

    private IReadOnlyList<WatchedCompany>? WatchList(Func<StoredRun?> run)
    {
        try
        {
            return WatchedCompanies.Of(run());
        }
        catch (Exception problem) when (problem is QueryException or DbException || WriteFailures.Includes(problem))
        {
            log.WatchListNotRead(problem.Message);
            return null;
        }
    }
}
