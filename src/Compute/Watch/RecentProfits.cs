using Keepscore.Compute.Eva;
using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Watch;

/// <summary>The economic profit of all lines in each of the latest three years, the latest first.</summary>
/// <param name="Premium">The earned premium of those years, in the lines that count.</param>
/// <param name="IsEstimated">Whether the years are accident years on estimated losses, and not EVA's on booked ones.</param>
internal sealed record RecentProfits(double[] Years, double Premium, bool IsEstimated, bool ExpensesAssumed)
{
    private const int YearCount = 3;

    // Estimates that cover less of the IEE's premium than this do not speak for the company.
    private const double LeastCoverage = 0.9;

    /// <summary>On estimated losses where Schedule P allows it. Null without three years.</summary>
    public static RecentProfits? Of(EntityYear year)
    {
        RecentProfits? estimated = year.HasSuspectTriangle(LineCode.Total) ? null : OnEstimatedLosses(year);
        RecentProfits? booked = OnBookedLosses(year);
        return booked is null || estimated?.Premium >= LeastCoverage * booked.Premium ? estimated : booked;
    }

    private static RecentProfits? OnEstimatedLosses(EntityYear year)
    {
        double?[] profits = new double?[YearCount];
        double premium = 0;
        bool expensesAssumed = false;
        List<Row<AccidentYearResult>> rows = year.Entity.Results.Rows<AccidentYearResult>();
        for (int i = rows.Count - 1; i >= 0 && rows[i].Year == year.Year; i--)
        {
            AccidentYearResult result = rows[i].Value;
            int yearsBack = result.Losses.Age - 1;
            if (yearsBack < YearCount && !result.Unreliable && result.Profit.Estimate.OrNull is { } profit)
            {
                profits[yearsBack] = (profits[yearsBack] ?? 0) + profit;
                premium += result.Losses.Premium.Value;
                expensesAssumed |= result.Profit.ExpensesAssumed;
            }
        }

        return IfAllKnown(profits, premium, isEstimated: true, expensesAssumed);
    }

    private static RecentProfits? OnBookedLosses(EntityYear year)
    {
        double?[] profits = new double?[YearCount];
        double premium = 0;
        List<Row<EvaSheet>> rows = year.Entity.Results.Rows<EvaSheet>();
        for (int i = rows.Count - 1; i >= 0 && rows[i].Year > year.Year - YearCount; i--)
        {
            if (rows[i].Line.IsTotal)
            {
                profits[year.Year - rows[i].Year] = rows[i].Value[EvaItem.EconomicProfit].OrNull;
                premium += rows[i].Value[EvaItem.EarnedPremium].Value;
            }
        }

        return IfAllKnown(profits, premium, isEstimated: false, expensesAssumed: false);
    }

    private static RecentProfits? IfAllKnown(
        double?[] profits,
        double premium,
        bool isEstimated,
        bool expensesAssumed
    ) => profits.Contains(null) ? null : new([.. profits.OfType<double>()], premium, isEstimated, expensesAssumed);
}
