using Keepscore.Compute.Eva;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.States;

/// <summary>What all the states of an entity's line share in a year.</summary>
internal sealed class StateLineTerms
{
    private const double MostUnearnedToPremium = 3;

    /// <param name="first">The place of the line's first row of the year in the filer's state pages.</param>
    /// <param name="lineDate">The line's McClenahan date over all the filer's states.</param>
    public StateLineTerms(Filer filer, int first, double? lineDate, PayoutSelector payouts, RunContext run)
    {
        int year = filer.StatePages[first].Year;
        AccountsHistory? net = filer.Years.FirstOrDefault(history => history.Year == year);
        Line = filer.StatePages[first].Line;
        Rates = run.Rates[year];
        ReportDelay = run.ReportDelay(Line);
        Fallback = FallbackDate(lineDate, payouts, run);
        Expenses = ExpenseRatios.Of(DirectIee(filer), Line, ExpenseSource.DirectIee)
            ?? ExpenseRatios.Of(net?.Closing.Lines, Line, ExpenseSource.NetIee)
            ?? ExpenseRatios
                .Of(DirectIee(run.Industry), Line, ExpenseSource.IndustryDirectIee)
                ?.Under(run.Assumptions(Line))
            ?? ExpenseRatios.Assumed(run.AssumedExpenses(Line, year));
        Economic = EconomicTerms.Of(Funds(net, AddUp(filer.StatePages, first), run), run.Rates, year);
    }

    public LineCode Line { get; }

    public YearRates Rates { get; }

    public double ReportDelay { get; }

    /// <summary>The date of a state that has none of its own.</summary>
    public (double Date, DateSource Source) Fallback { get; }

    public ExpenseRatios Expenses { get; }

    /// <summary>The interest on premium and expenses. The discount of losses differs by state.</summary>
    public EconomicTerms Economic { get; }

    public bool Covers(StateLine row) => row.Line == Line && row.Year == Rates.Year;

    private LineAccounts[]? DirectIee(Filer filer) =>
        filer.Direct.FirstOrDefault(direct => direct.Year == Rates.Year)?.Direct;

    private (double Date, DateSource Source) FallbackDate(double? lineDate, PayoutSelector payouts, RunContext run)
    {
        if (lineDate is { } own)
        {
            return (own, DateSource.EntityLine);
        }

        if (run.StateLineDate(Line, Rates.Year) is { } industry)
        {
            return (industry, DateSource.IndustryLine);
        }

        return (payouts.For(Line, Rates.Year).Pattern.AveragePaymentDate, DateSource.PayoutPattern);
    }

    private Premiums AddUp(StateLine[] rows, int first)
    {
        double written = 0;
        double earned = 0;
        double? unearned = 0;
        for (int i = first; i < rows.Length && Covers(rows[i]); i++)
        {
            written += rows[i].PremiumsWritten ?? rows[i].PremiumsEarned;
            earned += rows[i].PremiumsEarned;
            unearned += rows[i].UnearnedPremiums;
        }

        return new(written, earned, unearned);
    }

    // The net balances of a line that is mostly ceded say little of its direct business.
    private PremiumFloat Funds(AccountsHistory? net, Premiums direct, RunContext run)
    {
        LineHistory? own = net is null ? null : Array.Find(LineHistory.Of(net), line => line.Line.Contains(Line));
        if (own is not null && own.Closing.PremiumsEarned > Math.Max(0, direct.Earned / 2))
        {
            return PremiumFloat.Of(own);
        }

        AssumedExpenses assumed = run.AssumedExpenses(Line, Rates.Year);
        double? filed = Ratio(direct.Unearned, direct.Written);
        Term unearned = filed is >= 0 and <= MostUnearnedToPremium ? filed : assumed.UnearnedToEarned;
        return PremiumFloat.Steady(unearned, assumed.ReceivableToEarned, Expenses.Prepaid, Expenses.Commissions);
    }

    private readonly record struct Premiums(double Written, double Earned, double? Unearned);
}
