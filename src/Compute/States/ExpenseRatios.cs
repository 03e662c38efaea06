using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.States;

/// <summary>A line's countrywide ratios, for the expenses that are not filed by state.</summary>
/// <param name="Commissions">To written premium, as are taxes and other acquisition.</param>
/// <param name="General">To earned premium, as are dividends.</param>
/// <param name="Dcc">To losses, as is A&amp;O.</param>
internal sealed record ExpenseRatios(
    ExpenseSource Source,
    double Commissions,
    double Taxes,
    double OtherAcquisition,
    double General,
    double Dividends,
    double Dcc,
    double Ao
)
{
    /// <summary>Where the ratios were assumed from; null where they are the entity's own.</summary>
    public AssumedSource? AssumedFrom { get; private init; } =
        Source == ExpenseSource.IndustryDirectIee ? AssumedSource.RunIee : null;

    public double Prepaid => Commissions + Taxes + OtherAcquisition + (General / 2);

    private bool ArePlausible =>
        Dcc is >= -1 and <= 2
        && Array.TrueForAll([Commissions, Taxes, OtherAcquisition, General, Dividends, Ao], ratio =>
            Math.Abs(ratio) <= 1
        );

    /// <summary>From the IEE rows that hold the line; null unless they have premium and losses, and ratios that a going concern could have.</summary>
    public static ExpenseRatios? Of(LineAccounts[]? rows, LineCode line, ExpenseSource source)
    {
        if (rows is null)
        {
            return null;
        }

        LineAccounts row = rows.FirstOrDefault(row => row.Line == line)
            ?? LineAccounts.Total(0, rows.Where(row => row.Line.Overlaps(line)));
        double written = row.PremiumsWritten;
        double earned = row.PremiumsEarned;
        double losses = row.LossesIncurred ?? 0;
        if (written <= 0 || earned <= 0 || losses <= 0)
        {
            return null;
        }

        var ratios = new ExpenseRatios(
            source,
            row.Commissions / written,
            row.TaxesLicensesFees / written,
            row.OtherAcquisition / written,
            row.GeneralExpenses / earned,
            row.PolicyholderDividends / earned,
            row.DccIncurred / losses,
            row.AoIncurred / losses
        );
        return ratios.ArePlausible ? ratios : null;
    }

    public static ExpenseRatios Assumed(AssumedExpenses assumed) =>
        new(
            ExpenseSource.Assumed,
            assumed.Commissions.Value,
            assumed.Taxes.Value,
            assumed.OtherAcquisition.Value,
            assumed.General.Value,
            assumed.Dividends.Value,
            assumed.DccToLoss.Value,
            assumed.AoToLoss.Value * (1 + assumed.DccToLoss.Value)
        )
        {
            AssumedFrom = assumed.SourceWithDcc,
        };

    /// <summary>These ratios, which are not the entity's own, with each that a setting gives in its place.</summary>
    public ExpenseRatios Under(Assumptions set) =>
        this with
        {
            Commissions = set.AssumedCommissionRatio ?? Commissions,
            Taxes = set.AssumedTaxesRatio ?? Taxes,
            OtherAcquisition = set.AssumedOtherAcquisitionRatio ?? OtherAcquisition,
            General = set.AssumedGeneralExpenseRatio ?? General,
            Dividends = set.AssumedDividendRatio ?? Dividends,
            Dcc = set.AssumedDccToLoss ?? Dcc,
            Ao = (set.AssumedAoToLoss * (1 + (set.AssumedDccToLoss ?? Dcc))) ?? Ao,
        };

    public double LaeOf(StateLine row) => (row.DccIncurred ?? (Dcc * row.LossesIncurred)) + (Ao * row.LossesIncurred);

    /// <summary>Underwriting expenses and dividends, as the year books them.</summary>
    public double ExpensesOf(StateLine row) => AcquisitionOf(row) + RunningCostsOf(row);

    /// <summary>The same, with only the cost of acquiring the premium that was earned.</summary>
    public double EarnedExpensesOf(StateLine row)
    {
        double? filedRatio = Ratio(AcquisitionOf(row), row.PremiumsWritten ?? row.PremiumsEarned);
        double ratio = filedRatio is >= -1 and <= 1 ? filedRatio.Value : Commissions + Taxes + OtherAcquisition;
        bool writesWhatItEarns = (row.PremiumsWritten ?? row.PremiumsEarned) == row.PremiumsEarned;
        return (writesWhatItEarns ? AcquisitionOf(row) : ratio * row.PremiumsEarned) + RunningCostsOf(row);
    }

    private double AcquisitionOf(StateLine row)
    {
        double written = row.PremiumsWritten ?? row.PremiumsEarned;
        return (row.Commissions ?? (Commissions * written))
            + (row.TaxesLicensesFees ?? (Taxes * written))
            + (OtherAcquisition * written);
    }

    private double RunningCostsOf(StateLine row) =>
        (General * row.PremiumsEarned) + (row.PolicyholderDividends ?? (Dividends * row.PremiumsEarned));
}
