using Keepscore.Compute.Reserves;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>Restates each line's economic profit, and then the total, from booked losses to estimated ones.</summary>
internal sealed class EstimatedProfit(EntityYear year)
{
    private const string Source = "docs/eva.md, On estimated losses";

    // What each triangle's outcome costs each line, beyond the booked losses.
    private readonly List<(LineCode Triangle, Outcome Cost)> _costs = [];

    /// <param name="bookedCost">What the year's own booked losses took from the profit.</param>
    public void AddLine(EvaSheet eva, LineHistory line, OwnLosses own, Term bookedCost)
    {
        List<(LineCode Triangle, AccidentYearEstimate Losses)> latest = own.MayHoldDevelopment ? [] : EstimatesOf(line);
        Term booked = SumOf(latest, triangle => triangle.Losses.Booked);
        List<Outcome> costs = [];
        if (booked.Value > 0 && bookedCost.IsKnown)
        {
            Term perDollar = (bookedCost / booked).Named("cost_of_a_dollar", Source);
            foreach (var (triangle, losses) in latest)
            {
                costs.Add(losses.Outcome.CostAbove(losses.Booked, perDollar));
                _costs.Add((triangle, costs[^1]));
            }
        }

        Term change = costs.Count > 0 ? SumOf(costs, cost => cost.Estimate) : Without(0);
        eva.Put(BookedLessEstimated, change, Source);
        eva.Put(EstimatedEconomicProfit, eva[EconomicProfit] - eva[BookedLessEstimated], Source);
        eva.Put(PremiumOfEstimates, costs.Count > 0 ? eva[EarnedPremium] : Without(0), Source);
        PutRange(eva, costs);
    }

    /// <summary>Lines under one triangle err together. The other items of the total are sums already.</summary>
    public void AddTotal(EvaSheet total) =>
        PutRange(
            total,
            [.. _costs.GroupBy(part => part.Triangle, part => part.Cost).Select(lines => Outcome.Sum([.. lines], 1))]
        );

    private Term Without(Term amount) =>
        amount.Since(
            Condition.Because(
                true,
                $"{Given.Rows("schedule_p", Exhibit.ScheduleP, year.Year, LineCode.Total)} gives no estimate of this business"
            )
        );

    private void PutRange(EvaSheet eva, List<Outcome> costs)
    {
        Outcome? cost = costs.Count > 0 ? Outcome.Sum(costs, year.LineCorrelation) : null;
        Term At(Outcome.Level level) => (eva[EconomicProfit] - cost?.Quantile(level)) ?? Without(Term.Unknown);

        eva.Put(EstimatedEconomicProfitP05, At(Outcome.P95), Source);
        eva.Put(EstimatedEconomicProfitP95, At(Outcome.P05), Source);
    }

    // The latest accident year of each triangle that holds some of the line's business, or none if one of them fails.
    private List<(LineCode Triangle, AccidentYearEstimate Losses)> EstimatesOf(LineHistory line)
    {
        if (line.Closing.PremiumsEarned <= 0 || year.HasSuspectTriangle(line.Line))
        {
            return [];
        }

        List<(LineCode Triangle, AccidentYearEstimate Losses)> found = [];
        foreach (LossExperience triangle in year.Triangles.Where(triangle => triangle.Line.Overlaps(line.Line)))
        {
            LineEstimate estimate = year.Entity.Estimates.For(triangle.Line, year.Year)!;
            if (
                estimate.Of(year.Year) is not { Booked.IsKnown: true } latest
                || !estimate.Industry.ShowsDevelopmentTo(1)
            )
            {
                return [];
            }

            found.Add((triangle.Line, latest));
        }

        return found;
    }
}
