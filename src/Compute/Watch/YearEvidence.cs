using Keepscore.Compute.Eva;
using Keepscore.Compute.Peers;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.Reserves;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Watch;

/// <summary>A line that grew fast at a premium below the one that would earn the target return.</summary>
internal sealed record GrowingLine(LineCode Line, double Premium, double PriorPremium, double Deficiency, bool ExpensesAssumed)
{
    public double Shortfall => Deficiency * Premium;
}

/// <summary>The economic profit of the latest three years, the latest first.</summary>
internal sealed record RecentProfits(double[] Years, bool ByAccidentYear, bool ExpensesAssumed)
{
    public const int YearCount = 3;
}

/// <summary>What the other models found in one year of a company, without the figures that they call unreliable.</summary>
internal sealed class YearEvidence
{
    private readonly double? _economicProfit;
    private readonly YearEvidence? _yearBefore;

    public YearEvidence(EntityYear year, YearEvidence? yearBefore)
    {
        _yearBefore = yearBefore;
        _economicProfit = year.Find<EvaSheet>(LineCode.Total)?[EvaItem.EconomicProfit].OrNull;
        Reserves = year.Find<ReserveAdequacy>(LineCode.Total)?.Reserves;
        Profits = ProfitsByStatementYear() ?? ProfitsByAccidentYear(year);
        ScheduleSize = Reserves?.Booked.OrNull ?? 0;
        foreach (LineHistory line in year.Lines)
        {
            AddIfGrowing(year, line.Line, line.Closing.PremiumsWritten, line.Opening?.PremiumsWritten);
        }

        foreach (LossHistory triangle in year.Entity.Filer.Losses.Where(triangle => triangle.Year == year.Year))
        {
            ScheduleSize += triangle.AtAge(1).Premium ?? 0;
            if (!year.Lines.Any(line => line.Line.Overlaps(triangle.Line)))
            {
                AddIfGrowing(year, triangle.Line, triangle.AtAge(1).Premium, triangle.AtAge(2).Premium);
            }
        }
    }

    /// <summary>Those of all lines together.</summary>
    public LossReserves? Reserves { get; }

    public RecentProfits? Profits { get; }

    public List<GrowingLine> GrowingLines { get; } = [];

    /// <summary>Schedule P's reserves plus the latest accident year's premium.</summary>
    public double ScheduleSize { get; }

    private static RecentProfits? ProfitsByAccidentYear(EntityYear year)
    {
        double[] profits = new double[RecentProfits.YearCount];
        bool expensesAssumed = false;
        List<Row<AccidentYearResult>> rows = year.Entity.Results.Rows<AccidentYearResult>();
        for (int i = rows.Count - 1; i >= 0 && rows[i].Year == year.Year; i--)
        {
            AccidentYearResult result = rows[i].Value;
            if (result.Losses.Age <= profits.Length && !result.Unreliable && result.Profit.Estimate.OrNull is { } profit)
            {
                profits[result.Losses.Age - 1] += profit;
                expensesAssumed |= result.Profit.ExpensesAssumed;
            }
        }

        return profits.Contains(0) ? null : new(profits, ByAccidentYear: true, expensesAssumed);
    }

    private RecentProfits? ProfitsByStatementYear()
    {
        double?[] profits = [_economicProfit, _yearBefore?._economicProfit, _yearBefore?._yearBefore?._economicProfit];
        return profits.Contains(null) ? null : new([.. profits.OfType<double>()], ByAccidentYear: false, ExpensesAssumed: false);
    }

    private void AddIfGrowing(EntityYear year, LineCode line, double? premium, double? priorPremium)
    {
        double growth = year.Run.Assumptions(LineCode.Total).WatchGrowth;
        if (premium is not > 0 || priorPremium is not >= 0 || premium < priorPremium * (1 + growth))
        {
            return;
        }

        ModelPrice? price = year.Find<ModelPrice>(line, price => price.Model == PeerMeasuresModel.RankedModel);
        if (price is { Unreliable: false, PremiumDeficiencyRatio.Value: > 0 })
        {
            GrowingLines.Add(new(line, premium.Value, priorPremium.Value, price.PremiumDeficiencyRatio.Value, price.ExpensesAssumed));
        }
    }
}
