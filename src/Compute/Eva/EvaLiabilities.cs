using Keepscore.Transform.Accounts;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>A year-end's loss reserves by accident year, with the investment credit on a dollar of each part.</summary>
internal readonly record struct ReserveParts(Term CurrentShare, Term CurrentCredit, Term PriorCredit);

/// <summary>Page 1 of Woll's Exhibit IV: the premium, expense and loss funds at a year-end.</summary>
internal static class EvaLiabilities
{
    /// <summary>Fills in the page. Prepaid expenses are a negative liability.</summary>
    public static void Value(
        EvaSheet eva,
        TracedLine line,
        TracedLine? yearBefore,
        ReserveParts reserves,
        Term yearEndYield,
        BoundedRatios bounded
    )
    {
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

    private static void ValuePremiums(EvaSheet eva, TracedLine line, Term yearEndYield, BoundedRatios bounded)
    {
        eva.Put(UnearnedPremiums, line.UnearnedPremiums, "Woll, Exhibit IV, page 1, line 1");
        eva.Put(UncollectedPremiums, line.AgentsBalances, "Woll, Exhibit IV, page 1, line 2");
        eva.Put(
            NetUnearnedPremiums,
            eva[UnearnedPremiums] - eva[UncollectedPremiums],
            "Woll, Exhibit IV, page 1, line 3"
        );
        Term premiumYearsInvested = ((0.5 + bounded.Lag(eva[NetUnearnedPremiums], line.PremiumsWritten)) / 3).Named(
            "premium_years_invested",
            "Woll 12"
        );
        eva.Put(
            PremiumInterestToDate,
            eva[UnearnedPremiums] * (Pow(1 + yearEndYield, premiumYearsInvested) - 1),
            "Woll 14"
        );
        eva.Put(EvaUnearnedPremiums, eva[NetUnearnedPremiums] + eva[PremiumInterestToDate], "Woll 15");
    }

    private static void ValueExpenses(
        EvaSheet eva,
        TracedLine line,
        TracedLine? yearBefore,
        Term yearEndYield,
        BoundedRatios bounded
    )
    {
        Term contingentRate = bounded
            .Rate(line.ContingentCommissionsPayable, line.PremiumsEarned)
            .Named("contingent_rate", "Woll 23");
        Term directCommissionRate = (bounded.Rate(line.Commissions, line.PremiumsWritten) - contingentRate).Named(
            "direct_commission_rate",
            "Woll 24"
        );
        Term commissionReserve = (
            line.ContingentCommissionsPayable - (eva[UnearnedPremiums] * directCommissionRate)
        ).Named("commission_reserve", "Woll 21 and 25");
        Term netCommissionReserve = (
            (line.ContingentCommissionsPayable / 2) - (eva[NetUnearnedPremiums] * directCommissionRate)
        ).Named("net_commission_reserve", "Woll 22 and 26");
        Term prepaidAcquisition = (
            bounded.Rate(line.OtherAcquisition, line.PremiumsWritten) * eva[UnearnedPremiums]
        ).Named("prepaid_acquisition", "Woll 27");
        Term prepaidGeneral = (
            bounded.Rate(line.GeneralExpenses, line.PremiumsWritten) * eva[UnearnedPremiums] / 2
        ).Named("prepaid_general", "Woll 28");
        Term prepaidTaxes = (bounded.Rate(line.TaxesLicensesFees, line.PremiumsWritten) * eva[UnearnedPremiums]).Named(
            "prepaid_taxes",
            "Woll 29"
        );
        Term dividendBase = DividendBase(line, yearBefore).Named("dividend_base", "Woll 31");
        Term dividendReserve = (
            bounded.Rate(line.PolicyholderDividends, dividendBase) * ((line.PremiumsWritten / 2) + (dividendBase / 4))
        ).Named("dividend_reserve", "Woll 32");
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
                + line.TaxesLicensesFeesPayable
                + dividendReserve,
            "Woll 30 and 34"
        );
        eva.Put(
            ExpensesBookedUnpaid,
            eva[NetUnearnedExpenses] - eva[UnearnedExpenses],
            "Woll, Exhibit IV, page 1, line 7"
        );

        Term bookedExpenses = (line.UnderwritingExpenses + line.PolicyholderDividends).Named(
            "booked_expenses",
            "Woll 35"
        );
        Term expenseYearsPrepaid = ((0.5 + bounded.Lag(-eva[NetUnearnedExpenses], bookedExpenses)) / 3).Named(
            "expense_years_prepaid",
            "Woll 37"
        );
        eva.Put(
            InterestLostToDate,
            eva[UnearnedPremiums]
                * bounded.Rate(bookedExpenses, line.PremiumsEarned)
                * (Pow(1 + yearEndYield, expenseYearsPrepaid) - 1),
            "Woll 37"
        );
        eva.Put(EvaUnearnedExpenses, eva[NetUnearnedExpenses] - eva[InterestLostToDate], "Woll 38");
    }

    // In a line that has doubled, dividends on last year's small premium would give an absurd rate.
    private static Term DividendBase(TracedLine line, TracedLine? yearBefore)
    {
        if (yearBefore is not { PremiumsWritten: var lastWritten })
        {
            return line.PremiumsWritten;
        }

        return If(lastWritten > Max(0, line.PremiumsWritten / 2), lastWritten, line.PremiumsWritten);
    }

    private static void ValueLosses(EvaSheet eva, TracedLine line, ReserveParts reserves)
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
