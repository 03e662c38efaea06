using Keepscore.Compute.Iris;
using Keepscore.Transform.Audit;

namespace Keepscore.Compute.Watch;

/// <summary>The signals of each year of a company. Groups and the industry have none.</summary>
internal sealed class SignalModel : Model
{
    private readonly Dictionary<int, YearEvidence> _evidence = [];

    public override void RunYear(EntityYear year)
    {
        if (year.Entity.Filer.Entity.Type == EntityType.Company)
        {
            _evidence[year.Year] = new(year);
        }
    }

    public override void RunAfterYears(EntityContext entity)
    {
        Assumptions assumptions = entity.Run.Assumptions(LineCode.Total);
        ILookup<int, IrisResult> ratios = entity.Results.Rows<IrisResult>().ToLookup(row => row.Year, row => row.Value);
        foreach (int year in _evidence.Keys.Union(entity.Filer.Statements.Keys).Order())
        {
            YearEvidence? evidence = _evidence.GetValueOrDefault(year);
            Stake stake = StakeOf(new(entity.Filer, year), evidence);
            if (stake.Size < assumptions.WatchMinimumSize)
            {
                continue;
            }

            Finding[] findings = [.. entity.Results.Findings.Where(finding => finding.Year == year)];
            foreach (Signal signal in SignalsOf(stake, evidence, [.. ratios[year]], findings, assumptions))
            {
                entity.Add(year, signal.Line, signal);
            }
        }
    }

    private static IEnumerable<Signal> SignalsOf(
        Stake stake,
        YearEvidence? evidence,
        IrisResult[] ratios,
        Finding[] findings,
        Assumptions assumptions
    )
    {
        var rules = new SignalRules(stake, assumptions);
        if (Array.Find(findings, finding => finding.Code == UnitSlips.UnitSuspect.Code) is { } doubt)
        {
            // Every other figure is set against a surplus that may be in the wrong unit.
            return rules.SurplusOutOfScale(doubt) is { } only ? [only] : [];
        }

        Signal?[] signals =
        [
            rules.SurplusExhausted(),
            rules.ReserveDeficiency(evidence?.Reserves),
            rules.UnusualRatios(ratios),
            rules.HighLeverage(ratios),
            rules.EconomicLosses(evidence?.Profits),
            rules.UnderpricedGrowth(evidence?.GrowingLines ?? []),
            rules.CrossCheckFailure(findings),
        ];
        return signals.OfType<Signal>().OrderByDescending(signal => signal.Points);
    }

    private static Stake StakeOf(CompanyYear company, YearEvidence? evidence)
    {
        double? reserves = company.Reserves.OrNull ?? company.UnpaidLosses.OrNull;
        double? premium = company.NetEarned.OrNull ?? company.NetWritten.OrNull;
        double? surplus = company.Surplus.OrNull;
        if (reserves is null && premium is null && evidence is null)
        {
            return new(Stake.SizeToSurplus * Math.Abs(surplus ?? 0), surplus);
        }

        return new(Math.Max((reserves ?? 0) + (premium ?? 0), evidence?.ScheduleSize ?? 0), surplus);
    }
}
