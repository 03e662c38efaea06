using Keepscore.Generator;

namespace Keepscore.Compute.Tests;

/// <summary>All the results of a run, kept in memory.</summary>
internal sealed class Scored(FilingSet filings, Assumptions? assumptions = null, int threads = 1)
{
    private static readonly Lazy<Scored> SampleRun = new(() => new(FilingSet.Of(MadeUpIndustry.Sample.Companies)));

    private readonly List<Results> _results = [.. Analysis.Prepare(filings, assumptions ?? new(), threads).Run()];

    public Scored(CompanyFilings company, Assumptions? assumptions = null)
        : this(FilingSet.Of(company), assumptions) { }

    /// <summary>The made-up sample industry.</summary>
    public static Scored Sample => SampleRun.Value;

    public List<Finding> Findings => All(results => results.Findings);

    public List<T> All<T>(Func<Results, List<T>> table) => [.. _results.SelectMany(table)];

    public List<Row<T>> Rows<T>() => All(results => results.Rows<T>());

    /// <summary>The values under one key.</summary>
    public List<T> At<T>(string entity, int year, string line) =>
        [
            .. Rows<T>()
                .Where(row => row.Entity == entity && row.Year == year && row.Line.Code == line)
                .Select(row => row.Value),
        ];
}
