using System.Text.Json.Nodes;
using Keepscore.Compute;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Ingest.Settings;

namespace Keepscore.Worker.Commands;

/// <summary>The policy that stands for a line of a run, with some settings changed.</summary>
internal static class WhatIf
{
    /// <summary>A run's assumption has the effect that it would have in a new run. Any other key is the policy's own, such as loss.</summary>
    /// <param name="provision">The line's published provision by the irr model.</param>
    public static Policy PolicyOf(PublishedFigure provision, string[] assignments, CancellationToken cancellation)
    {
        JsonObject changes = assignments
            .Select(SettingsDocument.Assignment)
            .Aggregate(new JsonObject(), SettingsDocument.Merge);
        string[] ofRun = [RunSettings.LinesKey, .. Setting.Of(typeof(Assumptions)).Select(setting => setting.Key)];
        string[] ofPolicy = [.. changes.Select(change => change.Key).Except(ofRun)];

        Assumptions assumptions = Changed(provision.Run.Assumptions, changes, ofPolicy);
        var analysis = Analysis.Prepare(provision.Filings, assumptions, Environment.ProcessorCount, null, cancellation);
        var results = new Results();
        EntityCalculator.Calculate(
            analysis.FilerOf(provision.Key.Entity) ?? throw provision.NoSuchRow(),
            analysis.RunContext,
            results
        );
        PricingInputs inputs = results
            .Rows<PricingInputs>()
            .Where(row => row.Year == provision.Key.Year && row.Line == provision.Key.Line)
            .Select(row => row.Value)
            .FirstOrDefault()
            ?? throw (
                assignments.Length == 0
                    ? provision.NoSuchRow()
                    : new Report.QueryException("With these settings the line cannot be priced.")
            );
        if (ofPolicy.Length == changes.Count)
        {
            provision.RequireSame(ProfitModels.Price(inputs.Traced)[(int)ProfitModel.Irr].Provision.OrNull);
        }

        Policy policy = inputs.Policy with { };
        SettingsReader.Fill(policy, changes, "", ofRun);
        return policy;
    }

    private static Assumptions Changed(JsonObject stored, JsonObject changes, string[] leftOut)
    {
        // An override for the line would hide the change.
        var settings = (JsonObject)stored.DeepClone();
        foreach (var (_, ofLine) in settings[RunSettings.LinesKey] as JsonObject ?? [])
        {
            foreach (var (key, _) in changes)
            {
                (ofLine as JsonObject)?.Remove(key);
            }
        }

        settings = SettingsDocument.Merge(settings, changes);
        Array.ForEach(leftOut, key => settings.Remove(key));
        return RunSettings.Read(settings).Assumptions;
    }
}
