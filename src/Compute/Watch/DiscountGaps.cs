using Keepscore.Transform.Audit;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Watch;

/// <summary>
/// Tells which of a company's gaps between Schedule P and the IEE a discount of reserves would explain, in the years
/// whose IEE has no reserve_discount.
/// </summary>
internal sealed class DiscountGaps
{
    // By judgment, the top of the rates that states allow: tabular reserves are mostly discounted at 3.5% to 5%.
    private const double MostRate = 0.05;

    private readonly List<(int Year, LineCode Line, double Share)> _mostDiscounts = [];

    public void Observe(EntityYear year)
    {
        if (year.Lines.All(line => line.Closing.Figures.OrZero(IeeColumn.ReserveDiscount) == 0))
        {
            foreach (LossExperience triangle in year.Triangles)
            {
                double share = year.PayoutOf(triangle.Line).WholeRunOff.InvestmentCredit(MostRate);
                _mostDiscounts.Add((year.Year, triangle.Line, share));
            }
        }
    }

    /// <param name="all">The company's findings of all years.</param>
    public bool Explain(Finding check, IEnumerable<Finding> all)
    {
        if (check.Code != AuditFindings.ScheduleIncurred.Code)
        {
            return IsDiscount(check);
        }

        // A change in the discount passes through the IEE's incurred losses.
        return all.Any(reserves =>
            reserves.Line == check.Line
            && check.Year - reserves.Year is 0 or 1
            && IsDiscount(reserves)
            && Math.Abs(check.Difference ?? 0) <= reserves.Difference
        );
    }

    private bool IsDiscount(Finding check) =>
        check.Code == AuditFindings.ScheduleReserves.Code
        && check.Difference > 0
        && _mostDiscounts.Exists(most =>
            most.Year == check.Year && most.Line.Overlaps(check.Line!) && check.Difference <= most.Share * check.Filed
        );
}
