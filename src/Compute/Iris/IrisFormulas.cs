using static Keepscore.Domain.StatementColumn;

namespace Keepscore.Compute.Iris;

/// <summary>The thirteen formulas, as published descriptions of the NAIC's manual give them.</summary>
internal static class IrisFormulas
{
    public static IrisValue GrossPremiums(CompanyYear year) => Quotient(year.GrossWritten, year.Surplus, true);

    public static IrisValue NetPremiums(CompanyYear year) => Quotient(year.NetWritten, year.Surplus, true);

    public static IrisValue PremiumChange(CompanyYear year)
    {
        Term written = year.NetWritten;
        Term prior = year.Prior.NetWritten;
        return Quotient(written - prior, prior, written.Value > 0);
    }

    public static IrisValue SurplusAid(CompanyYear year)
    {
        Term commissions = year[CedingCommissions];
        Term ceded = year.CededWritten;

        // A company that cedes nothing has no aid, whether or not it gives the other two amounts.
        Term aid = If(ceded <= 0, 0, commissions / ceded * year[UnaffiliatedCededUnearned]);
        return Quotient(aid.Named("surplus_aid", "IRIS ratio 4"), year.Surplus);
    }

    public static IrisValue OperatingRatio(CompanyYear year)
    {
        CompanyYear prior = year.Prior;
        Term losses = year.LossesLaeAndDividends + prior.LossesLaeAndDividends;
        Term expenses = year.ExpensesLessOtherIncome + prior.ExpensesLessOtherIncome;
        Term income = year[NetInvestmentIncome] + prior[NetInvestmentIncome];
        Term earned = year.NetEarned + prior.NetEarned;
        Term written = year.NetWritten + prior.NetWritten;
        Term ratio = Ratio(losses - income, earned) + Ratio(expenses, written);
        double netCost = losses.Value + expenses.Value - income.Value;
        bool hasInputs = !double.IsNaN(netCost) && earned.IsKnown && written.IsKnown;
        return new(ratio, hasInputs && !ratio.IsKnown ? netCost > 0 : null);
    }

    public static IrisValue InvestmentYield(CompanyYear year)
    {
        Term income = year[NetInvestmentIncome];
        IrisValue yield = Quotient(2 * income, year.InvestedFunds + year.Prior.InvestedFunds - income, true);
        return yield with { Value = Max(0, yield.Value) };
    }

    public static IrisValue SurplusChange(CompanyYear year) =>
        Quotient(year.Surplus - year.Prior.Surplus, year.Prior.Surplus, true);

    public static IrisValue AdjustedSurplusChange(CompanyYear year)
    {
        Term contributed = year[SurplusPaidIn] + year.OrZero(SurplusNotesChange);
        return Quotient(year.Surplus - year.Prior.Surplus - contributed, year.Prior.Surplus, true);
    }

    public static IrisValue Liabilities(CompanyYear year)
    {
        Term inAffiliates = year[AffiliatedInvestments].Or(year.OrZero(AffiliatedInsurerStock));
        Term liquid = year[LiquidAssets] + year.OrZero(AccruedInvestmentIncome) - inAffiliates;
        return Quotient(year[TotalLiabilities] - year.DeferredBalances, liquid);
    }

    public static IrisValue AgentsBalances(CompanyYear year) => Quotient(year.BalancesInCollection, year.Surplus);

    public static IrisValue OneYearDevelopment(CompanyYear year) =>
        Quotient(year.OneYearDevelopment, year.Prior.Surplus);

    public static IrisValue TwoYearDevelopment(CompanyYear year) =>
        Quotient(year.TwoYearDevelopment, year.Prior.Prior.Surplus);

    public static IrisValue ReserveDeficiency(CompanyYear year)
    {
        CompanyYear prior = year.Prior;
        IrisValue last = Quotient(prior.Reserves + year.OneYearDevelopment, prior.NetEarned, false);
        IrisValue beforeLast = Quotient(prior.Prior.Reserves + year.TwoYearDevelopment, prior.Prior.NetEarned, false);
        Term required = (year.NetEarned * Mean(last.Value, beforeLast.Value)).Named(
            "required_reserves",
            "IRIS ratio 13"
        );
        IrisValue deficiency = Quotient(required - year.Reserves, year.Surplus);
        bool? unusual = deficiency.UnusualWithoutDenominator
            ?? last.UnusualWithoutDenominator
            ?? beforeLast.UnusualWithoutDenominator;
        return new(deficiency.Value, unusual);
    }

    // With nothing to set it against, any positive amount is too much.
    private static IrisValue Quotient(Term amount, Term denominator) => Quotient(amount, denominator, amount.Value > 0);

    private static IrisValue Quotient(Term amount, Term denominator, bool unusualWithoutDenominator)
    {
        bool lacksOnlyDenominator = amount.IsKnown && denominator.Value <= 0;
        return new(Ratio(amount, denominator), lacksOnlyDenominator ? unusualWithoutDenominator : null);
    }
}
