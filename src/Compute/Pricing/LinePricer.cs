using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Pricing;

/// <summary>A line's inputs, and its price by each model in the order of <see cref="ProfitModel"/>.</summary>
internal sealed record LinePrices(LineCode Line, PricingInputs Inputs, IReadOnlyList<ProfitProvision> Prices);

/// <summary>Prices an entity's lines on inputs derived from its filings.</summary>
internal sealed class LinePricer(PayoutSelector payouts, RunContext run, FindingLog log, ExplainTarget? focus)
{
    public static readonly FindingKind NotPriced = new(
        "not_priced",
        Severity.Note,
        "A line has no profit provisions: its latest three years lack premium or losses, it is in run-off, or variable expenses take nearly all the premium."
    );

    public static readonly FindingKind ExpensesAssumed = new(
        "expenses_assumed",
        Severity.Note,
        "A line with Schedule P alone was priced on assumed expenses, A&O and premium funds."
    );

    public static readonly FindingKind NoPrice = new(
        "no_model_price",
        Severity.Note,
        "No positive premium satisfies a profit model, so its provision is null."
    );

    public static readonly FindingKind NoReturn = new(
        "no_achieved_return",
        Severity.Note,
        "A model's flows at today's premium have no single rate of return between -97% and 25,000%, so the achieved return is null."
    );

    private const double MostVariableExpense = 0.9;

    /// <summary>Prices the year's IEE lines, if it has any, and each Schedule P line that none of them belongs to.</summary>
    public List<LinePrices> Price(int year, AccountsHistory? history, IEnumerable<LossExperience> triangles)
    {
        var priced = new List<LinePrices>();
        IReadOnlyList<LineAccounts> lines = history?.Closing.Lines ?? [];
        PortfolioYield? portfolio = history is null ? null : PortfolioYield.Of(history);
        for (int i = 0; i < lines.Count; i++)
        {
            Workings? work = focus?.On(Topic.ProfitProvisions, year, lines[i].Line);
            Add(priced, year, lines[i].Line, LineExperience.Of(history!, i, work), portfolio, work);
        }

        foreach (
            LossExperience triangle in triangles.Where(triangle =>
                !lines.Any(line => line.Line.Overlaps(triangle.Line))
            )
        )
        {
            Workings? work = focus?.On(Topic.ProfitProvisions, year, triangle.Line);
            Add(
                priced,
                year,
                triangle.Line,
                LineExperience.Of(
                    triangle,
                    payouts.For(triangle.Line, year).Pattern,
                    run.Assumptions(triangle.Line),
                    work
                ),
                portfolio,
                work
            );
        }

        return priced;
    }

    /// <summary>All the priced lines together. Returns do not add, so the total has none.</summary>
    public ProfitProvision Total(int year, List<LinePrices> lines, ProfitModel model)
    {
        Workings? work = focus?.Model == model ? focus.On(Topic.ProfitProvisions, year, LineCode.Total) : null;
        double? Sum(string name, Func<ProfitProvision, Policy, double?> amount)
        {
            double? total = lines.SumIfKnown(line => amount(line.Prices[(int)model], line.Inputs.Policy));
            work?.SumOfLines(
                name,
                total,
                lines.Select(line => (line.Line, amount(line.Prices[(int)model], line.Inputs.Policy))),
                [.. lines.Select(line => line.Inputs)]
            );
            return total;
        }

        double? premium = Sum(nameof(premium), static (price, _) => price.Premium);
        double? todaysPremium = Sum(nameof(todaysPremium), static (_, policy) => policy.Premium);
        double? underwritingProfit = Sum(nameof(underwritingProfit), static (price, _) =>
            price.Provision * price.Premium
        );
        work.Let(out double? provision, underwritingProfit / premium, "Robbin II.5");
        work.Let(
            out double? premiumDeficiencyRatio,
            (premium / todaysPremium) - 1,
            "the model's premium over today's, less one"
        );
        work.Let(out double? achievedReturn, null, "returns do not add over lines");
        return new(model, provision, premium, premiumDeficiencyRatio, achievedReturn);
    }

    private void Add(
        List<LinePrices> priced,
        int year,
        LineCode line,
        LineExperience? experience,
        PortfolioYield? portfolio,
        Workings? work
    )
    {
        if (experience is not { VariableExpenseRatio: < MostVariableExpense })
        {
            string cause = experience is null
                ? "The latest three years have no premium or no losses to price, or the line is in run-off."
                : "Commissions, taxes and dividends take 90% or more of the premium.";
            log.AddRecurring(NotPriced, year, line, cause);
            return;
        }

        if (!experience.FromIee)
        {
            log.AddRecurring(
                ExpensesAssumed,
                year,
                null,
                "Lines with Schedule P alone were priced on assumed expenses, A&O and premium funds; pricing_inputs marks them."
            );
        }

        var inputs = PricingInputs.Of(
            experience,
            payouts.For(line, year),
            portfolio,
            run.Rates[year],
            run.Tax(line, year),
            run.Assumptions(line),
            work
        );
        ProfitProvision[] prices = ProfitModels.Price(inputs.Policy, focus?.Model, work);
        foreach (ProfitProvision price in prices)
        {
            if (price.Premium is null)
            {
                log.AddRecurring(NoPrice, year, line, $"No positive premium satisfies {Names.Of(price.Model)}.");
            }

            if (price.AchievedReturn is null && ProfitModels.MeasuresReturn(price.Model))
            {
                log.AddRecurring(
                    NoReturn,
                    year,
                    line,
                    $"At today's premium, {Names.Of(price.Model)} has no single rate of return."
                );
            }
        }

        priced.Add(new(line, inputs, prices));
    }
}
