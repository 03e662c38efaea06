using Keepscore.Domain;

namespace Keepscore.Support;

/// <summary>Builds filed rows in memory. As on the blank, an amount that is not given is zero.</summary>
internal static class Filed
{
    private static readonly Figures<IeeColumn> EmptyRow = Figures<IeeColumn>.Zero.With(
        (IeeColumn.FiledPretaxProfit, null),
        (IeeColumn.FiledGainOnInsuranceFunds, null),
        (IeeColumn.FiledProfitOnInsurance, null),
        (IeeColumn.FiledGainOnSurplus, null),
        (IeeColumn.FiledTotalProfit, null)
    );

    public static IeeLine Iee(int year, string line, params ReadOnlySpan<(IeeColumn, double?)> amounts) =>
        new(year, LineCode.Of(line), EmptyRow.With(amounts));

    public static Statement Statement(
        int year,
        double surplus,
        double income,
        params ReadOnlySpan<(StatementColumn, double?)> amounts
    ) =>
        new(
            year,
            Figures<StatementColumn>
                .Of((StatementColumn.Surplus, surplus), (StatementColumn.NetInvestmentIncome, income))
                .With(amounts)
        );

    /// <summary>A triangle of paid amounts alone, one row for each accident year up to the valuation year. NaN is a gap.</summary>
    public static Triangle Paid(string line, int valuationYear, params double[][] rows)
    {
        int ages = rows.Max(row => row.Length);
        double[] paid = [.. rows.SelectMany(row => row.Concat(Unknown(ages - row.Length)))];
        return new(
            LineCode.Of(line),
            valuationYear,
            valuationYear - rows.Length + 1,
            paid,
            Unknown(paid.Length),
            Unknown(paid.Length),
            Unknown(rows.Length)
        );
    }

    private static double[] Unknown(int count) => [.. Enumerable.Repeat(double.NaN, count)];
}
