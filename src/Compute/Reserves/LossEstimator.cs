using Keepscore.Transform.Losses;
using static Keepscore.Domain.TermMath;

namespace Keepscore.Compute.Reserves;

/// <summary>Estimates each accident year of one triangle, with its range. docs/estimated-losses.md gives the method.</summary>
internal sealed class LossEstimator
{
    private const string Blend = "docs/estimated-losses.md, The estimate";
    private const string Patterns = "docs/estimated-losses.md, Patterns and expected losses";
    private const string Ranges = "docs/estimated-losses.md, Ranges";

    // What lies beyond the limit earns credibility this much more slowly than a pattern does.
    private const double ExcessSlowness = 20;

    // Shares of the reserves: the spread that the largest and steadiest book keeps, and what each missing measure adds.
    private const double SystemicSpread = 0.1;
    private const double SpreadOfMissingMeasure = 0.15;

    private const double VolatilityWeight = 0.8;
    private const double DisagreementWeight = 0.5;

    private readonly LossHistory _history;
    private readonly IndustryGuide _industry;
    private readonly OwnDevelopment _own;
    private readonly Trace? _industryRows;
    private readonly Trace? _blended;
    private readonly Term _bookedWeight;
    private readonly Term _paidWeight;
    private readonly Term _reportedWeight;
    private readonly Term _limit;
    private readonly Term _excessCredibility;
    private readonly Term _rangeScale;
    private readonly Term _relativeVariance;
    private readonly Term _emptyYears;

    public LossEstimator(LossHistory history, IndustryGuide industry, Assumptions assumptions)
    {
        _history = history;
        _industry = industry;
        _own = new(history, industry, assumptions);

        Trace? rows = Given.Rows("schedule_p", Exhibit.ScheduleP, history.Year, history.Line);
        Term recency = Given.Setting(nameof(Assumptions.ReserveRecency), assumptions.ReserveRecency);
        Term lumps = Given.Setting(nameof(Assumptions.ReserveLumps), assumptions.ReserveLumps);
        Lump = Term.Described(_own.Lump, $"the scatter of the paid factors in {rows}").Named("lump", Patterns);
        HalfCredible = (lumps * Lump).Named("half_credible_losses", Patterns);
        Trace? allRows = Given.Rows("industry_schedule_p", Exhibit.ScheduleP, history.Year, history.Line);
        _industryRows = industry.PatternUsed is { } pattern
            ? Trace.Of($"{allRows?.OfIndustry()} at {recency}, carried on along {pattern}")
            : Trace.Of($"{allRows?.OfIndustry()} at {recency}");
        _blended = Trace.Of($"{rows}, blended by {HalfCredible} with {_industryRows}");

        Term paidShare = Given.Setting(nameof(Assumptions.ReservePaidShare), assumptions.ReservePaidShare);
        _bookedWeight = Given.Setting(nameof(Assumptions.ReserveBookedWeight), assumptions.ReserveBookedWeight);
        _paidWeight = ((1 - _bookedWeight) * paidShare).Named("paid_weight", Blend);
        _reportedWeight = (1 - _bookedWeight - _paidWeight).Named("reported_weight", Blend);
        _limit = Given.Setting(nameof(Assumptions.ReserveLimit), assumptions.ReserveLimit);
        Term yearly = Term.Described(_own.YearlyLosses, $"the losses of an average accident year in {rows}")
            .Named("yearly_losses", Blend);
        _excessCredibility = RatioOrZero(yearly, yearly + (ExcessSlowness * HalfCredible))
            .Named("excess_credibility", Blend);

        _rangeScale = Given.Setting(nameof(Assumptions.ReserveRangeScale), assumptions.ReserveRangeScale);
        _relativeVariance = FindRelativeVariance(rows);
        _emptyYears = Term.Described(EmptyYears(), $"the share of accident years without business in {rows}")
            .Named("empty_years", Ranges);
    }

    public Term Lump { get; }

    /// <summary>The losses at which the entity's own experience counts as much as the industry's.</summary>
    public Term HalfCredible { get; }

