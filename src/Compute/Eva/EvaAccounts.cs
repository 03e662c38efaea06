using Keepscore.Compute.Iee;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>One year's Expected Value Accounting: each line's in the order of the book, and their total.</summary>
internal sealed record YearEva(IReadOnlyList<Figures<EvaItem>> Lines, Figures<EvaItem> Total);

/// <summary>Woll's Expected Value Accounting of a year that has an IEE at both ends.</summary>
internal static class EvaAccounts
{
    public static readonly FindingKind LagsBounded = new(
        "eva_lags_bounded",
        Severity.Note,
        "A line has too little premium for Woll's premium and expense lags, or for its expense rates, so they were bounded."
    );

    public static YearEva Of(
        AccountsHistory history,
        YearAllocation? allocation,
        PayoutSelector payouts,
        RateTable rates,
        FindingLog log,
        ExplainTarget? focus = null
    )
    {
        int year = history.Year;
        var lines = new EvaSheet[history.Closing.Lines.Count];
        for (int i = 0; i < lines.Length; i++)
        {
            LineCode line = history.Closing.Lines[i].Line;
            var bounded = new BoundedRatios();
            lines[i] = new(focus?.On(Topic.Eva, year, line));
            Account(lines[i], history, i, payouts, rates, bounded);
            if (bounded.AnyBounded)
            {
                log.AddRecurring(
                    LagsBounded,
                    year,
                    line,
                    "The line has little or no premium for its balances and expenses, so its EVA lags and rates were bounded."
                );
            }
        }

        if (allocation is not null)
        {
            InvestmentOperation.Account(lines, history, allocation, rates[year]);
        }

        double[] total = new double[Figures<EvaItem>.Count];
        Array.ForEach(lines, line => line.Figures.AddTo(total));
        var all = new YearEva(Array.ConvertAll(lines, line => line.Figures), Figures<EvaItem>.Own(total));
        if (focus?.On(Topic.Eva, year, LineCode.Total) is { } work)
        {
            ExplainTotal(all, history, work);
        }

        return all;
    }

    private static EvaYields Yields(YearRates lastRates, YearRates rates, Workings? work)
    {
        work.Given(lastRates);
        work.Given(rates);
        work.Let(out double taxRate, rates.TaxRate, "Woll 61");
        work.Let(out double openingYield, lastRates.YearEndYield * (1 - lastRates.TaxRate), "Woll, Table XX");
        work.Let(out double averageYield, rates.AverageYield * (1 - taxRate), "Woll, Table XX");
        work.Let(out double yearEndYield, rates.YearEndYield * (1 - taxRate), "Woll, Table XX");
        return new(openingYield, averageYield, yearEndYield, taxRate);
    }

    private static void Account(
        EvaSheet eva,
        AccountsHistory history,
        int place,
        PayoutSelector payouts,
        RateTable rates,
        BoundedRatios bounded
    )
    {
        var (line, last, earlier) = (history.Line(place, 0)!, history.Line(place, 1)!, history.Line(place, 2));
        Workings? work = eva.Work;
        YearRates lastRates = rates[line.Year - 1];
        EvaYields yields = Yields(lastRates, rates[line.Year], work);
        var (openingYield, _, yearEndYield, _) = yields;

        // The opening balances are worked out just as last year's closing ones were, so that one year follows on from the next.
        var opening = new EvaSheet(work);
        LinePayout lastPayout = payouts.For(line.Line, last.Year);
        work?.Context = "at the last year-end";
        EvaLiabilities.Value(
            opening,
            last,
            earlier,
            Parts(Shares(last, earlier, lastPayout, work), lastPayout, openingYield, work),
            openingYield,
            bounded
        );
        work?.Context = null;

        LinePayout payout = payouts.For(line.Line, line.Year);
        AccidentYearShares shares = Shares(line, last, payout, work);
        EvaLiabilities.Value(eva, line, last, Parts(shares, payout, yearEndYield, work), yearEndYield, bounded);

        work.Given(last);
        eva.Put(
            PaidExpenses,
            line.UnderwritingExpenses + line.PolicyholderDividends - (line.Payables.Expenses - last.Payables.Expenses),
            "Woll 35"
        );
        eva.Put(PaidLoss, line.LossAndLaeIncurred - (line.LossAndLaeUnpaid - last.LossAndLaeUnpaid), "Woll, Table IV");
        eva.Put(CurrentPaidLoss, eva[PaidLoss] * shares.OfPaid, "Woll, Exhibit IV, page 2, line 10");
        work.Let(
            out double unchangedYield,
            lastRates.YearEndYield * (1 - yields.TaxRate),
            "last year-end's yield at this year's tax rate, which moves no bond's price"
        );
        eva.Put(
            RateChangeGain,
            (eva[PriorLossReserves] * payout.PriorRunOff.InvestmentCredit(unchangedYield)) - eva[PriorLossReceivable],
            "Woll, Exhibit IV, page 3, line 24"
        );
        EvaIncome.Account(eva, opening, line, yields);
    }

    private static AccidentYearShares Shares(LineAccounts line, LineAccounts? last, LinePayout payout, Workings? work)
    {
        var shares = AccidentYearShares.Of(line, last, payout);
        work.Given(shares);
        work?.RestsOn(line, last, payout);
        return shares;
    }

    private static ReserveParts Parts(AccidentYearShares shares, LinePayout payout, double yearEndYield, Workings? work)
    {
        work.Given(payout);
        work.Given(yearEndYield);
        work.Let(out double currentShare, shares.OfReserves, "Woll, Table V: by Schedule P, or else by the pattern");
        work.Let(out double currentCredit, payout.CurrentRunOff.InvestmentCredit(yearEndYield), "Woll, Table XV");
        work.Let(out double priorCredit, payout.PriorRunOff.InvestmentCredit(yearEndYield), "Woll, Table XV");
        return new(currentShare, currentCredit, priorCredit);
    }

    private static void ExplainTotal(YearEva eva, AccountsHistory history, Workings work)
    {
        foreach (EvaItem item in Enum.GetValues<EvaItem>())
        {
            work.SumOfLines(
                item.ToString(),
                eva.Total[item],
                history.Closing.Lines.Select((line, i) => (line.Line, eva.Lines[i][item])),
                history.Closing,
                history.Opening
            );
        }
    }
}
