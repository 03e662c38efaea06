using Keepscore.Transform.Accounts;
using static Keepscore.Compute.PremiumFunds.FundsItem;

namespace Keepscore.Compute.PremiumFunds;

/// <summary>Bailey's and Salzmann's invested premium funds. Each method gives a share for each line, and for their total.</summary>
internal static class FundsMethods
{
    private const string Exhibit1 = "Salzmann, Exhibit 1";
    private const string Exhibit3 = "Salzmann, Exhibit 3";

    private static readonly FundsItem[] BaileysItems = [LossReserves, UnearnedPremiums, EquityInUnearned];

    private static readonly FundsItem[] SalzmannsItems =
    [
        .. BaileysItems,
        UnpaidExpenses,
        DividendsPayable,
        CededPremiumsPayable,
        ReinsuranceFundsHeld,
        ReinsuranceFundsDeposited,
        UncollectedBalances,
        FundsAdvanced,
        UninvestedAssets,
    ];

    /// <summary>Bailey works down from the year-end's invested assets, and counts realized gains as income.</summary>
    public static FundsShare[] Bailey(AnnualAccounts year)
    {
        if (year.Statement?.Traced is not { InvestedAssets: { IsKnown: true } assets } statement)
        {
            return [];
        }

        Term yield = Ratio(statement.StatutoryGain, assets).Named("yield", Exhibit1);
        FundsShare[] lines =
        [
            .. year.Lines.Select(line => new FundsShare(line.Line, PremiumFundsMethod.Bailey, assets, yield)),
        ];
        foreach (var (share, line) in lines.Zip(year.Lines))
        {
            using var place = Tracing.At(year.Year, line.Line);
            PutReserves(share, line.Traced, Exhibit1);
        }

        var total = new FundsShare(LineCode.Total, PremiumFundsMethod.Bailey, assets, yield);
        total.PutSums(lines, BaileysItems);
        total.Put(
            AdjustedSurplus,
            statement.Surplus + total[EquityInUnearned] + statement.OrZero(StatementColumn.NonAdmittedAssets),
            Exhibit1
        );
        total.Put(NonPremiumLiabilities, statement.OrZero(StatementColumn.NonPremiumLiabilities), Exhibit1);
        total.Put(InvestedPremiumFunds, assets - total[AdjustedSurplus] - total[NonPremiumLiabilities], Exhibit1);
        total.Put(ExcessFunds, total[InvestedPremiumFunds] - total[LossReserves], Exhibit1);

        Term[] excess = SpreadOver(year, total[ExcessFunds], "unearned premium", line => line.UnearnedPremiums);
        foreach (var (share, ofLine) in lines.Zip(excess))
        {
            using var place = Tracing.At(year.Year, share.Line);
            share.Put(ExcessFunds, ofLine, Exhibit1);
            share.Put(InvestedPremiumFunds, share[LossReserves] + share[ExcessFunds], Exhibit1);
        }

        return [.. lines, total];
    }

    /// <summary>Salzmann builds up from mean underwriting liabilities, and leaves realized gains out. Her uniform variant follows her own method.</summary>
    public static FundsShare[] Salzmann(AccountsHistory history, Assumptions assumptions)
    {
        if (
            history.Opening?.Statement?.Traced is not { } last
            || history.Closing.Statement?.Traced is not { } statement
        )
        {
            return [];
        }

        ItemSheet<FundsItem>[] opening = AtYearEnd(history, 1);
        ItemSheet<FundsItem>[] closing = AtYearEnd(history, 0);
        Term assets = Mean(last.InvestedAssets, statement.InvestedAssets).Named("mean_invested_assets", Exhibit3);
        FundsShare[] Shares(PremiumFundsMethod method, Term yield, Term? uninvestedShare)
        {
            FundsShare[] lines =
            [
                .. history.Closing.Lines.Select(line => new FundsShare(line.Line, method, assets, yield)),
            ];
            for (int i = 0; i < lines.Length; i++)
            {
                using var place = Tracing.At(history.Year, lines[i].Line);
                PutMeans(lines[i], opening[i], closing[i], uninvestedShare);
            }

            var total = new FundsShare(LineCode.Total, method, assets, yield);
            total.PutSums(lines, [.. SalzmannsItems, InvestedPremiumFunds]);
            return [.. lines, total];
        }

        return
        [
            .. Shares(
                PremiumFundsMethod.Salzmann,
                Ratio(statement.NetInvestmentIncome, assets).Named("yield", Exhibit3),
                null
            ),
            .. Shares(
                PremiumFundsMethod.SalzmannUniform,
                Given.Setting(nameof(Assumptions.UniformPremiumFundsYield), assumptions.UniformPremiumFundsYield),
                Given.Setting(nameof(Assumptions.UniformUninvestedShare), assumptions.UniformUninvestedShare)
            ),
        ];
    }

