using Keepscore.Compute.Iee;
using Keepscore.Transform;
using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Surplus;

/// <summary>A year's allocation by one method: each line's in the order of the book, their total, and how the method fared.</summary>
internal sealed record MethodAllocation(SurplusShare[] Lines, SurplusShare Total, SurplusCriteria Criteria);

/// <summary>Allocates one entity's surplus by every method, year after year.</summary>
internal sealed class SurplusAllocator(RunContext run, FindingLog log)
{
    public static readonly FindingKind MethodUnavailable = new(
        "surplus_method_unavailable",
        Severity.Note,
        "A way of allocating surplus has no rows: it lacks an input, or its bases do not add up to a positive amount."
    );

    private static readonly SurplusMethod[] Methods = Enum.GetValues<SurplusMethod>();

    private readonly (AnnualAccounts AnnualAccounts, double[] Shares)?[] _last = new (AnnualAccounts, double[])?[
        Methods.Length
    ];

    /// <summary>The methods that the year's input can feed. Years must come in order.</summary>
    public List<MethodAllocation> Allocate(AnnualAccounts book, SurplusBases bases, YearAllocation? iee)
    {
        var allocations = new List<MethodAllocation>(Methods.Length);
        foreach (SurplusMethod method in Methods)
        {
            if (bases.Shares(method) is not { } shares)
            {
                log.AddRecurring(MethodUnavailable, book.Year, null, WhyUnavailable(method));
                continue;
            }

            var lines = new SurplusShare[shares.Length];
            bool positive = true;
            for (int i = 0; i < lines.Length; i++)
            {
                lines[i] = Share(method, shares[i], book, iee?.Lines[i], iee);
                positive &=
                    lines[i].AllocatedSurplus > 0
                    || book.Lines[i] is { PremiumsWritten: <= 0, UnearnedPremiums: <= 0, LossAndLaeUnpaid: <= 0 };
            }

            double total = shares.Sum();
            var criteria = new SurplusCriteria(
                method,
                Math.Abs(total - 1) < 1e-9,
                positive,
                Movement(_last[(int)method], book, shares)
            );
            allocations.Add(new(lines, Share(method, total, book, iee?.Total, iee), criteria));
            _last[(int)method] = (book, shares);
        }

        return allocations;
    }

    /// <summary>The range of each line's return over the methods and its result against target (Kneuer 23 and 24), and last the total's.</summary>
    public List<LineReturns> Returns(int year, YearAllocation iee, List<MethodAllocation> allocations)
    {
        var returns = new List<LineReturns>(iee.Lines.Count + 1);
        for (int i = 0; i < iee.Lines.Count; i++)
        {
            IeeAllocation line = iee.Lines[i];
            double? target = run.Assumptions(line.Line).TargetOperatingMargin ?? run.OperatingMargin(line.Line, year);

            // Formula 24, in a form that also serves a line without premium, of which no profit is asked.
            double? targetProfit = line.PremiumsEarned > 0 ? target * line.PremiumsEarned : 0;
            returns.Add(
                Range(
                    allocations.Select(allocation => allocation.Lines[i]),
                    line.OperatingMargin,
                    target,
                    targetProfit - line.ProfitOnInsurance
                )
            );
        }

        double? shortfall = returns.SumIfKnown(line => line.ShortfallAgainstTarget);
        double? totalTarget = Ratio(shortfall + iee.Total.ProfitOnInsurance, iee.Total.PremiumsEarned);
        returns.Add(
            Range(allocations.Select(allocation => allocation.Total), iee.Total.OperatingMargin, totalTarget, shortfall)
        );
        return returns;
    }

    private static LineReturns Range(
        IEnumerable<SurplusShare> shares,
        double? margin,
        double? target,
        double? shortfall
    )
    {
        (SurplusShare? lowest, SurplusShare? highest) = (null, null);
        foreach (SurplusShare share in shares.Where(share => share.ReturnOnSurplus is not null))
        {
            lowest = lowest?.ReturnOnSurplus <= share.ReturnOnSurplus ? lowest : share;
            highest = highest?.ReturnOnSurplus >= share.ReturnOnSurplus ? highest : share;
        }

        return new(lowest, highest, margin, target, shortfall);
    }

    // The return is on the same share of mean surplus, so that under the IEE's method it is the IEE's own.
    private static SurplusShare Share(
        SurplusMethod method,
        double share,
        AnnualAccounts book,
        IeeAllocation? line,
        YearAllocation? iee
    )
    {
        double? meanSurplus = share * iee?.MeanSurplus;
        double? totalProfit = line?.PretaxProfit + (line?.InvestmentGainRatio * (line?.HeldFunds + meanSurplus));
        return new(method, share * book.Statement!.Surplus, share, Ratio(totalProfit, meanSurplus));
    }

    // Half the sum of the shares' changes. Recoded lines are compared as one.
    private static double? Movement(
        (AnnualAccounts AnnualAccounts, double[] Shares)? last,
        AnnualAccounts book,
        double[] shares
    )
    {
        if (last is not var (lastBook, lastShares) || lastBook.Year != book.Year - 1)
        {
            return null;
        }

        return Recoding.SameCodes(lastBook.Lines, book.Lines)
            ? shares.Zip(lastShares, (now, before) => Math.Abs(now - before)).Sum() / 2
            : Matching
                .Lines(
                    Enumerable.Range(0, shares.Length),
                    i => book.Lines[i].Line,
                    Enumerable.Range(0, lastShares.Length),
                    i => lastBook.Lines[i].Line
                )
                .Sum(match => Math.Abs(match.Left.Sum(i => shares[i]) - match.Right.Sum(i => lastShares[i]))) / 2;
    }

    private static string WhyUnavailable(SurplusMethod method) =>
        method switch
        {
            SurplusMethod.Iee => "iee needs last year's filing too.",
            SurplusMethod.MarginalProfit =>
                "marginal_profit needs the IEE allocation, and a positive marginal profit over all lines.",
            SurplusMethod.Unpredictability => "unpredictability needs twenty quarters of premiums and losses.",
            SurplusMethod.ImputedEquity => "imputed_equity needs a positive surplus.",
            _ => $"{Names.Of(method)} needs its bases to be known, and to add up to a positive amount.",
        };
}
