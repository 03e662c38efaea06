using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Pricing;

/// <summary>Where assumed expenses came from.</summary>
internal enum AssumedSource
{
    /// <summary>Every ratio was set.</summary>
    Setting,

    /// <summary>The IEEs of the run's other companies or years, for the ratios that were not set.</summary>
    RunIee,

    /// <summary>The published ratios of the line, likewise.</summary>
    PublishedLine,

    /// <summary>The published ratios of all lines together, likewise.</summary>
    PublishedAllLines,
}

/// <summary>The ratios that stand in for a line's own where an entity filed none. Expenses and dividends are to premium.</summary>
internal sealed record AssumedExpenses(AssumedSource Source)
{
    public required Term Commissions { get; init; }

    public required Term Taxes { get; init; }

    public required Term OtherAcquisition { get; init; }

    public required Term General { get; init; }

    public required Term Dividends { get; init; }

    /// <summary>A&amp;O to loss and DCC.</summary>
    public required Term AoToLoss { get; init; }

    public required Term DccToLoss { get; init; }

    public required Term UnearnedToEarned { get; init; }

    public required Term ReceivableToEarned { get; init; }

    /// <summary>The source for a user of <see cref="DccToLoss"/>, which differs if that ratio alone was not set.</summary>
    public AssumedSource SourceWithDcc { get; private init; } = Source;

    /// <summary>All underwriting expenses and dividends.</summary>
    public Term Total => Commissions + Taxes + OtherAcquisition + General + Dividends;

    /// <summary>Commissions, taxes, other acquisition and half of general expense (Feldblum, component 2).</summary>
    public Term Prepaid => Min(1, Commissions + Taxes + OtherAcquisition + (General / 2));

    /// <summary>Each ratio is its setting, or else the run's own industry's, or else the published one.</summary>
    public static AssumedExpenses Of(LineCode line, int year, Filer industry, Assumptions assumptions)
    {
        using var place = Tracing.At(year, line);
        AssumedExpenses found = IndustryExpenses.Nearest(industry, line, year) ?? PublishedExpenses.For(line, year);
        return found.Under(assumptions);
    }

    private static Term Choose(string name, string setting, double? set, Term found) =>
        Given.Setting(setting, set).Or(found).Named(name, "docs/profit-provisions.md, Assumed expenses");

    private AssumedExpenses Under(Assumptions set)
    {
        double?[] expenses =
        [
            set.AssumedCommissionRatio,
            set.AssumedTaxesRatio,
            set.AssumedOtherAcquisitionRatio,
            set.AssumedGeneralExpenseRatio,
            set.AssumedDividendRatio,
            set.AssumedAoToLoss,
        ];
        AssumedSource source = expenses.Contains(null) ? Source : AssumedSource.Setting;
        return new(source)
        {
            SourceWithDcc = set.AssumedDccToLoss is null ? Source : source,
            Commissions = Choose(
                "commission_ratio",
                nameof(set.AssumedCommissionRatio),
                set.AssumedCommissionRatio,
                Commissions
            ),
            Taxes = Choose("taxes_ratio", nameof(set.AssumedTaxesRatio), set.AssumedTaxesRatio, Taxes),
            OtherAcquisition = Choose(
                "other_acquisition_ratio",
                nameof(set.AssumedOtherAcquisitionRatio),
                set.AssumedOtherAcquisitionRatio,
                OtherAcquisition
            ),
            General = Choose(
                "general_expense_ratio",
                nameof(set.AssumedGeneralExpenseRatio),
                set.AssumedGeneralExpenseRatio,
                General
            ),
            Dividends = Choose("dividend_ratio", nameof(set.AssumedDividendRatio), set.AssumedDividendRatio, Dividends),
            AoToLoss = Choose("ao_to_loss", nameof(set.AssumedAoToLoss), set.AssumedAoToLoss, AoToLoss),
            DccToLoss = Choose("dcc_to_loss", nameof(set.AssumedDccToLoss), set.AssumedDccToLoss, DccToLoss),
            UnearnedToEarned = Choose(
                "unearned_ratio",
                nameof(set.AssumedUnearnedToEarned),
                set.AssumedUnearnedToEarned,
                UnearnedToEarned
            ),
            ReceivableToEarned = Choose(
                "receivable_ratio",
                nameof(set.AssumedReceivableToEarned),
                set.AssumedReceivableToEarned,
                ReceivableToEarned
            ),
        };
    }
}
