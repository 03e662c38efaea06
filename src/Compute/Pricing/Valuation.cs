namespace Keepscore.Compute.Pricing;

/// <summary>The present values, at inception, of a policy's quarterly books at one premium. They are at the new-money yield unless they say otherwise.</summary>
internal readonly record struct Valuation(double Premium)
{
    public double PvPremium { get; private init; }

    public double PvLoss { get; private init; }

    public double PvExpense { get; private init; }

    /// <summary>A quarter of the yield each quarter on the surplus carried, as in Robbin's Exhibits 6 and 7.</summary>
    public double PvSurplusIncome { get; private init; }

    public double PvTaxAdjustment { get; private init; }

    public double PvGaapIncome { get; private init; }

    /// <summary>Robbin VI.6.</summary>
    public double AnnualizedEquity { get; private init; }

    public double PvSurplusChangesAtTarget { get; private init; }

    public double PvEquityFlowsAtTarget { get; private init; }

    /// <summary>Values the books. The two spans, unless they are empty, take each quarter's equity flow and change in surplus.</summary>
    public static Valuation Of(
        PolicyTerms terms,
        double premium,
        Span<double> equityFlows = default,
        Span<double> surplusChanges = default
    )
    {
        double v = 1 / (1 + terms.QuarterlyYield);
        double targetV = PolicyTerms.QuarterlyDiscount(terms.TargetReturn);
        double openingWeight = terms.Policy.EquityBalance == EquityBalance.Opening ? 1 : 0.5;
        double discount = 1,
            targetDiscount = 1,
            paidPremium = 0,
            paidLoss = 0,
            paidExpense = 0,
            surplus = 0,
            adjustment = 0,
            income = 0,
            equity = 0,
            changes = 0,
            flows = 0;
        var books = default(PolicyQuarter);
        for (int quarter = 0; quarter < terms.Quarters; quarter++)
        {
            double openingEquity = books.SurplusCarried + books.DeferredAcquisition;
            surplus += discount * books.SurplusCarried;
            books.MoveTo(quarter, terms, premium);
            paidPremium += discount * books.PremiumPaid;
            paidLoss += discount * books.LossPaid;
            paidExpense += discount * books.ExpensePaid;
            adjustment += discount * books.TaxAdjustment;
            income += discount * books.GaapIncome;
            equity +=
                quarter == 0
                    ? 0
                    : discount * ((openingWeight * openingEquity) + ((1 - openingWeight) * books.GaapEquity));
            changes += targetDiscount * books.SurplusChange;
            flows += targetDiscount * books.EquityFlow;
            (discount, targetDiscount) = (discount * v, targetDiscount * targetV);
            if (!equityFlows.IsEmpty)
            {
                (equityFlows[quarter], surplusChanges[quarter]) = (books.EquityFlow, books.SurplusChange);
            }
        }

        return new(premium)
        {
            PvPremium = paidPremium,
            PvLoss = paidLoss,
            PvExpense = paidExpense,
            PvSurplusIncome = surplus * terms.Policy.NewMoneyYield / 4,
            PvTaxAdjustment = adjustment,
            PvGaapIncome = income,
            AnnualizedEquity = equity / PolicyTerms.PresentValue([0, 1, 1, 1, 1], v),
            PvSurplusChangesAtTarget = changes,
            PvEquityFlowsAtTarget = flows,
        };
    }

    public override string ToString() =>
        FormattableString.Invariant($"the quarterly books at a premium of {Premium:#,0.##}");
}
