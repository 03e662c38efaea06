using Keepscore.Transform.Accounts;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>A year-end's loss reserves by accident year, with the investment credit on a dollar of each part.</summary>
internal readonly record struct ReserveParts(double CurrentShare, double CurrentCredit, double PriorCredit);

/// <summary>Page 1 of Woll's Exhibit IV: the premium, expense and loss funds at a year-end.</summary>
internal static class EvaLiabilities
{
    /// <summary>Fills in the page. Prepaid expenses are a negative liability.</summary>
    public static void Value(
        EvaSheet eva,
        LineAccounts line,
        LineAccounts? yearBefore,
        ReserveParts reserves,
        double yearEndYield,
        BoundedRatios bounded
    )
    {
        eva.Work.Given(line);
        eva.Work.Given(yearBefore);
        eva.Work.Given(reserves);
        ValuePremiums(eva, line, yearEndYield, bounded);
        ValueExpenses(eva, line, yearBefore, yearEndYield, bounded);
        ValueLosses(eva, line, reserves);
        eva.Put(
            NominalFunds,
            eva[NetUnearnedPremiums] + eva[NetUnearnedExpenses] + eva[LossReserves],
            "Woll, Exhibit IV, page 1, line 26"
        );
        eva.Put(
            NetInterest,
            eva[PremiumInterestToDate] - eva[InterestLostToDate] - eva[LossReceivable],
            "Woll, Exhibit IV, page 1, line 27"
        );
        eva.Put(EvaFunds, eva[NominalFunds] + eva[NetInterest], "Woll, Exhibit IV, page 1, line 28");
    }

    private static void ValuePremiums(EvaSheet eva, LineAccounts line, double yearEndYield, BoundedRatios bounded)
    {
        eva.Put(UnearnedPremiums, line.UnearnedPremiums, "Woll, Exhibit IV, page 1, line 1");
        eva.Put(UncollectedPremiums, line.UncollectedPremiums, "Woll, Exhibit IV, page 1, line 2");
        eva.Put(
            NetUnearnedPremiums,
            eva[UnearnedPremiums] - eva[UncollectedPremiums],
            "Woll, Exhibit IV, page 1, line 3"
        );
        eva.Work.Let(
            out double premiumYearsInvested,
            (0.5 + bounded.Lag(eva[NetUnearnedPremiums], line.PremiumsWritten)) / 3,
            "Woll 12"
        );
        eva.Put(
            PremiumInterestToDate,
            eva[UnearnedPremiums] * (Math.Pow(1 + yearEndYield, premiumYearsInvested) - 1),
            "Woll 14"
        );
        eva.Put(EvaUnearnedPremiums, eva[NetUnearnedPremiums] + eva[PremiumInterestToDate], "Woll 15");
    }

