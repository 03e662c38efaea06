using System.Diagnostics.CodeAnalysis;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Pricing;

/// <summary>Prices an entity's lines by every profit model, on inputs derived from its filings.</summary>
internal static class PricingModel
{
    public static readonly FindingKind NotPriced = new(
        "not_priced",
        Severity.Note,
        "A line has no profit provisions: its latest three years lack premium or losses, it is in run-off, or variable expenses take nearly all the premium."
    );

    public static readonly FindingKind ExpensesAssumed = new(
        "expenses_assumed",
        Severity.Note,
        "A profit or a price rests on expenses that are not the entity's own, as with Schedule P or state pages alone."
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

    public static readonly FindingKind PriceUnreliable = new(
        "price_unreliable",
        Severity.Note,
        "A line's prices mean little, so they are flagged and not ranked: its premium is under $100,000 or has stopped, its loss ratio is outside 20% to 200%, or a return is beyond ±100%."
    );

    public static readonly FindingKind PricedAsBooked = new(
        "priced_as_booked",
        Severity.Note,
        "The setting loss_basis is estimated, but a line has no Schedule P with premium to estimate from, so it was priced on booked losses."
    );

    public static readonly FindingKind TaxRateStandIn = new(
        "tax_discount_rate_stand_in",
        Severity.Note,
        "The section 846 rate of a year is not built in, so Treasury yields stand in for it. The setting tax_discount_rate supplies it."
    );

    private const double MostVariableExpense = 0.9;

    /// <summary>Prices the year's IEE lines, if it has any, and each Schedule P line that none of them belongs to.</summary>
    public static ByLine<ModelPrice> Run(EntityYear year)
    {
        ByLine<ModelPrice> prices = year.NewResults<ModelPrice>();
        Term ownYield = PortfolioYield.Of(year.History, year.Run.Assumptions(LineCode.Total));
        List<ModelPrice[]> priced = [];
        void Price(LineCode line, LineExperience? experience)
        {
            experience = experience is null ? null : OnChosenLosses(experience, line, year);
            if (CanBePriced(experience, line, year))
            {
                priced.Add(PriceLine(line, experience, ownYield, year));
                prices.Add(line, priced[^1]);
            }
        }

        foreach (LineHistory line in year.Lines)
        {
            using var place = Tracing.At(year.Year, line.Line);
            Price(line.Line, LineExperience.Of(line));
        }

        foreach (LossExperience triangle in year.TrianglesWithoutIee)
        {
            LineCode line = triangle.Line;
            using var place = Tracing.At(year.Year, line);
            Price(line, LineExperience.Of(triangle, year.PayoutOf(line), year.Run.AssumedExpenses(line, year.Year)));
        }

        // Some Schedule P lines need not be all of a company, so only a year with an IEE has a total.
        if (year.History is not null && priced.Count > 0)
        {
            prices.Add(
                LineCode.Total,
                [.. ProfitModels.All.Select(model => Total(priced.ConvertAll(line => line[(int)model])))]
            );
        }

        return prices;
    }

    private static LineExperience OnChosenLosses(LineExperience experience, LineCode line, EntityYear year)
    {
        var basis = Given.Choice(nameof(Assumptions.LossBasis), year.Run.Assumptions(line).LossBasis);
        if (basis.Value == LossBasis.Booked)
        {
            return experience.On(basis, null);
        }

        EstimatedLossRatio? estimate = experience.FromIee
            ? EstimatedLossRatio.OfIee(line, year)
            : EstimatedLossRatio.OfTriangle(line, year.Run.AssumedExpenses(line, year.Year).AoToLoss, year);
        if (estimate is null)
        {
            year.Log.AddRecurring(
                PricedAsBooked,
                year.Year,
                line,
                "The line's losses have no estimate, so it was priced on booked losses."
            );
        }

        return experience.On(basis, estimate);
    }

    private static bool CanBePriced([NotNullWhen(true)] LineExperience? experience, LineCode line, EntityYear year)
    {
        if (experience is { LossRatio.Value: > 0, VariableExpenseRatio.Value: < MostVariableExpense })
        {
            return true;
        }

        string cause = experience is not { LossRatio.Value: > 0 }
            ? "The latest three years have no premium or no losses to price, or the line is in run-off."
            : "Commissions, taxes and dividends take 90% or more of the premium.";
        year.Log.AddRecurring(NotPriced, year.Year, line, cause);
        return false;
    }

    private static ModelPrice[] PriceLine(LineCode line, LineExperience experience, Term ownYield, EntityYear year)
    {
        TaxTerms tax = year.Run.Tax(line, year.Year);
        var inputs = PricingInputs.Of(
            experience,
            year.PayoutOf(line),
            ownYield,
            year.Rates,
            tax,
            year.Run.Assumptions(line)
        );
        ModelPrice[] prices = ProfitModels.Price(inputs.Traced);
        string? doubt = PriceDoubts.About(experience, prices);
        if (doubt is not null)
        {
            year.Log.Add(PriceUnreliable, year.Year, line, $"The line's prices mean little, since {doubt}.");
        }

        if (doubt is not null || !experience.FromIee)
        {
            inputs = inputs with { Unreliable = doubt is not null };
            prices = Array.ConvertAll(prices, price =>
                price with
                {
                    Unreliable = doubt is not null,
                    ExpensesAssumed = !experience.FromIee,
                }
            );
        }

        NoteStandIns(inputs, year);
        year.Add(line, inputs);
        foreach (ModelPrice price in prices)
        {
            NoteGaps(price, line, year);
        }

        return prices;
    }

    private static void NoteStandIns(PricingInputs inputs, EntityYear year)
    {
        if (!inputs.Experience.FromIee)
        {
            year.Log.AddRecurring(
                ExpensesAssumed,
                year.Year,
                null,
                "Lines with Schedule P alone were priced on assumed expenses, A&O and premium funds; pricing_inputs marks them."
            );
        }

        // The rate is the same for every entity, so it is noted once.
        if (
            inputs.TaxDiscountRate?.Source == TaxRateSource.StandIn
            && year.Entity.Filer.Entity.Type == EntityType.Industry
        )
        {
            year.Log.AddRecurring(
                TaxRateStandIn,
                year.Year,
                null,
                "The published section 846 rate is not built in, so Treasury yields stand in for it in every entity's prices. Set tax_discount_rate to supply it."
            );
        }
    }

    private static void NoteGaps(ModelPrice price, LineCode line, EntityYear year)
    {
        if (!price.Premium.IsKnown)
        {
            year.Log.AddRecurring(NoPrice, year.Year, line, $"No positive premium satisfies {Names.Of(price.Model)}.");
        }

        if (price.AchievedReturn is { IsKnown: false })
        {
            year.Log.AddRecurring(
                NoReturn,
                year.Year,
                line,
                $"At today's premium, {Names.Of(price.Model)} has no single rate of return."
            );
        }
    }

    // Returns do not add, so the total has none.
    private static ModelPrice Total(List<ModelPrice> lines)
    {
        const string OfLines = "the sum of the lines";
        Term premium = SumOf(lines, line => line.Premium).Named("premium", OfLines);
        Term todaysPremium = SumOf(lines, line => line.TodaysPremium).Named("todays_premium", OfLines);
        Term profit = SumOf(lines, line => line.Provision * line.Premium).Named("underwriting_profit", OfLines);
        Term breakeven = SumOf(lines, line => line.BreakevenPremium).Named("breakeven_premium", OfLines);
        Term breakevenProfit = SumOf(lines, line => line.BreakevenProvision * line.BreakevenPremium);
        double unreliablePremium = lines
            .Where(line => line.Unreliable)
            .Sum(line => Math.Max(line.TodaysPremium.Value, line.Premium.OrNull ?? 0));
        Term provision = (profit / premium).Named("provision", "Robbin II.5");
        return new(lines[0].Model, provision, premium, todaysPremium, AchievedReturn: null)
        {
            BreakevenPremium = breakeven,
            BreakevenProvision = (breakevenProfit / breakeven).Named("breakeven_provision", "Robbin I.D"),
            Unreliable = PriceDoubts.SpoilsTotal(unreliablePremium, todaysPremium.Value),
            ExpensesAssumed = lines.Exists(line => line.ExpensesAssumed),
        };
    }
}
