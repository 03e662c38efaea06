using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.PremiumFunds;

internal enum PremiumFundsMethod
{
    Bailey,
    Salzmann,
    SalzmannUniform,
}

/// <summary>The invested assets that premiums supplied, and the income on them.</summary>
internal readonly record struct FundsShare(
    LineCode Line,
    PremiumFundsMethod Method,
    double InvestedPremiumFunds,
    double? ShareOfInvestedAssets,
    double? InvestmentIncome
);

/// <summary>Bailey's and Salzmann's invested premium funds. Each method gives a share for each line, and for their total.</summary>
internal static class InvestedPremiumFunds
{
    /// <summary>Bailey works down from the year-end's invested assets, and counts realized gains as income.</summary>
    public static FundsShare[] Bailey(AnnualAccounts year)
    {
        if (year.Statement is not { InvestedAssets: { } investedAssets } statement)
        {
            return [];
        }

        double adjustedSurplus = statement.Surplus + year.Lines.Sum(EquityInUnearned) + statement.NonAdmittedAssets;
        double excessFunds =
            investedAssets
            - adjustedSurplus
            - statement.NonPremiumLiabilities
            - year.Lines.Sum(line => line.LossAndLaeUnpaid);
        double[] excess = Spread.Over(year.Lines, excessFunds, line => line.UnearnedPremiums);
        double gain = statement.Traced.StatutoryGain.Value;
        return Shares(
            year,
            PremiumFundsMethod.Bailey,
            [.. year.Lines.Select((line, i) => line.LossAndLaeUnpaid + excess[i])],
            investedAssets,
            Ratio(gain, investedAssets)
        );
    }

    /// <summary>Salzmann builds up from mean underwriting liabilities, and leaves realized gains out. Her uniform variant follows her own method.</summary>
    public static FundsShare[] Salzmann(AccountsHistory history, Assumptions assumptions)
    {
        if (history.Opening?.Statement is not { } lastStatement || history.Closing.Statement is not { } statement)
        {
            return [];
        }

        var closing = FundsInProcess(history, 0);
        var opening = FundsInProcess(history, 1);
        double[] own = new double[closing.Length];
        double[] uniform = new double[closing.Length];
        for (int i = 0; i < own.Length; i++)
        {
            double premiumFunds = Mean(opening[i].PremiumFunds, closing[i].PremiumFunds);
            own[i] = premiumFunds - Mean(opening[i].Uninvested, closing[i].Uninvested);
            uniform[i] =
                premiumFunds
                - (assumptions.UniformUninvestedShare * Mean(opening[i].Liabilities, closing[i].Liabilities));
        }

        double? meanAssets = (lastStatement.InvestedAssets + statement.InvestedAssets) / 2;
        return
        [
            .. Shares(
                history.Closing,
                PremiumFundsMethod.Salzmann,
                own,
                meanAssets,
                Ratio(statement.NetInvestmentIncome, meanAssets)
            ),
            .. Shares(
                history.Closing,
                PremiumFundsMethod.SalzmannUniform,
                uniform,
                meanAssets,
                assumptions.UniformPremiumFundsYield
            ),
        ];
    }

    /// <summary>The prepaid expenses in a line's unearned premium.</summary>
    public static double EquityInUnearned(LineAccounts line) => line.UnearnedPremiums * EquityRatio(line);

    /// <summary>The prepaid expense ratio, which in a line that writes next to nothing must be kept from exceeding the premium.</summary>
    public static double EquityRatio(LineAccounts line) => Math.Clamp(line.PrepaidRatio, -1, 1);

    // Salzmann's Exhibit 3 at one year-end, by line.
    private static (double Liabilities, double PremiumFunds, double Uninvested)[] FundsInProcess(
        AccountsHistory history,
        int yearsBack
    )
    {
        var (_, lines, statement) = history.Years[yearsBack];
        static double Reserves(LineAccounts line) => line.LossAndLaeUnpaid + line.UnearnedPremiums;
        double[] reinsuranceFunds = Spread.Over(
            lines,
            statement!.ReinsuranceFundsHeld - statement.ReinsuranceFundsDeposited,
            Reserves
        );
        double[] uninvested = Spread.Over(lines, statement.UninvestedAssets, Reserves);
        double[] advanced = OperatingLosses.FundsAdvanced(history, yearsBack);
        var funds = new (double, double, double)[lines.Length];
        for (int i = 0; i < funds.Length; i++)
        {
            double liabilities = Reserves(lines[i]) + lines[i].Payables.Total + reinsuranceFunds[i];
            funds[i] = (
                liabilities,
                liabilities - lines[i].UncollectedPremiums - EquityInUnearned(lines[i]) - advanced[i],
                uninvested[i]
            );
        }

        return funds;
    }

    private static FundsShare[] Shares(
        AnnualAccounts year,
        PremiumFundsMethod method,
        double[] funds,
        double? investedAssets,
        double? yield
    )
    {
        FundsShare Share(LineCode line, double amount) =>
            new(line, method, amount, Ratio(amount, investedAssets), yield * amount);
        return [.. year.Lines.Select((line, i) => Share(line.Line, funds[i])), Share(LineCode.Total, funds.Sum())];
    }
}
