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

        Term surplusRatio = IndustrySurplusRatio(year);
        foreach (IeeAllocation line in Allocator.Allocate(history, year.Rates, year.Run.Assumptions(LineCode.Total)))
        {
            allocations.Add(line.Line, line with { IndustrySurplusRatio = surplusRatio });
        }

        return allocations;
    }

    private static Term IndustrySurplusRatio(EntityYear year)
    {
        Trace? Rows(string name, Exhibit exhibit, int back) =>
            Given.Rows(name, exhibit, year.Year - back, LineCode.Total)?.OfIndustry();

        IeeAllocation? industry = year.Run.IndustryAllocation(LineCode.Total, year.Year);
        return Term.Described(
                Ratio(industry?.EntityMeanSurplus.OrNull, industry?.SurplusBase.OrNull),
                $"all companies' mean surplus in {Rows("statement", Exhibit.Statement, 1)} and {Rows("statement", Exhibit.Statement, 0)}, "
                    + $"over their surplus base in {Rows("iee", Exhibit.NetIee, 1)} and {Rows("iee", Exhibit.NetIee, 0)}"
            )
            .Named("industry_surplus_ratio", "Feldblum, section 5");
    }
}