    /// <summary>The prepaid expense ratio, which in a line that writes next to nothing must be kept from exceeding the premium.</summary>
    public static Term EquityRatio(TracedLine line) =>
        Clamp(RatioOrZero(line.PrepaidExpenses, line.PremiumsWritten), -1, 1);

    private static void PutReserves(ItemSheet<FundsItem> items, TracedLine line, string exhibit)
    {
        items.Put(LossReserves, line.LossAndLaeUnpaid, exhibit);
        items.Put(UnearnedPremiums, line.UnearnedPremiums, exhibit);
        items.Put(EquityInUnearned, line.UnearnedPremiums * EquityRatio(line), exhibit);
    }

    private static void PutMeans(
        FundsShare mean,
        ItemSheet<FundsItem> opening,
        ItemSheet<FundsItem> closing,
        Term? uninvestedShare
    )
    {
        foreach (FundsItem item in SalzmannsItems)
        {
            mean.Put(item, Mean(opening[item], closing[item]), "the mean of two year-ends");
        }

        Term payable = mean[UnpaidExpenses] + mean[DividendsPayable] + mean[CededPremiumsPayable];
        Term reinsurance = mean[ReinsuranceFundsHeld] - mean[ReinsuranceFundsDeposited];
        Term liabilities = (mean[LossReserves] + mean[UnearnedPremiums] + payable + reinsurance).Named(
            "underwriting_liabilities",
            Exhibit3
        );
        if (uninvestedShare is { } share)
        {
            mean.Put(UninvestedAssets, share * liabilities, "Salzmann's uniform method");
        }

        Term notInvested =
            mean[UncollectedBalances] + mean[EquityInUnearned] + mean[FundsAdvanced] + mean[UninvestedAssets];
        mean.Put(InvestedPremiumFunds, liabilities - notInvested, Exhibit3);
    }

    // Exhibit 3 at one year-end, by line.
    private static ItemSheet<FundsItem>[] AtYearEnd(AccountsHistory history, int yearsBack)
    {
        AnnualAccounts year = history.Years[yearsBack];
        Term[] ByReserves(StatementColumn column) =>
            SpreadOver(year, year.Statement!.Traced.OrZero(column), "reserves and unearned premium", line =>
                line.LossAndLaeUnpaid + line.UnearnedPremiums
            );

        Term[] held = ByReserves(StatementColumn.ReinsuranceFundsHeld);
        Term[] deposited = ByReserves(StatementColumn.ReinsuranceFundsDeposited);
        Term[] uninvested = ByReserves(StatementColumn.UninvestedAssets);
        Term[] advanced = OperatingLosses.FundsAdvanced(history, yearsBack);
        var sheets = new ItemSheet<FundsItem>[year.Lines.Length];
        for (int i = 0; i < sheets.Length; i++)
        {
            TracedLine line = year.Lines[i].Traced;
            using var place = Tracing.At(year.Year, line.Line);
            using var note = Tracing.Noting("at the year-end");
            var items = new ItemSheet<FundsItem>();
            PutReserves(items, line, Exhibit3);
            items.Put(
                UnpaidExpenses,
                line.ContingentCommissionsPayable + line.TaxesLicensesFeesPayable + line.OtherExpensesPayable,
                Exhibit3
            );
            items.Put(DividendsPayable, line.DividendsPayable, Exhibit3);
            items.Put(CededPremiumsPayable, line.CededPremiumsPayable, Exhibit3);
            items.Put(ReinsuranceFundsHeld, held[i], Exhibit3);
            items.Put(ReinsuranceFundsDeposited, deposited[i], Exhibit3);
            items.Put(UncollectedBalances, line.AgentsBalances, Exhibit3);
            items.Put(FundsAdvanced, advanced[i], Exhibit3);
            items.Put(UninvestedAssets, uninvested[i], Exhibit3);
            sheets[i] = items;
        }

        return sheets;
    }

    private static Term[] SpreadOver(AnnualAccounts year, Term amount, string basis, Func<LineAccounts, double> weight)
    {
        Trace? rows = Given.Rows("iee", Exhibit.NetIee, year.Year, LineCode.Total);
        double[] shares = Spread.Over(year.Lines, 1, weight);
        return Array.ConvertAll(shares, share =>
            amount * Term.Described(share, $"the line's share of {basis} in {rows}").Named("share", "the split by line")
        );
    }
}
