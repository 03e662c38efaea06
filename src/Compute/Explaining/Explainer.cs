using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Explaining;

/// <summary>Explains a figure by scoring its entity again, with the workings of that one row kept.</summary>
internal sealed class Explainer(
    FilingSet filings,
    Assumptions assumptions,
    int threads,
    CancellationToken cancellation = default
)
{
    private readonly Analysis _analysis = Analysis.Prepare(filings, assumptions, threads, null, cancellation);

    /// <summary>Explains any column of one row; null for a row or a column that the run does not have.</summary>
    public Func<string, Explanation?> Row(string entity, ExplainTarget focus)
    {
        if (_analysis.FilerOf(entity) is not { } filer)
        {
            return _ => null;
        }

        EntityCalculator.Score(filer, _analysis.RunContext, new(), focus);
        return column => Explain(filer, focus, new(focus.Workings, column));
    }

    // The settings that a given value carries with it.
    private static string[] SettingsBehind(object value, string? member) =>
        value switch
        {
            Assumptions when member is not null => [member],
            YearRates =>
            [
                member == nameof(YearRates.TaxRate) ? nameof(Assumptions.TaxRate) : nameof(Assumptions.YieldShift),
            ],
            TaxTerms =>
            [
                nameof(Assumptions.TaxBasis),
                nameof(Assumptions.TaxDiscountRate),
                nameof(Assumptions.TaxDiscountFactors),
            ],
            LineAccounts { AgentsBalancesSource: AgentsBalancesSource.Spread or AgentsBalancesSource.Mixed }
                when member == nameof(LineAccounts.UncollectedPremiums) => [nameof(Assumptions.AgentsBalancesSpread)],
            _ => [],
        };

    private Explanation? Explain(Filer filer, ExplainTarget focus, Derivation derivation)
    {
        if (derivation.Steps.Count == 0)
        {
            return null;
        }

        var sources = new SourceFinder(_analysis.Industry, filings, filer, focus.Year);
        derivation.Givens.ForEach(given => sources.Add(given.Value, given.Member));
        Assumptions ofLine = assumptions.For(focus.Line);
        IEnumerable<string> settings = derivation
            .Givens.SelectMany(given => SettingsBehind(given.Value, given.Member))
            .Distinct()
            .Order(StringComparer.Ordinal);
        return new(
            derivation.Steps,
            [.. settings.Select(name => (Names.Snake(name), typeof(Assumptions).GetProperty(name)!.GetValue(ofLine)))],
            sources.Find()
        );
    }
}