    private static void ValueExpenses(
        EvaSheet eva,
        LineAccounts line,
        LineAccounts? yearBefore,
        double yearEndYield,
        BoundedRatios bounded
    )
    {
        Workings? work = eva.Work;
        work.Let(
            out double contingentRate,
            bounded.Rate(line.Payables.ContingentCommissions, line.PremiumsEarned),
            "Woll 23"
        );
        work.Let(
            out double directCommissionRate,
            bounded.Rate(line.Commissions, line.PremiumsWritten) - contingentRate,
            "Woll 24"
        );
        work.Let(
            out double commissionReserve,
            line.Payables.ContingentCommissions - (eva[UnearnedPremiums] * directCommissionRate),
            "Woll 21 and 25"
        );
        work.Let(
            out double netCommissionReserve,
            (line.Payables.ContingentCommissions / 2) - (eva[NetUnearnedPremiums] * directCommissionRate),
            "Woll 22 and 26"
        );
        work.Let(
            out double prepaidAcquisition,
            bounded.Rate(line.OtherAcquisition, line.PremiumsWritten) * eva[UnearnedPremiums],
            "Woll 27"
        );
        work.Let(
            out double prepaidGeneral,
            bounded.Rate(line.GeneralExpenses, line.PremiumsWritten) * eva[UnearnedPremiums] / 2,
            "Woll 28"
        );
        work.Let(
            out double prepaidTaxes,
            bounded.Rate(line.TaxesLicensesFees, line.PremiumsWritten) * eva[UnearnedPremiums],
            "Woll 29"
        );
        work.Let(
            out double dividendBase,
            yearBefore?.PremiumsWritten > Math.Max(0, line.PremiumsWritten / 2)
                ? yearBefore.PremiumsWritten
                : line.PremiumsWritten,
            "Woll 31, unless the line has doubled"
        );
        work.Let(
            out double dividendReserve,
            bounded.Rate(line.PolicyholderDividends, dividendBase) * ((line.PremiumsWritten / 2) + (dividendBase / 4)),
            "Woll 32"
        );
        eva.Put(
            UnearnedExpenses,
            commissionReserve - prepaidAcquisition - prepaidGeneral - prepaidTaxes + dividendReserve,
            "Woll 33"
        );
        eva.Put(
            NetUnearnedExpenses,
            netCommissionReserve
                - prepaidAcquisition
                - prepaidGeneral
                - prepaidTaxes
                + line.Payables.TaxesLicensesFees
                + dividendReserve,
            "Woll 30 and 34"
        );
        eva.Put(
            ExpensesBookedUnpaid,
            eva[NetUnearnedExpenses] - eva[UnearnedExpenses],
            "Woll, Exhibit IV, page 1, line 7"
        );

        work.Let(out double bookedExpenses, line.UnderwritingExpenses + line.PolicyholderDividends, "Woll 35");
        work.Let(
            out double expenseYearsPrepaid,
            (0.5 + bounded.Lag(-eva[NetUnearnedExpenses], bookedExpenses)) / 3,
            "Woll 37"
        );
        eva.Put(
            InterestLostToDate,
            eva[UnearnedPremiums]
                * bounded.Rate(bookedExpenses, line.PremiumsEarned)
                * (Math.Pow(1 + yearEndYield, expenseYearsPrepaid) - 1),
            "Woll 37"
        );
        eva.Put(EvaUnearnedExpenses, eva[NetUnearnedExpenses] - eva[InterestLostToDate], "Woll 38");
    }

    private static void ValueLosses(EvaSheet eva, LineAccounts line, ReserveParts reserves)
    {
        eva.Put(LossReserves, line.LossAndLaeUnpaid, "Woll, Exhibit IV, page 1, line 21");
        eva.Put(CurrentLossReserves, eva[LossReserves] * reserves.CurrentShare, "Woll, Exhibit IV, page 1, line 16");
        eva.Put(CurrentLossReceivable, eva[CurrentLossReserves] * reserves.CurrentCredit, "Woll, Table XV");
        eva.Put(
            CurrentEvaLossReserves,
            eva[CurrentLossReserves] - eva[CurrentLossReceivable],
            "Woll, Exhibit IV, page 1, line 20"
        );
        eva.Put(PriorLossReserves, eva[LossReserves] - eva[CurrentLossReserves], "Woll, Exhibit IV, page 1, line 11");
        eva.Put(PriorLossReceivable, eva[PriorLossReserves] * reserves.PriorCredit, "Woll, Table XV");
        eva.Put(
            PriorEvaLossReserves,
            eva[PriorLossReserves] - eva[PriorLossReceivable],
            "Woll, Exhibit IV, page 1, line 15"
        );
        eva.Put(
            LossReceivable,
            eva[PriorLossReceivable] + eva[CurrentLossReceivable],
            "Woll, Exhibit IV, page 1, line 24"
        );
        eva.Put(EvaLossReserves, eva[LossReserves] - eva[LossReceivable], "Woll, Exhibit IV, page 1, line 25");
    }
}
