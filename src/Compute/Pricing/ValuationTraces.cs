namespace Keepscore.Compute.Pricing;

/// <summary>
/// Says in words what each row of <see cref="PolicyQuarter"/> rests on. The quarters themselves are too many to show,
/// and <c>keepscore price --exhibits</c> prints them.
/// </summary>
internal sealed class ValuationTraces
{
    private const string Exhibits = "Robbin, Exhibits 5 to 8";

    private readonly TracedPolicy _policy;
    private readonly Term _premium;
    private readonly Trace? _premiumsPaid;
    private readonly Trace? _lossesPaid;
    private readonly Trace? _expensesPaid;
    private readonly Trace? _statutoryExpense;
    private readonly Trace? _gaapExpense;
    private readonly Trace? _surplus;
    private readonly Trace? _taxAdjustment;
    private readonly Trace? _investmentIncome;
    private readonly Trace? _incomeTax;

    public ValuationTraces(TracedPolicy policy, Term premium)
    {
        _policy = policy;
        _premium = premium;
        Term expense = (policy.FixedExpense + (policy.VariableExpenseRatio * premium)).Named("expense", "Robbin II.2");
        _premiumsPaid = Row("premium_paid", $"{premium}, collected along {Input(nameof(Policy.PremiumPattern))}");
        _lossesPaid = Row("loss_paid", $"{policy.Loss}, paid along {Input(nameof(Policy.LossPattern))}");
        _expensesPaid = Row("expense_paid", $"{expense}, paid along {Input(nameof(Policy.ExpensePattern))}");
        _statutoryExpense = Row(
            "statutory_expense",
            $"{expense}, with the share {Input(nameof(Policy.StatutoryExpenseUpFront))} charged at inception"
        );
        _gaapExpense = Row(
            "gaap_expense",
            $"{expense}, with the share {Input(nameof(Policy.GaapExpenseUpFront))} charged at inception"
        );
        _surplus = Surplus();
        _taxAdjustment = TaxAdjustment();
        _investmentIncome = Row(
            "investment_income",
            $"{policy.NewMoneyYield} on {_surplus} and on the reserves left by {_premiumsPaid}, {_lossesPaid}, "
                + $"{_expensesPaid} and {_statutoryExpense}"
        );
        Trace? taxedExpense = policy.Plain.TaxBasis == TaxBasis.Code ? _statutoryExpense : _gaapExpense;
        _incomeTax = Row(
            "income_tax",
            $"{policy.TaxRate} * ({premium} - {policy.Loss} - {taxedExpense} + {_investmentIncome} + {_taxAdjustment})"
        );
    }

    public Valuation AddTo(Valuation at)
    {
        Term yield = _policy.NewMoneyYield;
        Term target = _policy.TargetReturn;
        Term loss = _policy.Loss;
        Trace? surplusIncome = Trace.Of($"{yield} / 4 a quarter on {_surplus}");
        Trace? surplusChanges = Row("surplus_changes", $"each quarter's change in {_surplus}");
        Trace? gaapIncome = Row(
            "gaap_income",
            $"{_premium} - {loss} - {_gaapExpense} + {_investmentIncome} - {_incomeTax}"
        );
        Trace? equity = Row(
            "gaap_equity",
            $"{_surplus} plus the excess of {_statutoryExpense} over {_gaapExpense}, taken as "
                + $"{Input(nameof(Policy.EquityBalance))} says"
        );
        Trace? equityFlows = Row(
            "equity_flows",
            $"{_premium} - {loss} - {_statutoryExpense} + {_investmentIncome} - {_incomeTax} - {surplusChanges}"
        );
        return at with
        {
            PvPremium = Value("pv_premium", at.PvPremium, _premiumsPaid, yield),
            PvLoss = Value("pv_loss", at.PvLoss, _lossesPaid, yield),
            PvExpense = Value("pv_expense", at.PvExpense, _expensesPaid, yield),
            PvSurplusIncome = Value("pv_surplus_income", at.PvSurplusIncome, surplusIncome, yield),
            PvTaxAdjustment = Value("pv_tax_adjustment", at.PvTaxAdjustment, _taxAdjustment, yield),
            PvGaapIncome = Value("pv_gaap_income", at.PvGaapIncome, gaapIncome, yield),
            AnnualizedEquity = Value("annualized_equity", at.AnnualizedEquity, Trace.Of($"a year of {equity}"), yield),
            PvSurplusChanges = Value("pv_surplus_changes_at_yield", at.PvSurplusChanges, surplusChanges, yield),
            PvEquityFlows = Value("pv_equity_flows_at_yield", at.PvEquityFlows, equityFlows, yield),
            PvSurplusChangesAtTarget = Value("pv_surplus_changes", at.PvSurplusChangesAtTarget, surplusChanges, target),
            PvEquityFlowsAtTarget = Value("pv_equity_flows", at.PvEquityFlowsAtTarget, equityFlows, target),
            EquityFlows = at.EquityFlows with { Trace = equityFlows },
            SurplusChanges = at.SurplusChanges with { Trace = surplusChanges },
        };
    }

    private static Trace? Row(string name, TraceText how) => Trace.Of(how)?.Named(name, "by quarter", Exhibits);

    private static Term Value(string name, Term amount, Trace? flows, Term rate) =>
        Term.Described(amount.Value, $"the present value of {flows} at {rate}").Named(name, Exhibits);

    private Trace? Input(string property) => _policy.Traces[property];

    private Trace? Surplus()
    {
        Term block = _premium / _policy.PremiumToSurplus;
        Trace? basis = Input(nameof(Policy.SurplusBasis));
        return _policy.Plain.SurplusBasis switch
        {
            SurplusBasis.Block => Row("surplus_held", $"{block} for the policy year, since {basis} is block"),
            SurplusBasis.Reserves => Row(
                "surplus_held",
                $"{block} for the policy year, and then the reserve left by {_lossesPaid} over "
                    + $"{Input(nameof(Policy.ReservesToSurplus))}, since {basis} is reserves"
            ),
        };
    }

    private Trace? TaxAdjustment()
    {
        Trace? basis = Input(nameof(Policy.TaxBasis));
        return _policy.Plain.TaxBasis switch
        {
            TaxBasis.Book => Row("tax_adjustment", $"0, since {basis} is book"),
            TaxBasis.Code => Row(
                "tax_adjustment",
                $"the change in a fifth of the unearned part of {_premium}, and in the discount by "
                    + $"{Input(nameof(Policy.TaxDiscountFactors))} of the reserve left by {_lossesPaid}, since {basis} is code"
            ),
        };
    }
}
