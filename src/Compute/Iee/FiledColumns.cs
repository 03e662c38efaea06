using Keepscore.Transform.Accounts;
using Keepscore.Transform.Audit;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Iee;

/// <summary>Holds a company's own profit and investment-gain columns against ours.</summary>
internal static class FiledColumns
{
    public static readonly FindingKind PretaxProfit = Mismatch("filed_pretax_profit_mismatch", "pre-tax profit");
    public static readonly FindingKind GainOnFunds = Mismatch(
        "filed_gain_on_funds_mismatch",
        "investment gain on insurance funds"
    );
    public static readonly FindingKind GainOnSurplus = Mismatch(
        "filed_gain_on_surplus_mismatch",
        "investment gain on surplus"
    );
    public static readonly FindingKind TotalProfit = Mismatch("filed_total_profit_mismatch", "total profit");

    // The filed cell and the ten columns that pre-tax profit is made of.
    private const int PretaxCells = 11;

    // Whatever gain the run hands out, a filing hands out the statutory one.
    private static readonly Assumptions Statutory = new();

    public static void Check(Filer company, RateTable rates, FindingLog log)
    {
        foreach (AccountsHistory year in company.Years)
        {
            var (closing, opening) = (year.Closing, year.Opening);
            CheckPretaxProfit(closing.Lines, "Part II", log);
            if (
                closing.Lines.Any(HasFiledGains)
                && Allocator.Allocate(opening, closing, rates[closing.Year], Statutory) is { } ours
            )
            {
                // A line that has run off the page has no filed columns.
                foreach (
                    int i in Enumerable
                        .Range(0, closing.Lines.Count)
                        .Where(i => closing.Lines[i].AgentsBalancesSource is not null)
                )
                {
                    CheckGains(opening!.Lines[i], closing.Lines[i], ours.Lines[i], ours, log);
                }
            }
        }

        foreach (DirectYear year in company.Direct)
        {
            CheckPretaxProfit(year.Direct, "Part III", log);
        }
    }

    private static bool HasFiledGains(LineAccounts line) =>
        (line.FiledGainOnInsuranceFunds ?? line.FiledGainOnSurplus ?? line.FiledTotalProfit) is not null;

    private static void CheckPretaxProfit(IReadOnlyList<LineAccounts> lines, string part, FindingLog log)
    {
        foreach (LineAccounts line in lines)
        {
            new CrossCheck(
                "filed_pretax_profit",
                line.FiledPretaxProfit,
                TradeResult.Of(line).PretaxProfit,
                PretaxCells
            ).Report(PretaxProfit, (line.Year, line.Line, line.Source), part, "its own columns give", log);
        }
    }

    // The company worked from unrounded amounts. Each tolerance is the most that rounding ours can move the figure, counted in cells.
    private static void CheckGains(
        LineAccounts opening,
        LineAccounts closing,
        IeeAllocation line,
        YearAllocation all,
        FindingLog log
    )
    {
        const double BalanceCells = 5;
        const double PrepaidCells = 4.5;
        double gainRatio = Math.Abs(line.InvestmentGainRatio ?? 0);
        double companyCells = (BalanceCells * all.Lines.Count) + 1;
        double investable = all.Total.HeldFunds + all.MeanSurplus;
        double ratioCells = RatioOrZero(3 + (gainRatio * companyCells), investable);
        double prepaidCells =
            PrepaidCells
            * Math.Abs(Mean(opening.UnearnedPremiums, closing.UnearnedPremiums))
            / Math.Max(500, closing.PremiumsWritten);
        double surplusCells =
            (BalanceCells + (companyCells * Math.Abs(line.SurplusShare ?? 0)))
            * RatioOrZero(Math.Abs(all.MeanSurplus), investable - all.MeanSurplus);
        double fundsCells =
            1 + (gainRatio * (BalanceCells + 1 + prepaidCells)) + (ratioCells * Math.Abs(line.InsuranceFunds));
        double gainCells =
            1
            + (gainRatio * (BalanceCells + surplusCells))
            + (ratioCells * Math.Abs(line.HeldFunds + line.MeanAllocatedSurplus ?? 0));

        void Report(FindingKind kind, CrossCheck check) =>
            check.Report(
                kind,
                (closing.Year, closing.Line, closing.Source),
                "Part II",
                "the NAIC's formula gives",
                log
            );
        Report(
            GainOnFunds,
            new(
                "filed_gain_on_insurance_funds",
                closing.FiledGainOnInsuranceFunds,
                line.GainOnInsuranceFunds,
                fundsCells
            )
        );
        Report(
            GainOnSurplus,
            new("filed_gain_on_surplus", closing.FiledGainOnSurplus, line.GainOnSurplus, fundsCells + gainCells)
        );
        Report(
            TotalProfit,
            new("filed_total_profit", closing.FiledTotalProfit, line.TotalProfit, PretaxCells + 1 + gainCells)
        );
    }

    private static FindingKind Mismatch(string code, string column) =>
        new(
            code,
            Severity.Warning,
            $"The company's filed {column} differs from the one worked out from its other columns, by more than their rounding explains."
        );
}
