using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>Each line's mean balances, and its investment gain and profit as the IEE allocates them.</summary>
internal sealed class IeeAllocationModel : Model
{
    public override void RunYear(EntityYear year)
    {
        if (year.History is not { Opening: { } opening } history)
        {
            return;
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
            year.Add(line.Line, line);
        }
    }
}