    /// <summary>The accident year that has this age. It must exist.</summary>
    public AccidentYearEstimate Estimate(int age)
    {
        int accidentYear = _history.Year - age + 1;
        using var place = AccidentYearPlace.Of(accidentYear);
        Filed filed = FiledAt(age);
        Term paidShare = Term.Described(_own.Paid[age], $"the share paid by age {age} in {_blended}")
            .Named("paid_share", Patterns);
        Methods methods = MethodsAt(age, filed, paidShare);

        bool isSettled = age == LossHistory.Ages && filed.Booked.IsKnown;
        Term estimate = (isSettled ? AsBooked(filed, "it is at age 10") : Blended(age, filed, methods)).Named(
            "estimated_incurred",
            Blend
        );
        Term atRisk = Abs(estimate - filed.Paid).Named("reserves_at_risk", Ranges);
        Term spread = isSettled
            ? Term.Described(0, $"0, since it is at age 10")
            : Spread(estimate, atRisk, filed, methods);
        var outcome = new Outcome(estimate, spread.Named("spread", Ranges), atRisk);
        return new()
        {
            AccidentYear = accidentYear,
            Age = age,
            Premium = filed.Premium,
            Paid = filed.Paid,
            Reported = filed.Reported,
            Booked = filed.Booked,
            Outcome = outcome,
            P05 = outcome.Quantile(Outcome.P05).Named("incurred_p05", Ranges),
            P95 = outcome.Quantile(Outcome.P95).Named("incurred_p95", Ranges),
            PaidAtTen = PaidAtTen(age, filed.Paid, estimate, paidShare).Named("estimated_paid_at_age_10", Blend),
            PaidBornhuetterFerguson = methods.ByPaid,
            ReportedBornhuetterFerguson = methods.ByReported,
        };
    }

    /// <summary>The spread of reserves that are carried as booked, such as the "Prior" row's.</summary>
    public Term SpreadOfBooked(Term reserves) =>
        _rangeScale * Abs(reserves) * Sqrt(_relativeVariance + Square(_emptyYears));

    private static Term AsBooked(in Filed filed, string why) => filed.Booked.Since(Condition.Because(true, $"{why}"));

    private Filed FiledAt(int age)
    {
        ref readonly LatestLosses year = ref _history.AtAge(age);
        return new(
            Amount("premiums_earned", year.Premium, age),
            Amount("paid", year.Paid, age),
            Amount("reported_incurred", year.Reported, age),
            Amount("booked_incurred", year.Booked, age)
        );
    }

    private Term Amount(string name, double? amount, int age)
    {
        if (!Tracing.IsOn)
        {
            return amount;
        }

        string ofYear = $"{name}_of_{_history.Year - age + 1}";
        return Given.Filed(ofYear, amount, Exhibit.ScheduleP, _history.Year, _history.Line);
    }

    private Methods MethodsAt(int age, in Filed filed, Term paidShare)
    {
        if (!_industry.ShowsDevelopmentTo(age))
        {
            Term none = Term.Described(null, $"null, since {_industryRows} shows no development to age {age}");
            return new(none, none, filed.Booked);
        }

        Term expected = Term.Described(_own.ExpectedLosses(age), $"a Cape Cod on the paid losses in {_blended}")
            .Named("expected_losses", Patterns);
        double? reported = _industry.HasReported ? _own.Reported[age] : null;
        Term reportedShare = Term.Described(reported, $"the share reported by age {age} in {_blended}")
            .Named("reported_share", Patterns);
        Term revision = Term.Described(
                1 / _industry.Booked[age],
                $"how booked losses moved after age {age} in {_industryRows}"
            )
            .Named("booked_factor", Patterns);
        return new(
            (filed.Paid + ((1 - paidShare) * expected)).Named("paid_bornhuetter_ferguson", Blend),
            (filed.Reported + ((1 - reportedShare) * expected)).Named("reported_bornhuetter_ferguson", Blend),
            (filed.Booked * revision).Named("booked_developed", Blend)
        );
    }

