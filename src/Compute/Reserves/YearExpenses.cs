using Keepscore.Compute.Eva;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>Whose expenses an accident year's profit bears.</summary>
internal enum YearExpenseSource
{
    /// <summary>The entity's IEE of the accident year.</summary>
    Own,

    /// <summary>The entity's IEE of the nearest year, up to the statement's.</summary>
    OwnOtherYear,

    /// <summary>The assumed expenses of the line.</summary>
    Assumed,
}

/// <summary>All that a Schedule P line costs beside its losses and DCC, and how long its premium is in hand.</summary>
/// <param name="ExpenseRatio">Underwriting expenses and dividends, to earned premium.</param>
/// <param name="AoToLoss">Adjusting and other expense, to loss and DCC.</param>
internal sealed record YearExpenses(Term ExpenseRatio, Term AoToLoss, PremiumFloat Funds)
{
    private const string Reference = "docs/estimated-losses.md, Profit by accident year";
    private const double MostOrdinaryExpenses = 0.8;

    public Term ExpenseRatio { get; } = ExpenseRatio.Named("expense_ratio", Reference);

    public Term AoToLoss { get; } = AoToLoss.Named("ao_load", Reference);

    /// <summary>Whether they are a going concern's. Those of a line that is starting or ending say nothing of other years.</summary>
    public bool AreOrdinary => ExpenseRatio.Value is > 0 and <= MostOrdinaryExpenses;

    public static YearExpenses Of(AssumedExpenses assumed) =>
        new(
            assumed.Total,
            assumed.AoToLoss,
            PremiumFloat.Steady(
                assumed.UnearnedToEarned,
                assumed.ReceivableToEarned,
                assumed.Prepaid,
                assumed.Commissions
            )
        );

    /// <summary>From the year's IEE lines that hold the Schedule P line's business; null if none earned premium.</summary>
    public static YearExpenses? Of(LineHistory[] all, LossExperience triangle)
    {
        LineCode letter = triangle.Line;
        List<LineHistory> lines = [.. all.Where(line => line.Line.Overlaps(letter) && line.Closing.PremiumsEarned > 0)];
        if (lines.Count == 0)
        {
            return null;
        }

        using var place = Tracing.At(lines[0].Year, letter);
        Term earned = SumOf(lines, line => line.Closing.Traced.PremiumsEarned);
        Term expenses = SumOf(lines, ExpensesOf);
        var own = OwnYear.Of(lines, triangle);
        Term ao = own?.Ao ?? SumOf(lines, line => line.Closing.Traced.AoIncurred);
        Term aoToLoss = Ratio(ao, own?.Losses ?? (SumOf(lines, line => line.Closing.Traced.LossAndLaeIncurred) - ao));

        // A&O that bears no ordinary relation to the year's losses counts as an expense of its premium.
        Condition followsLosses = (aoToLoss >= 0).And(aoToLoss <= OwnYear.MostAoToLoss);
        return new(
            If(followsLosses, expenses / earned, (expenses + ao) / earned),
            If(followsLosses, aoToLoss, 0),
            FundsOf(lines, earned)
        );
    }

    private static Term ExpensesOf(LineHistory line)
    {
        using var place = Tracing.At(line.Year, line.Line);
        return EarnedExpenses.Of(line) + line.Closing.Traced.PolicyholderDividends;
    }

    private static PremiumFloat FundsOf(List<LineHistory> lines, Term earned)
    {
        Term premiumYears = 0.0;
        Term expenseYears = 0.0;
        Term writtenLastYear = 0.0;
        foreach (LineHistory line in lines)
        {
            using var place = Tracing.At(line.Year, line.Line);
            var funds = PremiumFloat.Of(line);
            if (lines.Count == 1)
            {
                return funds;
            }

            Term share = line.Closing.Traced.PremiumsEarned / earned;
            premiumYears += share * funds.PremiumYears;
            expenseYears += share * funds.ExpenseYears;
            writtenLastYear += share * funds.WrittenLastYear;
        }

        return new(premiumYears, expenseYears, writtenLastYear);
    }
}
