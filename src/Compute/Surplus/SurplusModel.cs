using Keepscore.Compute.Iee;
using Keepscore.Transform;
using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Surplus;

/// <summary>Allocates an entity's surplus by every method that its input can feed, and judges the methods.</summary>
internal sealed class SurplusModel
{
    public static readonly FindingKind MethodUnavailable = new(
        "surplus_method_unavailable",
        Severity.Note,
        "A way of allocating surplus has no rows: it lacks an input, or its bases do not add up to a positive amount."
    );

    public static readonly FindingKind ReturnUnreliable = new(
        "return_unreliable",
        Severity.Note,
        $"A return on allocated surplus is {ReturnDoubts.Rule}, so it is flagged and not ranked."
    );

    private static readonly SurplusMethod[] Methods = Enum.GetValues<SurplusMethod>();

    private readonly Dictionary<SurplusMethod, YearShares> _latest = [];
    private IReadOnlyList<string>? _latestMembers;

    public void Run(EntityYear year, ByLine<IeeAllocation> allocations)
    {
        if (year.History is not { Closing.Statement: { } statement } history)
        {
            return;
        }

        if (_latestMembers?.SequenceEqual(history.Members) == false)
        {
            RestateLastYear(year);
        }

        _latestMembers = history.Members;
        SurplusLine[] lines = LinesOf(year, allocations);
        IeeAllocation? allLines = allocations[LineCode.Total];
        var bases = new SurplusBases(year, lines, statement.Surplus);
        var returns = new ReturnRanges();
        foreach (SurplusMethod method in Methods)
        {
            if (bases.Shares(method) is not { } shares)
            {
                year.Log.AddRecurring(MethodUnavailable, year.Year, null, WhyUnavailable(method));
                continue;
            }

            SurplusShare Publish(LineCode line, double share, IeeAllocation? iee)
            {
                SurplusShare allocated = Allocate(method, share, statement.Surplus, iee);
                if (allocated.ReturnUnreliable)
                {
                    NoteUnreliable(method, line, year);
                }

                year.Add(line, allocated);
                returns.Add(line, allocated);
                return allocated;
            }

            bool exposedLinesPositive = true;
            for (int i = 0; i < lines.Length; i++)
            {
                SurplusShare allocated = Publish(lines[i].Line, shares[i], lines[i].Iee);
                exposedLinesPositive &= allocated.AllocatedSurplus > 0 || !lines[i].IsExposed;
            }

            double total = shares.Sum();
            Publish(LineCode.Total, total, allLines);

            var now = new YearShares(history.Closing, shares);
            double? movement = Movement(_latest.GetValueOrDefault(method), now);
            year.Add(
                LineCode.Total,
                new SurplusCriteria(method, Math.Abs(total - 1) < 1e-9, exposedLinesPositive, movement)
            );
            _latest[method] = now;
        }

        if (allLines is not null)
        {
            returns.Publish(year, lines.Select(line => line.Iee!), allLines);
        }
    }

    private static SurplusLine[] LinesOf(EntityYear year, ByLine<IeeAllocation> allocations) =>
        [.. year.Lines.Select(line => new SurplusLine(line, allocations[line.Line]))];

    // Shares are compared with those of the same companies, so that buying or selling one does not count as movement.
    private void RestateLastYear(EntityYear year)
    {
        _latest.Clear();
        var members = new EntityContext(year.Entity.Filer.AsConstitutedIn(year.Year), year.Run, new Results());
        var lastYear = new EntityYear(members, year.Year - 1);
        if (lastYear.History is not { Closing.Statement: { } statement } history)
        {
            return;
        }

        var bases = new SurplusBases(lastYear, LinesOf(lastYear, IeeAllocationModel.Run(lastYear)), statement.Surplus);
        foreach (SurplusMethod method in Methods)
        {
            if (bases.Shares(method) is { } shares)
            {
                _latest[method] = new(history.Closing, shares);
            }
        }
    }

    // The return is on the same share of mean surplus, so that under the IEE's method it is the IEE's own.
    private static SurplusShare Allocate(SurplusMethod method, double share, double? surplus, IeeAllocation? iee)
    {
        if (iee is null)
        {
            return new(method, share * surplus, share, ReturnOnSurplus: null, ReturnUnreliable: false);
        }

        Term meanSurplus = share * iee.EntityMeanSurplus;
        Term totalProfit = iee.Trade.PretaxProfit + (iee.InvestmentGainRatio * (iee.HeldFunds + meanSurplus));
        Term returnOnSurplus = Ratio(totalProfit, meanSurplus);
        bool isUnreliable = ReturnDoubts.IsUnreliable(returnOnSurplus, meanSurplus);
        return new(method, share * surplus, share, returnOnSurplus.OrNull, isUnreliable);
    }

    // The IEE's return is the one that is ranked, so it has a note for each line. The other methods share one.
    private static void NoteUnreliable(SurplusMethod method, LineCode line, EntityYear year)
    {
        if (method == SurplusMethod.Iee)
        {
            year.Log.AddRecurring(
                ReturnUnreliable,
                year.Year,
                line,
                $"The IEE's return is {ReturnDoubts.Rule}, and means little."
            );
        }
        else
        {
            year.Log.AddRecurring(
                ReturnUnreliable,
                year.Year,
                null,
                $"Some methods give a return {ReturnDoubts.Rule}; surplus_allocation flags them."
            );
        }
    }

    // Half the sum of the shares' changes. Recoded lines are compared as one.
    private static double? Movement(YearShares? last, YearShares now)
    {
        if (last?.Accounts.Year != now.Accounts.Year - 1)
        {
            return null;
        }

        if (Recoding.SameCodes(last.Accounts.Lines, now.Accounts.Lines))
        {
            return now.Shares.Zip(last.Shares, (after, before) => Math.Abs(after - before)).Sum() / 2;
        }

        var matches = Matching.Lines(now.ByLine, row => row.Line, last.ByLine, row => row.Line);
        return matches.Sum(match => Math.Abs(match.Left.Sum(row => row.Share) - match.Right.Sum(row => row.Share))) / 2;
    }

    private static string WhyUnavailable(SurplusMethod method) =>
        method switch
        {
            SurplusMethod.Iee => "iee needs last year's filing too.",
            SurplusMethod.MarginalProfit =>
                "marginal_profit needs the IEE allocation, and a positive marginal profit over all lines.",
            SurplusMethod.Unpredictability => "unpredictability needs twenty quarters of premiums and losses.",
            SurplusMethod.ImputedEquity => "imputed_equity needs a positive surplus.",
            SurplusMethod.WrittenPremium
            or SurplusMethod.IncurredLoss
            or SurplusMethod.Reserves
            or SurplusMethod.Nycb
            or SurplusMethod.TotalLiabilities =>
                $"{Names.Of(method)} needs its bases to be known, and to add up to a positive amount.",
        };

    private sealed record YearShares(AnnualAccounts Accounts, double[] Shares)
    {
        public IEnumerable<(LineCode Line, double Share)> ByLine =>
            Accounts.Lines.Select(line => line.Line).Zip(Shares);
    }
}