    private Term Blended(int age, in Filed filed, in Methods methods)
    {
        if (!_industry.ShowsDevelopmentTo(age))
        {
            return AsBooked(filed, "no triangle shows development to its age");
        }

        if (!filed.Booked.IsKnown)
        {
            return filed.Booked.Or(methods.ByPaid);
        }

        // Without bulk reserves, the other two methods share the reported one's weight.
        Term byReported = methods.ByReported.Or(Mean(methods.ByPaid, methods.ByBooked));
        Term blend =
            (_paidWeight * methods.ByPaid) + (_reportedWeight * byReported) + (_bookedWeight * methods.ByBooked);
        Term change = (blend.Named("blend", Blend) - filed.Booked).Named("indicated_change", Blend);
        Term limit = (_limit * Max(0, filed.Booked - filed.Paid)).Named("limit", Blend);
        Term within = Clamp(change, -limit, limit).Named("change_within_limit", Blend);
        return Max(filed.Booked + within + (_excessCredibility * (change - within)), Min(filed.Paid, filed.Booked));
    }

    private Term Spread(Term estimate, Term atRisk, in Filed filed, in Methods methods)
    {
        Term gaps = (_emptyYears + (SpreadOfMissingMeasure * MissingMeasures(filed, methods))).Named("gaps", Ranges);
        Term disagreement = methods.Disagreement(estimate).Named("disagreement", Ranges);
        Term variance =
            ((_relativeVariance + Square(gaps)) * Square(atRisk))
            + (Lump * atRisk)
            + Square(DisagreementWeight * disagreement);
        return _rangeScale * Sqrt(variance);
    }

    private static Term MissingMeasures(in Filed filed, in Methods methods)
    {
        static int Missing(Term term) => term.IsKnown ? 0 : 1;
        int missing = Missing(filed.Premium) + Missing(filed.Booked) + Missing(methods.ByReported);
        return Term.Described(missing, $"how many of {filed.Premium}, {filed.Booked} and {methods.ByReported} are null")
            .Named("missing_measures", Ranges);
    }

    private Term PaidAtTen(int age, Term paid, Term estimate, Term paidShare)
    {
        if (age == LossHistory.Ages)
        {
            return paid;
        }

        double unpaid = (1 - _own.Paid.AtLastAge) * _industry.StillUnpaidAtTen;
        Term unpaidAtTen = Term.Described(unpaid, $"the share unpaid at age 10 in {_blended}")
            .Named("unpaid_share_at_age_10", Patterns);
        return estimate - ((estimate - paid) * RatioOrZero(unpaidAtTen, 1 - paidShare));
    }

    // A triangle of fewer ages says less about age 10.
    private Term FindRelativeVariance(Trace? rows)
    {
        Term ages = Term.Described(_industry.LastAge, $"the last age in {_industryRows}").Named("last_age", Ranges);
        Term volatility = Term.Described(
                Scatter.Volatility(_history, _own.Lump),
                $"the yearly revisions of booked losses over booked reserves in {rows}"
            )
            .Named("volatility", Ranges);
        Term thinness = Term.Described(_industry.RelativeVariance, $"1 / the lumps of reserves in {_industryRows}")
            .Named("industry_variance", Ranges);
        Term systemic = Square(SystemicSpread) * LossHistory.Ages / ages;
        return (systemic + Square(VolatilityWeight * volatility) + thinness).Named("relative_variance", Ranges);
    }

    private double EmptyYears()
    {
        int empty = 0;
        for (int age = 1; age <= _industry.AccidentYears; age++)
        {
            ref readonly LatestLosses year = ref _history.AtAge(age);
            if ((year.Booked ?? year.Paid) <= 0 || year.Premium <= 0)
            {
                empty++;
            }
        }

        return Arithmetic.RatioOrZero(empty, _industry.AccidentYears);
    }

    private readonly record struct Filed(Term Premium, Term Paid, Term Reported, Term Booked);

    /// <summary>The three estimates that are blended. Any of them may be unknown.</summary>
    private readonly record struct Methods(Term ByPaid, Term ByReported, Term ByBooked)
    {
        /// <summary>The root mean square of their distances from the estimate.</summary>
        public Term Disagreement(Term estimate)
        {
            Term squares = 0.0;
            int known = 0;
            foreach (Term method in (ReadOnlySpan<Term>)[ByPaid, ByReported, ByBooked])
            {
                if (method.IsKnown)
                {
                    squares += Square(method - estimate);
                    known++;
                }
            }

            return Sqrt(RatioOrZero(squares, known));
        }
    }
}
