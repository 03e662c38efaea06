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
    public static readonly FindingKind ProfitOnInsurance = Mismatch(
        "filed_profit_on_insurance_mismatch",
        "profit on insurance"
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
        foreach (AccountsHistory history in company.Years)
        {
            CheckPretaxProfit(history.Closing.Lines, "Part II", log);
            if (history.Closing.Lines.Any(HasFiledGains))
            {
                CheckGains(history, rates[history.Year], log);
            }
        }

        foreach (DirectYear year in company.Direct)
        {
            CheckPretaxProfit(year.Direct, "Part III", log);
        }
    }

    private static bool HasFiledGains(LineAccounts line) =>
        (
            line.FiledGainOnInsuranceFunds
            ?? line.FiledProfitOnInsurance
            ?? line.FiledGainOnSurplus
            ?? line.FiledTotalProfit
        )
            is not null;

    private static void CheckPretaxProfit(LineAccounts[] lines, string part, FindingLog log)
    {
        foreach (LineAccounts line in lines)
        {
            double? ours = TradeResult.Of(line).PretaxProfit.OrNull;
            var check = new CrossCheck("filed_pretax_profit", line.FiledPretaxProfit, ours, PretaxCells);
            check.Report(PretaxProfit, (line.Year, line.Line, line.Source), part, "its own columns give", log);
        }
    }

    private static void CheckGains(AccountsHistory history, YearRates rates, FindingLog log)
    {
        var ours = Allocator.Allocate(history, rates, Statutory).ToDictionary(allocation => allocation.Line);
        foreach (LineHistory line in LineHistory.Of(history))
        {
            // A line that has run off the page has no filed columns.
            bool isOnThePage = line.Closing.AgentsBalancesSource is not null;
            if (isOnThePage && ours.TryGetValue(line.Line, out IeeAllocation? allocation))
            {
                var cells = FiledGainTolerance.Of(line, allocation, ours[LineCode.Total], history.Closing.Lines.Length);
                CheckGains(line.Closing, allocation, cells, log);
            }
        }
    }

    private static void CheckGains(LineAccounts line, IeeAllocation ours, FiledGainTolerance cells, FindingLog log)
    {
        void Check(FindingKind kind, IeeColumn column, Term expected, double tolerance)
        {
            var check = new CrossCheck(Names.Of(column), line.Figures[column], expected.OrNull, tolerance);
            check.Report(kind, (line.Year, line.Line, line.Source), "Part II", "the NAIC's formula gives", log);
        }

        Check(GainOnFunds, IeeColumn.FiledGainOnInsuranceFunds, ours.GainOnInsuranceFunds, cells.Funds);
        Check(ProfitOnInsurance, IeeColumn.FiledProfitOnInsurance, ours.ProfitOnInsurance, PretaxCells + cells.Funds);
        Check(GainOnSurplus, IeeColumn.FiledGainOnSurplus, ours.GainOnSurplus, cells.Funds + cells.WholeGain);
        Check(TotalProfit, IeeColumn.FiledTotalProfit, ours.TotalProfit, PretaxCells + 1 + cells.WholeGain);
    }

    private static FindingKind Mismatch(string code, string column) =>
        new(
            code,
            Severity.Warning,
            $"The company's filed {column} differs from the one worked out from its other columns, by more than their rounding explains."
        );
}
