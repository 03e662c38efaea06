namespace Keepscore.Compute.Pricing;

/// <summary>One quarter of the statements of a company that writes a single policy (Robbin, Exhibits 5 and 8). Quarter 0 is inception; balances are at the quarter's end.</summary>
internal struct PolicyQuarter
{
    // 26 USC 832(b)(4)(B) lets only 80% of unearned premium be deducted.
    private const double TaxedShareOfUnearned = 0.2;

    public int Quarter { get; private set; }

    public double PremiumPaid { get; private set; }

    public double LossPaid { get; private set; }

    public double ExpensePaid { get; private set; }

    public double PremiumEarned { get; private set; }

    public double LossIncurred { get; private set; }

    public double StatutoryExpense { get; private set; }

    public double GaapExpense { get; private set; }

    public double UnearnedPremium { get; private set; }

    public double LossReserve { get; private set; }

    public double ExpenseReserve { get; private set; }

    public double PremiumReceivable { get; private set; }

    public double DeferredAcquisition { get; private set; }

    public double Surplus { get; private set; }

    /// <summary>The surplus that stays for the next quarter, once the stockholders have taken back what is no longer needed.</summary>
    public double SurplusCarried { get; private set; }

    public double SurplusChange { get; private set; }

    public double InvestmentIncome { get; private set; }

    /// <summary>What the tax code adds to the quarter's statutory income; zero on the book basis.</summary>
    public double TaxAdjustment { get; private set; }

    public double IncomeTax { get; private set; }

    public readonly double InvestableAssets =>
        UnearnedPremium + LossReserve + ExpenseReserve + Surplus - PremiumReceivable;

    public readonly double StatutoryIncome =>
        PremiumEarned - LossIncurred - StatutoryExpense + InvestmentIncome - IncomeTax;

    public readonly double GaapIncome => PremiumEarned - LossIncurred - GaapExpense + InvestmentIncome - IncomeTax;

    public readonly double GaapEquity => Surplus + DeferredAcquisition;

    /// <summary>What goes to the stockholders (Robbin IX.2).</summary>
    public readonly double EquityFlow => StatutoryIncome - SurplusChange;

    // The part of the reserves that the tax code has not yet let be deducted.
    private double TaxedReserves { get; set; }

    /// <summary>Moves the statement on to a quarter, from the one before it or, for quarter 0, from the default value.</summary>
    public void MoveTo(int quarter, PolicyTerms terms, double premium)
    {
        const int Term = PolicyTerms.QuartersInTerm;
        Policy policy = terms.Policy;
        double openingAssets = InvestableAssets;
        double expense = policy.FixedExpense + (policy.VariableExpenseRatio * premium);
        double atInception = quarter == 0 ? 1 : 0;
        double exposure = quarter is >= 1 and <= Term ? 1.0 / Term : 0;

        Quarter = quarter;
        PremiumPaid = premium * terms.PremiumShare(quarter);
        LossPaid = policy.Loss * terms.LossShare(quarter);
        ExpensePaid = expense * terms.ExpenseShare(quarter);
        PremiumEarned = premium * exposure;
        LossIncurred = policy.Loss * exposure;
        StatutoryExpense =
            expense
            * ((policy.StatutoryExpenseUpFront * atInception) + ((1 - policy.StatutoryExpenseUpFront) * exposure));
        GaapExpense =
            expense * ((policy.GaapExpenseUpFront * atInception) + ((1 - policy.GaapExpenseUpFront) * exposure));

        UnearnedPremium += (premium * atInception) - PremiumEarned;
        PremiumReceivable += (premium * atInception) - PremiumPaid;
        LossReserve += LossIncurred - LossPaid;
        ExpenseReserve += StatutoryExpense - ExpensePaid;
        DeferredAcquisition += StatutoryExpense - GaapExpense;

        // The block stands in the last balance sheet of the policy year, and is paid out just after it.
        double againstReserves =
            policy.SurplusBasis == SurplusBasis.Reserves ? LossReserve / policy.ReservesToSurplus : 0;
        Surplus = quarter <= Term ? premium / policy.PremiumToSurplus : againstReserves;
        SurplusChange = (quarter == Term ? againstReserves : Surplus) - SurplusCarried;
        SurplusCarried += SurplusChange;
        InvestmentIncome = quarter == 0 ? 0 : terms.QuarterlyYield * Mean(openingAssets, InvestableAssets);

        ChargeTax(terms);
    }

    private void ChargeTax(PolicyTerms terms)
    {
        double deductedExpense = GaapExpense;
        if (terms.Policy.TaxBasis == TaxBasis.Code)
        {
            double discount = LossReserve * (1 - terms.TaxFactor(Quarter));
            TaxAdjustment = (TaxedShareOfUnearned * UnearnedPremium) + discount - TaxedReserves;
            TaxedReserves += TaxAdjustment;
            deductedExpense = StatutoryExpense;
        }

        double taxableIncome = PremiumEarned - LossIncurred - deductedExpense + InvestmentIncome + TaxAdjustment;
        IncomeTax = terms.Policy.TaxRate * taxableIncome;
    }
}
