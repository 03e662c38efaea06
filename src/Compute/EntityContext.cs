using Keepscore.Compute.Reserves;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute;

/// <summary>What the models of one entity share: its filings and patterns, and where its rows and findings go.</summary>
internal sealed class EntityContext(Filer filer, RunContext run, Results results)
{
    public Filer Filer => filer;

    public RunContext Run => run;

    /// <summary>What the reading, the cross-checks and the models have found so far.</summary>
    public IReadOnlyList<Finding> Findings => results.Findings;

    public FindingLog Log { get; } = new(filer.Entity.Id, results.Findings) { FirstYear = run.FirstYear };

    public PayoutSelector Payouts { get; } = run.PayoutsOf(filer);

    public LossEstimates Estimates { get; } = run.EstimatesOf(filer);

    public void Add<T>(int year, LineCode line, params ReadOnlySpan<T> values)
    {
        List<Row<T>> rows = RowsOf<T>(year);
        foreach (T value in values)
        {
            rows.Add(new(filer.Entity.Id, year, line, value));
        }
    }

    public void AddAll<T>(List<Row<T>> rows) => results.Rows<T>().AddRange(rows);

    public ByLine<T> NewResults<T>(int year)
        where T : class => new(RowsOf<T>(year), filer.Entity.Id, year);

    // An earlier year is worked out only for what the published ones need of it.
    private List<Row<T>> RowsOf<T>(int year) => year < run.FirstYear ? [] : results.Rows<T>();
}
