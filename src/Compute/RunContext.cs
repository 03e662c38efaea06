using System.Collections.Concurrent;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Markets;
using Keepscore.Compute.Peers;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.Reserves;
using Keepscore.Compute.States;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute;

/// <summary>What every entity's calculations share: the assumptions, the rates, and the industry's figures that they fall back on. Safe to share between threads.</summary>
internal sealed class RunContext
{
    private readonly Assumptions[] _assumptions;
    private readonly IReadOnlyList<SuppliedPattern> _supplied;
    private readonly PayoutSelector _industryPayouts;
    private readonly IndustryGuides _guides;
    private readonly ConcurrentDictionary<YearLine, TaxTerms> _tax = [];
    private readonly ConcurrentDictionary<YearLine, AssumedExpenses> _expenses = [];
    private readonly Dictionary<YearLine, IeeAllocation> _allocations = [];
    private readonly Dictionary<YearLine, double?> _stateLineDates;

    public RunContext(Filer industry, FilingSet filings, Assumptions assumptions)
    {
        Industry = industry;
        Rates = new(filings.Rates, assumptions);
        _supplied = filings.Patterns;
        _assumptions = [.. LineCode.All.Select(assumptions.For)];
        _industryPayouts = new(industry, null, _supplied, assumptions);
        _guides = new(industry, _industryPayouts, Assumptions);
        IndustryEstimates = new(industry, _guides, Assumptions);
        _stateLineDates = StateProfits.LineDates(industry, this);
        foreach (AccountsHistory history in industry.Years)
        {
            foreach (IeeAllocation line in Allocator.Allocate(history, Rates[history.Year], assumptions))
            {
                _allocations[new(history.Year, line.Line)] = line;
            }
        }
    }

    public Filer Industry { get; }

    /// <summary>The first statement year whose results are published. It is set before any entity is calculated.</summary>
    public int FirstYear { get; set; }

    public StateMarkets Markets { get; init; } = new();

    public RankedLines RankedIeeLines =>
        field ??= new(Industry.Years.SelectMany(year => year.Closing.Lines, (_, row) => row.Line));

    public RankedLines RankedStateLines => field ??= new(Industry.StatePages.Select(row => row.Line));

    public RateTable Rates { get; }

    public LossEstimates IndustryEstimates { get; }

    /// <summary>The assumptions of a line; those of the total are the run's own.</summary>
    public Assumptions Assumptions(LineCode line) => _assumptions[line.Index];

    public PayoutSelector PayoutsOf(Filer filer) =>
        ReferenceEquals(filer, Industry)
            ? _industryPayouts
            : new(filer, _industryPayouts, _supplied, Assumptions(LineCode.Total));

    public LossEstimates EstimatesOf(Filer filer) =>
        filer.Entity.Type == EntityType.Industry ? IndustryEstimates : new(filer, _guides, Assumptions);

    public double ReportDelay(LineCode line) => McClenahan.ReportDelay(line, Assumptions(line)).Value;

    public TaxTerms Tax(LineCode line, int year) =>
        _tax.GetOrAdd(
            new(year, line),
            static (key, run) =>
                TaxTerms.Of(key.Line, key.Year, run._industryPayouts, run.Rates, run.Assumptions(key.Line)),
            this
        );

    /// <summary>The expenses of an IEE or Schedule P line, for an entity that filed none.</summary>
    public AssumedExpenses AssumedExpenses(LineCode line, int year) =>
        _expenses.GetOrAdd(
            new(year, line),
            static (key, run) =>
                Pricing.AssumedExpenses.Of(key.Line, key.Year, run.Industry, run.Assumptions(key.Line)),
            this
        );

    public IeeAllocation? IndustryAllocation(LineCode line, int year) =>
        _allocations.GetValueOrDefault(new YearLine(year, line));

    public double? OperatingMargin(LineCode line, int year) => IndustryAllocation(line, year)?.OperatingMargin.OrNull;

    public double? StateLineDate(LineCode line, int year) =>
        _stateLineDates.GetValueOrDefault(new YearLine(year, line));
}
