using Keepscore.Compute.Reserves;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute;

/// <summary>What the models of one entity share: its filings and patterns, and where its rows and findings go.</summary>
internal sealed class EntityContext(Filer filer, RunContext run, Results results)
{
    public Filer Filer => filer;

    public RunContext Run => run;

    public Results Results => results;

    public FindingLog Log { get; } = new(filer.Entity.Id, results.Findings);

    public PayoutSelector Payouts { get; } = run.PayoutsOf(filer);

    public LossEstimates Estimates { get; } = run.EstimatesOf(filer);

    public void Add<T>(int year, LineCode line, T value) =>
        results.Rows<T>().Add(new(filer.Entity.Id, year, line, value));
}
