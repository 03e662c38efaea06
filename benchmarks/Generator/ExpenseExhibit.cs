using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Generator;

/// <summary>
/// The IEE as the company's own accountants complete it, on unrounded amounts. It shares no code with the product's
/// allocation, so that each checks the other.
/// </summary>
internal static class ExpenseExhibit
{
    /// <summary>A year's rows of Part II (net) or Part III, with their pre-tax profit.</summary>
    public static List<IeeLine> Rows(Insurer insurer, int year, bool net) =>
        [
            .. insurer
                .Lines(year)
                .Select(portfolios =>
                {
                    var row = new IeeLine(
                        year,
                        portfolios.Key,
                        Sum(portfolios.Select(portfolio => portfolio.Iee(year, net)))
                    );
                    double? profit =
                        row.PremiumsEarned
                        - row.PolicyholderDividends
                        - row.LossAndLaeIncurred
                        - row.UnderwritingExpenses
                        + row.OtherIncome;
                    return row with { Figures = row.Figures.With((FiledPretaxProfit, profit)) };
                }),
        ];

    public static IeeLine Total(IReadOnlyList<IeeLine> rows) =>
        new(rows[0].Year, LineCode.Total, Sum(rows.Select(row => row.Figures)));

    /// <summary>Fills in Part II's investment gain columns, by the steps of Feldblum's section 2.</summary>
    public static List<IeeLine> WithInvestmentGain(
        List<IeeLine> rows,
        List<IeeLine> lastRows,
        Statement statement,
        Statement lastStatement
    )
    {
        double payablePerCeded = RatioOrZero(statement.CededPremiumsPayable, rows.Sum(row => row.CededPremiumsWritten));
        double lastPayablePerCeded = RatioOrZero(
            lastStatement.CededPremiumsPayable,
            lastRows.Sum(row => row.CededPremiumsWritten)
        );
        var lines = rows.ConvertAll(row =>
        {
            double MeanOf(IeeColumn column) => Mean(Opening(row, column, rows, lastRows), row.Figures.OrZero(column));
            double reserves = MeanOf(LossesUnpaid) + MeanOf(DccUnpaid) + MeanOf(AoUnpaid);
            double unearned = MeanOf(UnearnedPremiums);
            double payable = Mean(
                lastPayablePerCeded * Opening(row, CededPremiumsWritten, rows, lastRows),
                payablePerCeded * row.CededPremiumsWritten
            );
            double prepaid = row.Commissions + row.TaxesLicensesFees + row.OtherAcquisition + (row.GeneralExpenses / 2);
            return (
                Row: row,
                SurplusBase: reserves + unearned + row.PremiumsEarned,
                Held: reserves + unearned + payable - MeanOf(AgentsBalances),
                PrepaidInUnearned: unearned * RatioOrZero(prepaid, row.PremiumsWritten)
            );
        });

        double surplus = Mean(lastStatement.Surplus, statement.Surplus);
        double surplusRatio = surplus / lines.Sum(line => line.SurplusBase);
        double gainRatio =
            (statement.NetInvestmentIncome + statement.RealizedGains + statement.CapitalGainsTax)
            / (lines.Sum(line => line.Held) + surplus);
        return lines.ConvertAll(line =>
        {
            double onFunds = gainRatio * (line.Held - line.PrepaidInUnearned);
            double onSurplus = gainRatio * ((surplusRatio * line.SurplusBase) + line.PrepaidInUnearned);
            return line.Row with
            {
                Figures = line.Row.Figures.With(
                    (FiledGainOnInsuranceFunds, onFunds),
                    (FiledGainOnSurplus, onSurplus),
                    (FiledTotalProfit, line.Row.FiledPretaxProfit + onFunds + onSurplus)
                ),
            };
        });
    }

    // A code that has been split since last year hands its balance to the finer lines in proportion to their closing ones.
    private static double Opening(IeeLine row, IeeColumn column, List<IeeLine> rows, List<IeeLine> lastRows) =>
        lastRows.Find(last => last.Line.Contains(row.Line)) switch
        {
            null => 0,
            var last when last.Line == row.Line => last.Figures.OrZero(column),
            var last => last.Figures.OrZero(column)
                * RatioOrZero(
                    row.Figures.OrZero(column),
                    rows.Where(part => last.Line.Contains(part.Line)).Sum(part => part.Figures.OrZero(column))
                ),
        };

    private static Figures<IeeColumn> Sum(IEnumerable<Figures<IeeColumn>> rows) =>
        rows.Aggregate((sum, row) => sum.Plus(row));
}
