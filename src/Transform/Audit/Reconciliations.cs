namespace Keepscore.Transform.Audit;

/// <summary>The figures that stand in two exhibits (Feldblum, Appendices A and B).</summary>
internal static class Reconciliations
{
    private static readonly (StatementColumn Total, IeeColumn[] Parts)[] StatementTotals =
    [
        (StatementColumn.PremiumsWritten, [IeeColumn.PremiumsWritten]),
        (StatementColumn.PremiumsEarned, [IeeColumn.PremiumsEarned]),
        (StatementColumn.PolicyholderDividends, [IeeColumn.PolicyholderDividends]),
        (StatementColumn.LossesIncurred, [IeeColumn.LossesIncurred]),
        (StatementColumn.LaeIncurred, [IeeColumn.DccIncurred, IeeColumn.AoIncurred]),
        (StatementColumn.LossesUnpaid, [IeeColumn.LossesUnpaid]),
        (StatementColumn.LaeUnpaid, [IeeColumn.DccUnpaid, IeeColumn.AoUnpaid]),
        (StatementColumn.UnearnedPremiums, [IeeColumn.UnearnedPremiums]),
        (StatementColumn.AgentsBalances, [IeeColumn.AgentsBalances]),
        (
            StatementColumn.UnderwritingExpenses,
            [IeeColumn.Commissions, IeeColumn.TaxesLicensesFees, IeeColumn.OtherAcquisition, IeeColumn.GeneralExpenses]
        ),
        (StatementColumn.OtherIncome, [IeeColumn.OtherIncome]),
    ];

    public static IEnumerable<CrossCheck> StatementAgainstNet(Statement statement, IeeLine[] net) =>
        from total in StatementTotals
        where statement.Figures[total.Total] is not null
        select new CrossCheck(
            Names.Of(total.Total),
            statement.Figures[total.Total],
            Sum(net, total.Parts),
            (net.Length * total.Parts.Length) + 1
        );

    public static CrossCheck StatementAgainstDirect(Statement statement, IeeLine[] direct) =>
        new(
            Names.Of(StatementColumn.DirectPremiumsWritten),
            statement.Figures[StatementColumn.DirectPremiumsWritten],
            Sum(direct, IeeColumn.PremiumsWritten),
            direct.Length + 1
        );

    /// <summary>
    /// Each Schedule P line, or several that one coarse code spans, with the IEE rows that hold the same business.
    /// </summary>
    public static IEnumerable<ScheduleLine> ScheduleLines(IEnumerable<Triangle> triangles, IeeLine[] net) =>
        from match in Matching.Lines(triangles, triangle => triangle.Line, net, row => row.Line.ScheduleP)
        where match.Left.Count > 0 && match.Right.TrueForAll(row => Covers(match.Left, row.Line))
        select new ScheduleLine(match.Line, match.Left, [.. match.Right]);

    /// <summary>Part III's rows against the states' rows of the same business, column by column.</summary>
    public static IEnumerable<CrossCheck> DirectAgainstStates(IeeLine[] direct, ReadOnlySpan<StateLine> states)
    {
        double[] sums = new double[Figures<StateColumn>.Count];
        foreach (StateLine row in states)
        {
            row.Figures.AddTo(sums);
        }

        var total = Figures<StateColumn>.Own(sums);
        int cells = direct.Length + states.Length;
        return Figures<StateColumn>.Columns.Select(column => new CrossCheck(
            Names.Of(column),
            Sum(direct, PartThreeColumn(column)),
            total[column],
            cells
        ));
    }

    /// <summary>
    /// An absent column counts as it does in the results: as zero, unless it is one of those that stay unknown.
    /// </summary>
    public static double? Sum(IeeLine[] rows, params ReadOnlySpan<IeeColumn> columns)
    {
        double? sum = 0;
        foreach (IeeColumn column in columns)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                sum += StaysUnknown(column) ? rows[i].Figures[column] : rows[i].Figures.OrZero(column);
            }
        }

        return sum;
    }

    private static bool Covers(List<Triangle> triangles, LineCode line) =>
        line.Letters.All(letter => triangles.Exists(triangle => triangle.Line.Contains(letter)));

    private static bool StaysUnknown(IeeColumn column) =>
        column switch
        {
            IeeColumn.LossesIncurred
            or IeeColumn.AgentsBalances
            or IeeColumn.FiledPretaxProfit
            or IeeColumn.FiledGainOnInsuranceFunds
            or IeeColumn.FiledProfitOnInsurance
            or IeeColumn.FiledGainOnSurplus
            or IeeColumn.FiledTotalProfit => true,
            IeeColumn.PremiumsWritten
            or IeeColumn.PremiumsEarned
            or IeeColumn.PolicyholderDividends
            or IeeColumn.DccIncurred
            or IeeColumn.AoIncurred
            or IeeColumn.LossesUnpaid
            or IeeColumn.DccUnpaid
            or IeeColumn.AoUnpaid
            or IeeColumn.UnearnedPremiums
            or IeeColumn.Commissions
            or IeeColumn.TaxesLicensesFees
            or IeeColumn.OtherAcquisition
            or IeeColumn.GeneralExpenses
            or IeeColumn.OtherIncome
            or IeeColumn.CededPremiumsWritten
            or IeeColumn.ReserveDiscount => false,
        };

    private static IeeColumn PartThreeColumn(StateColumn column) =>
        column switch
        {
            StateColumn.PremiumsWritten => IeeColumn.PremiumsWritten,
            StateColumn.PremiumsEarned => IeeColumn.PremiumsEarned,
            StateColumn.PolicyholderDividends => IeeColumn.PolicyholderDividends,
            StateColumn.UnearnedPremiums => IeeColumn.UnearnedPremiums,
            StateColumn.LossesIncurred => IeeColumn.LossesIncurred,
            StateColumn.LossesUnpaid => IeeColumn.LossesUnpaid,
            StateColumn.DccIncurred => IeeColumn.DccIncurred,
            StateColumn.DccUnpaid => IeeColumn.DccUnpaid,
            StateColumn.Commissions => IeeColumn.Commissions,
            StateColumn.TaxesLicensesFees => IeeColumn.TaxesLicensesFees,
        };
}
