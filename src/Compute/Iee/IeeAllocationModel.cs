using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>Each line's mean balances, and its investment gain and profit as the IEE allocates them.</summary>
internal static class IeeAllocationModel
{
    public static ByLine<IeeAllocation> Run(EntityYear year)
    {
        ByLine<IeeAllocation> allocations = year.NewResults<IeeAllocation>();
        if (year.History is not { Opening: { } opening } history)
        {
            return allocations;
        }

        foreach (LineHistory line in year.Lines)
        {
            year.Add(line.Line, new LineBalances(line.Opening!, line.Closing));
        }

        var openingTotal = LineAccounts.Total(opening.Year, opening.Lines);
        var closingTotal = LineAccounts.Total(year.Year, history.Closing.Lines);
        year.Add(LineCode.Total, new LineBalances(openingTotal, closingTotal));

        foreach (IeeAllocation line in Allocator.Allocate(history, year.Rates, year.Run.Assumptions(LineCode.Total)))
        {
            allocations.Add(line.Line, line);
        }

        return allocations;
    }
}
