namespace Keepscore.Domain;

/// <summary>
/// One annual policy and the terms on which it is priced. Patterns are by quarter from inception and
/// need not sum to one. What is not given is as in Robbin's example, but for leverage and the target return.
/// </summary>
public sealed record Policy
{
    internal const double DefaultReturnSpread = 0.07;

    internal const string PremiumToSurplusMeaning =
        "The ratio of premium to the surplus held behind it during the policy year.";
    internal const string EquityToSurplusMeaning =
        "The ratio of GAAP equity to surplus, in the models calendar_year_roe and pv_cash_flow.";
    internal const string EquityBalanceMeaning =
        "The equity that stands for a quarter in pvi_pve: the average, as in Robbin's text, or the opening, as in his exhibit.";
    internal const string SurplusBasisMeaning =
        "Whether surplus is one block for the policy year, or is then also held against the reserves as they run off.";
    internal const string ReservesToSurplusMeaning =
        "The ratio of loss reserves to the surplus held against them after the policy year, when surplus_basis is reserves.";
    internal const string BetaMeaning = "The beta of losses against the stock market, in the model risk_adjusted_dcf.";
    internal const string MarketRiskPremiumMeaning =
        "The stock market's return in excess of the risk-free yield, in the model risk_adjusted_dcf.";
    internal const string CliffordReturnMeaning =
        "The operating profit after tax that the model clifford allows, as a share of premium.";
    internal const string StatutoryExpenseUpFrontMeaning =
        "The share of expense that statutory accounting charges at inception.";
    internal const string GaapExpenseUpFrontMeaning = "The share of expense that GAAP charges at inception.";
    internal const string ExpensePatternMeaning = "Expense paid by quarter from inception.";
    internal const string ReferenceLossPatternMeaning =
        "Loss paid by quarter in the short-tailed line that present_value_offset compares with.";
    internal const string TaxDiscountFactorsMeaning =
        "Tax discount factors for reserves at the end of age 1, 2 and so on; the last serves all later ages. By default they are worked out from the payout pattern.";

    private static readonly double[] RobbinPremium = [0.4, 0.15, 0.15, 0.15, 0.15];
    private static readonly double[] RobbinExpense = [0.3, 0.175, 0.175, 0.175, 0.175];
    private static readonly double[] RobbinReference = [0, 0.1, 0.15, 0.2, 0.25, 0.15, 0.1, 0.05];

    /// <summary>A policy with every default, which a run's assumptions share.</summary>
    internal static Policy Defaults { get; } = new() { Loss = 0, LossPattern = [1] };

    /// <summary>Expected loss and loss adjustment expense.</summary>
    [Setting("Expected loss and loss adjustment expense.", Min = 0, Max = 1e15)]
    public required double Loss { get; init; }

    /// <summary>Loss paid by quarter from inception.</summary>
    [Setting("Loss paid by quarter from inception.", Min = 0, IsPattern = true)]
    public required IReadOnlyList<double> LossPattern { get; init; }

    /// <summary>Expense that does not vary with the premium.</summary>
    [Setting("Expense that does not vary with the premium.", Min = 0, Max = 1e15)]
    public double FixedExpense { get; init; }

    /// <summary>Expense that varies with the premium, as a share of it.</summary>
    [Setting("Expense that varies with the premium, as a share of it.", Min = 0, Max = 0.95)]
    public double VariableExpenseRatio { get; init; }

    /// <summary>Today's premium. Where it is given, the achieved return and the premium deficiency follow.</summary>
    [Setting(
        "Today's premium. Where it is given, the achieved return and the premium deficiency follow.",
        Min = 1e-9,
        Max = 1e15
    )]
    public double? Premium { get; init; }

    /// <summary>Premium collected by quarter from inception.</summary>
    [Setting("Premium collected by quarter from inception.", Min = 0, IsPattern = true)]
    public IReadOnlyList<double> PremiumPattern { get; init; } = RobbinPremium;

    /// <summary>Expense paid by quarter from inception.</summary>
    [Setting(ExpensePatternMeaning, Min = 0, IsPattern = true)]
    public IReadOnlyList<double> ExpensePattern { get; init; } = RobbinExpense;

    /// <summary>Loss paid by quarter in the short-tailed line that present_value_offset compares with.</summary>
    [Setting(ReferenceLossPatternMeaning, Min = 0, IsPattern = true)]
    public IReadOnlyList<double> ReferenceLossPattern { get; init; } = RobbinReference;

    /// <summary>The share of expense that statutory accounting charges at inception.</summary>
    [Setting(StatutoryExpenseUpFrontMeaning, Min = 0, Max = 1)]
    public double StatutoryExpenseUpFront { get; init; } = 0.75;

    /// <summary>The share of expense that GAAP charges at inception.</summary>
    [Setting(GaapExpenseUpFrontMeaning, Min = 0, Max = 1)]
    public double GaapExpenseUpFront { get; init; } = 0.25;

    /// <summary>The ratio of premium to the surplus held behind it during the policy year.</summary>
    [Setting(PremiumToSurplusMeaning, Min = 0.1, Max = 20)]
    public double PremiumToSurplus { get; init; } = 2;

    /// <summary>The ratio of GAAP equity to surplus, in the models calendar_year_roe and pv_cash_flow.</summary>
    [Setting(EquityToSurplusMeaning, Min = 0.5, Max = 5)]
    public double EquityToSurplus { get; init; } = 1.2;

