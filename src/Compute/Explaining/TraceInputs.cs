using System.Diagnostics;
using Trace = Keepscore.Domain.Trace;

namespace Keepscore.Compute.Explaining;

/// <summary>Every setting, filed row and built-in figure that a trace leads back to.</summary>
internal sealed class TraceInputs
{
    private readonly HashSet<(Trace Trace, bool OfIndustry)> _seen = [];
    private readonly Assumptions _assumptions;

    public TraceInputs(Trace trace, Assumptions assumptions)
    {
        _assumptions = assumptions;
        Visit(trace, ofIndustry: false);
    }

    /// <summary>A setting that is overridden by line may stand here with several values.</summary>
    public HashSet<SettingOrigin> Settings { get; } = [];

    public HashSet<FilingOrigin> OwnFilings { get; } = [];

    public HashSet<FilingOrigin> IndustryFilings { get; } = [];

    public HashSet<OtherOrigin> Others { get; } = [];

    private static IEnumerable<Trace> PartsOf(Trace trace) =>
        trace switch
        {
            FormulaTrace formula => formula.Parts.OfType<Trace>(),
            StepTrace step => [step.Formula],
            IndustryTrace industry => [industry.Inner],
            InputTrace => [],
            _ => throw new UnreachableException($"{trace.GetType().Name} is a kind of trace that cannot be followed."),
        };

    private void Visit(Trace trace, bool ofIndustry)
    {
        if (!_seen.Add((trace, ofIndustry)))
        {
            return;
        }

        foreach (Origin origin in (trace as InputTrace)?.Origins ?? [])
        {
            Add(origin, ofIndustry);
        }

        foreach (Trace part in PartsOf(trace))
        {
            Visit(part, ofIndustry || trace is IndustryTrace);
        }
    }

    private void Add(Origin origin, bool ofIndustry)
    {
        switch (origin)
        {
            case SettingOrigin setting:
                Settings.Add(setting);
                break;
            case RunSettingOrigin { Property: var property }:
                Settings.Add(
                    new(Names.Snake(property), typeof(Assumptions).GetProperty(property)!.GetValue(_assumptions))
                );
                break;
            case FilingOrigin filing:
                (ofIndustry ? IndustryFilings : OwnFilings).Add(filing);
                break;
            case OtherOrigin other:
                Others.Add(other);
                break;
            default:
                throw new UnreachableException($"{origin.GetType().Name} is a kind of origin that cannot be listed.");
        }
    }
}
