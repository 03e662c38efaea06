using Keepscore.Compute.Eva;
using Keepscore.Transform;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Reserves;

/// <summary>An accident year's economic profit after tax: on the estimated losses, at each end of their range, and as booked.</summary>
/// <param name="CostOfLoss">What each further dollar of loss and DCC takes from it.</param>
/// <param name="Unreliable">Whether the profit says little, for one of the reasons that the docs list.</param>
internal readonly record struct AccidentYearProfit(
    Term Estimate,
    Term P05,
    Term P95,
    Term Booked,
    Term CostOfLoss,
    YearExpenseSource ExpenseSource,
    bool Unreliable
)
{
    public bool ExpensesAssumed => ExpenseSource == YearExpenseSource.Assumed;
}

/// <summary>Works out the profit of one entity's accident years, and remembers the expenses that it has read.</summary>
internal sealed class AccidentYearProfits
{
    private const string Reference = "docs/estimated-losses.md, Profit by accident year";

    private readonly List<EntityYear> _yearsWithIee = [];

    // The keys hold a line's index, since pairs of numbers are much quicker to look up.
    private readonly Dictionary<(int Line, int Year), YearExpenses?> _own = [];
    private readonly Dictionary<(int Line, int AccidentYear), Basis> _bases = [];

    /// <summary>Makes a year's IEE available. The years come oldest first, so none enters an earlier statement's profit.</summary>
    public void Open(EntityYear year)
    {
        if (year.History is not null)
        {
            _yearsWithIee.Add(year);
        }
    }

    public AccidentYearProfit Of(EntityYear year, LineEstimate line, AccidentYearEstimate losses, LinePayout payout)
    {
        Basis basis = BasisOf(year.Run, line.History.Line, losses.AccidentYear);
        Term discount =
            losses.Age == 1
                ? year.OwnYearDiscount(payout)
                : CurveDiscounting.OfLosses(payout, basis.Rates.AverageCurve);
        EconomicTerms terms = basis.Terms with { LossDiscount = discount.Named("discount_per_dollar", Reference) };
        Term expenses = (losses.Premium * basis.Expenses.ExpenseRatio).Named("expenses_and_dividends", Reference);
        Term withAo = 1 + basis.Expenses.AoToLoss;
        Term On(Term incurred, string name) =>
            terms.Profit(losses.Premium, incurred * withAo, expenses).Named(name, Reference);

        bool isReliable =
            losses.P95.Value - losses.P05.Value < losses.Premium.Value
            && line.Industry.ShowsDevelopmentTo(losses.Age)
            && basis.Expenses.ExpenseRatio.Value <= 1
            && basis.Rates.YieldYear <= losses.AccidentYear;
        return new(
            On(losses.Estimated, "economic_profit"),
            On(losses.P95, "economic_profit_p05"),
            On(losses.P05, "economic_profit_p95"),
            On(losses.Booked, "booked_economic_profit"),
            (withAo * terms.CostOfLoss).Named("cost_of_a_dollar", Reference),
            basis.Source,
            !isReliable
        );
    }

    // A year that has had to do without its own IEE may find a nearer one once another has been opened.
    private Basis BasisOf(RunContext run, LineCode line, int accidentYear)
    {
        if (_bases.TryGetValue((line.Index, accidentYear), out Basis? known) && IsStillBest(known, accidentYear))
        {
            return known;
        }

        var (expenses, from) = FindOwn(line, accidentYear);
        expenses ??= YearExpenses.Of(run.AssumedExpenses(line, accidentYear));
        var terms = EconomicTerms.Of(expenses.Funds, run.Rates, accidentYear);
        var basis = new Basis(expenses, from, terms, run.Rates[accidentYear], _yearsWithIee.Count);
        _bases[(line.Index, accidentYear)] = basis;
        return basis;
    }

    private bool IsStillBest(Basis basis, int accidentYear) =>
        basis.IeeYear >= accidentYear || basis.YearsSeen == _yearsWithIee.Count;

    // Of two years equally near, the earlier is taken.
    private (YearExpenses? Expenses, int? Year) FindOwn(LineCode line, int accidentYear)
    {
        (YearExpenses? Expenses, int? Year) nearest = default;
        int distance = int.MaxValue;
        foreach (EntityYear year in _yearsWithIee)
        {
            int away = Math.Abs(year.Year - accidentYear);
            if (away < distance && OwnIn(year, line) is { } own && (away == 0 || own.AreOrdinary))
            {
                nearest = (own, year.Year);
                distance = away;
            }
        }

        return nearest;
    }

    // An IEE is read with the first triangle that followed it, whichever statement asks.
    private YearExpenses? OwnIn(EntityYear year, LineCode line) =>
        _own.GetOrAdd((line.Index, year.Year), _ =>
            YearExpenses.Of(
                year.Lines,
                year.Entity.Filer.Experience.First(triangle => triangle.Line == line && triangle.Year >= year.Year)
            )
        );

    /// <summary>All that an accident year's profit needs but its premium, losses and payout.</summary>
    /// <param name="IeeYear">The year of the IEE that the expenses are from, or null if they are assumed.</param>
    /// <param name="YearsSeen">How many years' IEEs there were to choose from.</param>
    private sealed record Basis(
        YearExpenses Expenses,
        int? IeeYear,
        EconomicTerms Terms,
        YearRates Rates,
        int YearsSeen
    )
    {
        public YearExpenseSource Source =>
            IeeYear switch
            {
                null => YearExpenseSource.Assumed,
                _ when IeeYear == Rates.Year => YearExpenseSource.Own,
                _ => YearExpenseSource.OwnOtherYear,
            };
    }
}
