using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>Chooses each of an entity's patterns from the best source that there is, and remembers them. Safe to share between threads.</summary>
/// <param name="industry">The industry's book, or null if this is it.</param>
internal sealed class PayoutSelector(
    Filer filer,
    PayoutSelector? industry,
    IReadOnlyList<SuppliedPattern> supplied,
    Assumptions assumptions
)
{
    private readonly Filer _filer = filer;
    private readonly Dictionary<(LineCode Line, int Year), LinePayout> _chosen = [];
    private readonly Dictionary<LossExperience, PayoutPattern> _industryPatterns = [];
    private readonly Lock _choosing = new();

    /// <summary>The payout of the Schedule P line that a line belongs to.</summary>
    public LinePayout For(LineCode line, int year)
    {
        lock (_choosing)
        {
            return _chosen.TryGetValue((line.ScheduleP, year), out LinePayout? payout)
                ? payout
                : _chosen[(line.ScheduleP, year)] = Choose(line.ScheduleP, year) with
                {
                    Experience = ExperienceOf(line.ScheduleP, year),
                };
        }
    }

    private LinePayout Choose(LineCode line, int year)
    {
        SuppliedPattern? own = supplied
            .Where(pattern =>
                pattern.Line == line
                && (pattern.Year ?? year) == year
                && (pattern.Company ?? _filer.Entity.Id) == _filer.Entity.Id
            )
            .MaxBy(pattern => (pattern.Company is not null, pattern.Year is not null));
        return own is null
            ? Estimate(line, year)
            : new(
                line,
                year,
                PayoutPattern.Extend(own.CumulativePaid, own.TailRate ?? Estimate(line, year).Pattern.TailRate),
                PatternSource.Supplied
            )
            {
                Supplied = own,
            };
    }

    private LinePayout Estimate(LineCode line, int year)
    {
        PayoutSelector market = industry ?? this;
        if (
            industry is not null
            && Nearest(line, year) is { } own
            && market.IndustryPattern(line, own.Year) is var (prior, priorExperience)
        )
        {
            Selection selection = PatternSelection.Select(own, prior, priorExperience, assumptions.For(line));
            return new(line, year, selection.Pattern, PatternSource.Own, own.Year)
            {
                Credibility = selection.Credibility,
            };
        }

        if (market.IndustryPattern(line, year) is var (pattern, experience))
        {
            double[] credibility = [.. Enumerable.Repeat(industry is null ? 1.0 : 0.0, PayoutPattern.Ages)];
            return new(
                line,
                year,
                pattern,
                industry is null ? PatternSource.Own : PatternSource.Industry,
                experience.Year
            )
            {
                Credibility = credibility,
            };
        }

        if (line.Letters.Count > 1 && Combine(line, year) is { } combined)
        {
            return new(line, year, combined, PatternSource.Combined);
        }

        // A triangle filed under a coarser code, such as 17, is still the best guide to 17.1.
        if (
            market._filer.Experience.FirstOrDefault(wider =>
                wider.Line != line && wider.Line.Contains(line) && wider.HasDevelopment
            ) is
            { Line: var coarser }
        )
        {
            return Estimate(coarser, year) with { Line = line };
        }

        double delay = assumptions.For(line).ReportDelay ?? McClenahan.ReportDelay(line);
        return ReserveHistories.OfAccounts(_filer, line, year)?.Date(delay) is { } date
            ? new(line, year, McClenahan.Curve(date, delay), PatternSource.Mcclenahan)
            : new(line, year, WollPatterns.Nearest(line), PatternSource.Woll1985);
    }

    // The letters are weighed by the entity's own recent losses, or else by the industry's, or else equally among supplied patterns.
    private PayoutPattern? Combine(LineCode line, int year)
    {
        Func<LineCode, double>[] weights =
        [
            letter => RecentLosses(letter, year),
            letter => industry?.RecentLosses(letter, year) ?? 0,
            letter => For(letter, year).Source == PatternSource.Supplied ? 1 : 0,
        ];
        return weights.FirstOrDefault(weight => line.Letters.Sum(weight) > 0) is { } chosen
            ? PayoutPattern.Blend([.. line.Letters.Select(letter => (For(letter, year).Pattern, chosen(letter)))])
            : null;
    }

    private double RecentLosses(LineCode line, int year) =>
        Nearest(line, year) is { } experience
            ? Math.Max(
                Enumerable.Range(1, 3).Sum(age => experience.AtAge(age).Incurred),
                Math.Max(0, experience.Paid(1, 3).Later)
            )
            : 0;

    private (PayoutPattern Pattern, LossExperience Experience)? IndustryPattern(LineCode line, int year)
    {
        if (Nearest(line, year) is not { } experience)
        {
            return null;
        }

        lock (_choosing)
        {
            PayoutPattern pattern = _industryPatterns.GetValueOrDefault(experience)
                ?? (_industryPatterns[experience] = PatternSelection.OfIndustry(experience, assumptions.For(line)));
            return (pattern, experience);
        }
    }

    // Of two years equally near, the earlier is taken, as it was known at the time.
    private LossExperience? Nearest(LineCode line, int year)
    {
        LossExperience? nearest = null;
        foreach (LossExperience experience in _filer.Experience)
        {
            bool nearer =
                experience.Line == line
                && (nearest is null || Math.Abs(experience.Year - year) < Math.Abs(nearest.Year - year));
            nearest = nearer && (experience.Year == year || experience.HasDevelopment) ? experience : nearest;
        }

        return nearest is { HasDevelopment: true } ? nearest : null;
    }

    private LossExperience? ExperienceOf(LineCode line, int year)
    {
        LossExperience[] parts =
        [
            .. _filer.Experience.Where(experience => experience.Year == year && line.Contains(experience.Line)),
        ];
        if (parts.Length == 0 || (parts.Length == 1 && parts[0].Line == line))
        {
            return parts.FirstOrDefault();
        }

        var sum = new LossExperience(line, year);
        Array.ForEach(parts, sum.Add);
        return sum;
    }
}
