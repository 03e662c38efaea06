using Keepscore.Compute.Iee;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>Woll's Expected Value Accounting, and the economic profit, of a year that has an IEE at both ends.</summary>
internal static class EvaModel
{
    public static readonly FindingKind LagsBounded = new(
        "eva_lags_bounded",
        Severity.Note,
        "A line has too little premium for Woll's premium and expense lags, or for its expense rates, so they were kept within fixed bounds."
    );

    public static ByLine<EvaSheet> Run(EntityYear year, ByLine<IeeAllocation> iee)
    {
        ByLine<EvaSheet> results = year.NewResults<EvaSheet>();
        if (year.History is not { Opening: not null } history)
        {
            return results;
        }

        var sheets = new List<EvaSheet>(year.Lines.Length);
        var estimated = new EstimatedProfit(year);
        foreach (LineHistory line in year.Lines)
        {
            var bounded = new BoundedRatios();
            EvaSheet sheet = Account(line, year, iee[line.Line], estimated, bounded);
            sheets.Add(sheet);
            results.Add(line.Line, sheet);
            if (bounded.AnyBounded)
            {
                year.Log.AddRecurring(
                    LagsBounded,
                    year.Year,
                    line.Line,
                    "The line has little or no premium for its balances and expenses, so its EVA lags and rates were bounded."
                );
            }
        }

        if (iee[LineCode.Total] is not null)
        {
            ActualPortfolio.Account(year, sheets, iee);
        }

        var total = EvaSheet.Total(sheets);
        estimated.AddTotal(total);
        results.Add(LineCode.Total, total);
        if (history.Closing.Statement is { } statement)
        {
            year.Add(LineCode.Total, new FundBalanceSheet(total, statement));
        }

        return results;
    }

    private static EvaSheet Account(
        LineHistory history,
        EntityYear year,
        IeeAllocation? iee,
        EstimatedProfit estimated,
        BoundedRatios bounded
    )
    {
        YearRates rates = year.Rates;
        YearRates lastRates = year.Run.Rates[year.Year - 1];
        LinePayout lastPayout = year.MembersPayouts.For(history.Line, year.Year - 1);
        LinePayout payout = year.MembersPayouts.For(history.Line, year.Year);

        // The opening balances are worked out just as last year's closing ones were, so that one year follows on.
        var (opening, _) = ValueAtYearEnd(history, 1, lastPayout, lastRates, bounded);
        var (eva, shares) = ValueAtYearEnd(history, 0, payout, rates, bounded);

        using var place = Tracing.At(year.Year, history.Line);
        TracedLine line = history.Closing.Traced;
        TracedLine last = history.Opening!.Traced;
        Term bookedExpenses = line.UnderwritingExpenses + line.PolicyholderDividends;
        eva.Put(PaidExpenses, bookedExpenses - (line.ExpensesPayable - last.ExpensesPayable), "Woll 35");
        eva.Put(PaidLoss, line.LossAndLaeIncurred - (line.LossAndLaeUnpaid - last.LossAndLaeUnpaid), "Woll, Table IV");
        eva.Put(CurrentPaidLoss, eva[PaidLoss] * shares.OfPaid, "Woll, Exhibit IV, page 2, line 10");

        Term unchangedYield = YearRates
            .AfterTax(lastRates.YearEndYield, rates.TaxRate)
            .Named("unchanged_yield", "last year-end's yield at this year's tax rate, which moves no bond's price");
        Term unchangedCredit = payout.PriorReserveCredit(unchangedYield).Named("unchanged_credit", "Woll, Table XV");
        Term rateChangeGain = (eva[PriorLossReserves] * unchangedCredit) - eva[PriorLossReceivable];
        eva.Put(RateChangeGain, rateChangeGain, "Woll, Exhibit IV, page 3, line 24");

        var yields = new EvaYields(lastRates.YearEndYieldAfterTax, rates.AverageYieldAfterTax, rates.TaxRate);
        EvaIncome.Account(eva, opening, line, yields);
        new EconomicAccounts(eva, opening, history, year, iee).Account(estimated);
        return eva;
    }

    private static (EvaSheet Sheet, AccidentYearShares Shares) ValueAtYearEnd(
        LineHistory history,
        int yearsBack,
        LinePayout payout,
        YearRates rates,
        BoundedRatios bounded
    )
    {
        using var place = Tracing.At(rates.Year, history.Line);
        LineAccounts line = history.YearsBack(yearsBack)!;
        LineAccounts? yearBefore = history.YearsBack(yearsBack + 1);
        Term yield = rates.YearEndYieldAfterTax;
        var shares = AccidentYearShares.Of(line, yearBefore, payout);
        var reserves = new ReserveParts(
            shares.OfReserves,
            payout.CurrentReserveCredit(yield).Named("current_credit", "Woll, Table XV"),
            payout.PriorReserveCredit(yield).Named("prior_credit", "Woll, Table XV")
        );

        var sheet = new EvaSheet();
        EvaLiabilities.Value(sheet, line.Traced, yearBefore?.Traced, reserves, yield, bounded);
        return (sheet, shares);
    }
}
