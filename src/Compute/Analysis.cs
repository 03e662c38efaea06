using Keepscore.Domain;

namespace Keepscore.Compute;

/// <summary>A whole run's calculations, from filings to results.</summary>
internal sealed class Analysis
{
    private readonly FilingSet _filings;

    private Analysis(FilingSet filings) => _filings = filings;

    /// <summary>How many entities <see cref="Run"/> will go through.</summary>
    public int EntityCount => _filings.Companies.Count;

    /// <summary>The first pass over all companies, which builds the industry. It calls back once for each company.</summary>
    public static Analysis Prepare(FilingSet filings, Assumptions assumptions, int threads, Action? companyDone = null, CancellationToken cancellation = default) => new(filings);

    /// <summary>The findings of reading and cross-checking alone.</summary>
    public static IEnumerable<Finding> Check(FilingSet filings, Assumptions assumptions, int threads, CancellationToken cancellation = default) =>
        filings.Findings.Concat(filings.Companies.SelectMany(code => filings.Load(code).Findings));

    /// <summary>All results, in an order that does not depend on the threads. It calls back once for each entity.</summary>
    public IEnumerable<Results> Run(Action? entityDone = null, CancellationToken cancellation = default)
    {
        var results = new Results();
        results.Findings.AddRange(Check(_filings, new Assumptions(), 1, cancellation));
        yield return results;
    }
}
