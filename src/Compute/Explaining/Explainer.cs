namespace Keepscore.Compute.Explaining;

/// <summary>Calculates an entity again with tracing on, so that each of its figures carries its workings.</summary>
internal sealed class Explainer(
    FilingSet filings,
    Assumptions assumptions,
    int threads,
    CancellationToken cancellation = default
)
{
    private readonly Analysis _analysis = Analysis.Prepare(filings, assumptions, threads, null, cancellation);

    /// <summary>The entity's results, whose terms all have traces; none if there is no such entity.</summary>
    public Results Trace(string entity) =>
        Tracing.Run(() =>
        {
            // The context is made anew, since the rates and the industry's patterns that it keeps need traces too.
            var results = new Results();
            if (_analysis.FilerOf(entity) is { } filer)
            {
                EntityCalculator.Calculate(filer, new(_analysis.Industry.Filer, filings, assumptions), results);
            }

            return results;
        });

    /// <summary>The workings of one figure of <see cref="Trace"/> as the cells of a spreadsheet.</summary>
    public Workings Cells(string entity, int year, LineCode line, string name, Traced<object?> figure)
    {
        List<WorkingCell> cells = Tracing.Run(() => CellGraph.Of(name, figure.Value, TraceOf(figure), new(year, line)));
        IEnumerable<FilingOrigin> filed = cells
            .Where(cell => !cell.IsOfIndustry)
            .SelectMany(cell => cell.Origins)
            .OfType<FilingOrigin>();
        return new(cells, new SourceFinder(_analysis.Industry, filings, entity, year).OfEach([.. filed.Distinct()]));
    }

    /// <summary>Sets out the workings of one figure of <see cref="Trace"/>.</summary>
    public Explanation Explain(string entity, int year, LineCode line, string name, Traced<object?> figure)
    {
        Trace trace = TraceOf(figure);
        var inputs = new TraceInputs(trace, assumptions);
        var sources = new SourceFinder(_analysis.Industry, filings, entity, year);
        return new(
            new StepList(name, figure.Value, trace, new(year, line)).Steps,
            [
                .. inputs
                    .Settings.Select(setting => (setting.Key, setting.Value))
                    .OrderBy(setting => setting.Key, StringComparer.Ordinal),
            ],
            sources.Find(inputs)
        );
    }

    private static Trace TraceOf(Traced<object?> figure) =>
        figure.Trace ?? new FormulaTrace(Binding.Words, "the same for every entity and year");
}