    /// <summary>
    /// The equity that stands for a quarter in pvi_pve: the average, as in Robbin's text, or the opening, as in his
    /// exhibit.
    /// </summary>
    [Setting(EquityBalanceMeaning)]
    public EquityBalance EquityBalance { get; init; } = EquityBalance.Average;

    /// <summary>
    /// Whether surplus is one block for the policy year, or is then also held against the reserves as they run off.
    /// </summary>
    [Setting(SurplusBasisMeaning)]
    public SurplusBasis SurplusBasis { get; init; } = SurplusBasis.Block;

    /// <summary>
    /// Loss reserves to the surplus held against them after the policy year, when surplus_basis is reserves.
    /// </summary>
    [Setting(ReservesToSurplusMeaning, Min = 0.1, Max = 50)]
    public double ReservesToSurplus { get; init; } = 3;

    /// <summary>The risk-free yield before tax.</summary>
    [Setting("The risk-free yield before tax.", Min = 0, Max = 0.5)]
    public double NewMoneyYield { get; init; } = 0.08;

    /// <summary>The yield that the calendar-year models credit. By default the new-money yield after tax.</summary>
    [Setting(
        "The yield that the calendar-year models credit. By default the new-money yield after tax.",
        Min = 0,
        Max = 0.5
    )]
    public double? PortfolioYieldAfterTax { get; init; }

    /// <summary>The income tax rate.</summary>
    [Setting("The income tax rate.", Min = 0, Max = 0.9)]
    public double TaxRate { get; init; } = 0.34;

    /// <summary>What tax is charged on: GAAP income, or taxable income under 26 USC 832 and 846.</summary>
    [Setting("What tax is charged on: GAAP income, or taxable income under 26 USC 832 and 846.")]
    public TaxBasis TaxBasis { get; init; } = TaxBasis.Book;

    /// <summary>The rate at which reserves are discounted for tax. By default the new-money yield.</summary>
    [Setting("The rate at which reserves are discounted for tax. By default the new-money yield.", Min = 0, Max = 0.5)]
    public double? TaxDiscountRate { get; init; }

    /// <summary>
    /// Tax discount factors for reserves at the end of age 1, 2 and so on; the last serves all later ages. By default
    /// they are worked out from the payout pattern.
    /// </summary>
    [Setting(TaxDiscountFactorsMeaning, Min = 0.1, Max = 1, IsPattern = true)]
    public IReadOnlyList<double>? TaxDiscountFactors { get; init; }

    /// <summary>The return on equity that the price must earn. By default the new-money yield plus 0.07.</summary>
    [Setting(
        "The return on equity that the price must earn. By default the new-money yield plus 0.07.",
        Min = 0,
        Max = 1
    )]
    public double? TargetReturn { get; init; }

    /// <summary>The beta of losses in risk_adjusted_dcf.</summary>
    [Setting(BetaMeaning, Min = -3, Max = 3)]
    public double Beta { get; init; } = -0.75;

    /// <summary>The market's return over the risk-free yield in risk_adjusted_dcf.</summary>
    [Setting(MarketRiskPremiumMeaning, Min = 0, Max = 0.15)]
    public double MarketRiskPremium { get; init; } = 0.025;

    /// <summary>The profit provision that calendar_year_offset and present_value_offset start from.</summary>
    [Setting(
        "The profit provision that calendar_year_offset and present_value_offset start from.",
        Min = -0.5,
        Max = 0.5
    )]
    public double TraditionalProvision { get; init; } = 0.05;

    /// <summary>The operating profit after tax that the model clifford allows, as a share of premium.</summary>
    [Setting(CliffordReturnMeaning, Min = -0.5, Max = 0.5)]
    public double CliffordReturn { get; init; } = 0.035;

    /// <summary>Mean unearned premium over earned premium.</summary>
    [Setting("Mean unearned premium over earned premium.", Min = 0, Max = 10)]
    public double UnearnedToEarned { get; init; } = 0.3125;

    /// <summary>Prepaid expense as a share of written premium.</summary>
    [Setting("Prepaid expense as a share of written premium.", Min = 0, Max = 1)]
    public double PrepaidExpenseRatio { get; init; } = 0.18;

    /// <summary>Mean premiums receivable over earned premium.</summary>
    [Setting("Mean premiums receivable over earned premium.", Min = 0, Max = 10)]
    public double ReceivableToEarned { get; init; } = 0.175;

    /// <summary>Mean loss reserves over incurred losses.</summary>
    [Setting("Mean loss reserves over incurred losses.", Min = 0, Max = 50)]
    public double ReservesToIncurred { get; init; } = 1.2;

    /// <summary>
    /// The loss ratio behind the policyholder-supplied funds. By default the one that is consistent with each model's
    /// own premium.
    /// </summary>
    [Setting(
        "The loss ratio behind the policyholder-supplied funds. By default the one that is consistent with each model's own premium.",
        Min = 0,
        Max = 5
    )]
    public double? PermissibleLossRatio { get; init; }

    /// <summary>
    /// The loss ratio that present_value_offset applies its discount to. By default the permissible one.
    /// </summary>
    [Setting(
        "The loss ratio that present_value_offset applies its discount to. By default the permissible one.",
        Min = 0,
        Max = 5
    )]
    public double? OffsetLossRatio { get; init; }
}
