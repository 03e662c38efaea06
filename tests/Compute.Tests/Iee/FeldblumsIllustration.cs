using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Iee;

/// <summary>The two-line company of Feldblum's section 3.</summary>
internal static class FeldblumsIllustration
{
    public static CompanyFilings Company { get; } =
        new("1")
        {
            Statements =
            [
                Filed.Statement(
                    1995,
                    500,
                    250,
                    (StatementColumn.RealizedGains, 100),
                    (StatementColumn.UnrealizedGains, 100)
                ),
                Filed.Statement(
                    1996,
                    700,
                    250,
                    (StatementColumn.RealizedGains, 50),
                    (StatementColumn.UnrealizedGains, 150)
                ),
            ],
            Net =
            [
                Row(1995, "16", 400, 350, 1400, 75, 35, 40, 8, 8, 40),
                Row(1995, "17", 200, 200, 600, 100, 10, 25, 5, 5, 20),
                Row(1996, "16", 500, 450, 1700, 125, 45, 50, 10, 10, 60),
                Row(1996, "17", 200, 200, 600, 100, 10, 30, 5, 5, 20),
            ],
        };

    /// <summary>The company with some amounts of line 16 in 1996 changed.</summary>
    public static CompanyFilings With(params (IeeColumn, double?)[] amounts) =>
        Company with
        {
            Net =
            [
                .. Company.Net.Select(
                    (row, i) =>
                        row with
                        {
                            Figures = row.Figures.With((LossesIncurred, 100)).With(i == 2 ? amounts : []),
                        }
                ),
            ],
        };

    private static IeeLine Row(int year, string line, params double[] amounts)
    {
        IeeColumn[] columns =
        [
            PremiumsWritten,
            PremiumsEarned,
            LossesUnpaid,
            UnearnedPremiums,
            AgentsBalances,
            Commissions,
            TaxesLicensesFees,
            OtherAcquisition,
            GeneralExpenses,
        ];
        return Filed.Iee(
            year,
            line,
            [(LossesIncurred, null), .. columns.Zip(amounts, (column, amount) => (column, (double?)amount))]
        );
    }
}
