using System.Collections.Concurrent;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>Chooses each of an entity's patterns from the best source that there is, and remembers them. Safe to share between threads.</summary>
/// <param name="industry">The industry's selector, or null if this is it.</param>
internal sealed class PayoutSelector(
    Filer filer,
    PayoutSelector? industry,
    IReadOnlyList<SuppliedPattern> supplied,
    Assumptions assumptions
)
{
    private readonly Filer _filer = filer;
    private readonly Dictionary<YearLine, LinePayout> _chosen = [];
    private readonly Lock _choosing = new();

    // Only the industry's selector has these.
    private ConcurrentDictionary<YearLine, IndustryPayout?>? _industryPayouts;

    private PayoutSelector IndustrySelector => industry ?? this;

    /// <summary>
    /// The payout of a line: its own if it shares a Schedule P line with others in the year's IEE, and otherwise that of its
    /// Schedule P line.
    /// </summary>
    public LinePayout For(LineCode line, int year)
    {
        lock (_choosing)
        {
            if (!_chosen.TryGetValue(new(year, line), out LinePayout? payout))
            {
                payout = line.ScheduleP == line ? OfLetter(line, year) : OfIeeLine(line, year);
                _chosen[new(year, line)] = payout;
            }

            return payout;
        }
    }

    /// <summary>
    /// The selector to use wherever a year's accounts are set against the year before's. Its patterns of both years are those
    /// of the companies in this year's accounts, so that buying or selling one revalues nothing.
    /// </summary>
    public PayoutSelector OfMembersIn(int year)
    {
        Filer members = _filer.AsConstitutedIn(year);
        return ReferenceEquals(members, _filer) ? this : new(members, IndustrySelector, supplied, assumptions);
    }

    private static Term Recency(Assumptions ofLine) =>
        Given.Setting(nameof(Assumptions.PayoutRecency), ofLine.PayoutRecency);

    private static Trace? TraceSelection(LossExperience own, Trace? industryPattern, Assumptions ofLine)
    {
        Term speedLumps = Given.Setting(nameof(Assumptions.PayoutSpeedLumps), ofLine.PayoutSpeedLumps);
        Term factorLumps = Given.Setting(nameof(Assumptions.PayoutFactorLumps), ofLine.PayoutFactorLumps);
        Term reserveWeight = Given.Setting(nameof(Assumptions.PayoutReserveWeight), ofLine.PayoutReserveWeight);
        return Trace.Of(
            $"{industryPattern}, moved toward the speed of {own.Rows} by {speedLumps}, toward its factors by "
                + $"{factorLumps} and toward its reserves by {reserveWeight}, with years weighed by {Recency(ofLine)}"
        );
    }

    private LinePayout OfLetter(LineCode letter, int year)
    {
        using var place = Tracing.At(year, letter);
        LinePayout? given = supplied.Count == 0 ? null : Supplied(letter, year);
        LinePayout payout = given ?? Estimate(letter, year);
        return payout with
        {
            Experience = ExperienceOf(letter, year),
            Trace = payout.Trace?.Named("pattern", payout.Pattern, "Woll 44"),
        };
    }

    // The lines that share a letter are worked out together.
    private LinePayout OfIeeLine(LineCode line, int year)
    {
        LinePayout letter = For(line.ScheduleP, year);
        List<LineHistory> sharing = _filer.HistoryOf(year) is { } history
            ? LineHistory.Within(history, letter.Line)
            : [];
        if (sharing.Count < 2 || !sharing.Any(other => other.Line == line))
        {
            return letter;
        }

        foreach (LinePayout subline in new SublinePatterns(letter, [.. sharing], industry, assumptions).Select())
        {
            _chosen[new(year, subline.Line)] = subline;
        }

        return _chosen[new(year, line)];
    }

    private LinePayout? Supplied(LineCode line, int year)
    {
        SuppliedPattern? chosen = supplied
            .Where(pattern => pattern.Line == line)
            .Where(pattern => pattern.Year is null || pattern.Year == year)
            .Where(pattern => pattern.Company is null || pattern.Company == _filer.Entity.Id)
            .MaxBy(pattern => (pattern.Company is not null, pattern.Year is not null));
        if (chosen is null)
        {
            return null;
        }

        Origin[] rows = [.. chosen.Sources.Select(source => new OtherOrigin("supplied pattern", source))];
        Trace file = new InputTrace($"supplied_pattern[{line}]", chosen.CumulativePaid, rows);
        LinePayout? estimate = chosen.TailRate is null ? Estimate(line, year) : null;
        int lastAge = Math.Max(PayoutPattern.Ages, chosen.CumulativePaid.Count);
        double tailRate = chosen.TailRate ?? estimate!.Pattern.RateAfter(lastAge);
        var pattern = PayoutPattern.Extend(chosen.CumulativePaid, tailRate);
        return new(line, year, pattern, PatternMethod.Supplied)
        {
            Trace = estimate is null
                ? Trace.Of($"{file}")
                : Trace.Of($"{file}, with the tail rate of {estimate.Trace}"),
        };
    }

    // The order is that of the errors on the CAS data, which the benchmarks' score-fallbacks gives. The industry's triangles
    // under other codes did worse there than a fit to the line's own reserves, and are not among the sources.
    private LinePayout Estimate(LineCode line, int year) =>
        FromNewLine(line, year)
        ?? FromOwnTriangle(line, year)
        ?? FromIndustry(line, year)
        ?? Combined(line, year)
        ?? FromCoarserLine(line, year)
        ?? ReservePayouts.Of(_filer, line, year, assumptions.For(line));

    private LinePayout? FromOwnTriangle(LineCode line, int year)
    {
        if (industry is null || Nearest(line, year) is not { } own)
        {
            return null;
        }

        // A suspect triangle is no part of the industry's, which may then have none. If its payments are sound, they serve.
        Assumptions ofLine = assumptions.For(line);
        LossExperience? paidAlone = Array.Find(_filer.SoundPayments, paid =>
            paid.Line == line && paid.Year == own.Year
        );
        if (industry.IndustryPayoutOf(line, own.Year) is not { } prior)
        {
            return paidAlone is not { HasDevelopment: true }
                ? null
                : new(line, year, PatternSelection.OfIndustry(paidAlone, ofLine), PatternMethod.OwnTriangle, own.Year)
                {
                    Trace = Trace.Of(
                        $"the chain ladder of the paid losses in {own.Rows}, with years weighed by {Recency(ofLine)}"
                    ),
                };
        }

        Selection selection = PatternSelection.Select(paidAlone ?? own, prior.Pattern, prior.Experience, ofLine);
        return new(line, year, selection.Pattern, PatternMethod.OwnTriangle, own.Year)
        {
            Credibility = selection.Credibility,
            AgesShown = prior.AgesShown,
            Trace = TraceSelection(own, prior.Trace, ofLine),
        };
    }

    private LinePayout? FromIndustry(LineCode line, int year)
    {
        if (IndustrySelector.IndustryPayoutOf(line, year) is not { } payout)
        {
            return null;
        }

        bool isOwn = industry is null;
        return new(
            line,
            year,
            payout.Pattern,
            isOwn ? PatternMethod.OwnTriangle : PatternMethod.IndustryTriangle,
            payout.Experience.Year
        )
        {
            Credibility = [.. Enumerable.Repeat(isOwn ? 1.0 : 0.0, payout.Pattern.LastAge)],
            AgesShown = payout.AgesShown,
            Trace = payout.Trace,
        };
    }

    // The entity's triangle under a coarser code, such as 17, is still the best guide to 17.1.
    private LinePayout? FromCoarserLine(LineCode line, int year)
    {
        LossExperience? coarser = _filer.Experience.FirstOrDefault(wider =>
            wider.Line != line && wider.Line.Contains(line) && wider.HasDevelopment
        );
        return coarser is null ? null : Estimate(coarser.Line, year) with { Line = line };
    }

    // Where the whole industry is new to a line, its reserves say more than a triangle of two ages.
    private LinePayout? FromNewLine(LineCode line, int year)
    {
        bool isNewToAll =
            IndustrySelector.IndustryPayoutOf(line, year)?.AgesShown <= 2
            && ReservePayouts.IsNew(IndustrySelector._filer, line, year);
        return isNewToAll ? ReservePayouts.OfNewLine(_filer, line, year) : null;
    }

    // The letters are weighed by the entity's own recent losses. Supplied ones go by the industry's, or else equally.
    private LinePayout? Combined(LineCode line, int year)
    {
        bool IsKnown(LineCode letter) =>
            RecentLosses(letter, year) > 0 || For(letter, year).Source == PatternSource.Supplied;
        if (line.Letters.Count < 2 || !line.Letters.Any(IsKnown))
        {
            return null;
        }

        Func<LineCode, double>[] weights =
        [
            letter => RecentLosses(letter, year),
            letter => industry?.RecentLosses(letter, year) ?? 0,
            letter => For(letter, year).Source == PatternSource.Supplied ? 1 : 0,
        ];
        Func<LineCode, double> chosen = weights.First(weight => line.Letters.Sum(weight) > 0);
        var blend = PayoutPattern.Blend([
            .. line.Letters.Select(letter => (For(letter, year).Pattern, chosen(letter))),
        ]);
        Trace? parts = line
            .Letters.Select(letter => For(letter, year).Trace)
            .Aggregate((earlier, next) => Trace.Of($"{earlier} and {next}"));
        Trace? losses = Given.Rows("schedule_p", Exhibit.ScheduleP, year, line);
        return new(line, year, blend, PatternMethod.Combined)
        {
            Trace = Trace.Of($"{parts}, weighed by the recent losses in {losses}"),
        };
    }

    private double RecentLosses(LineCode line, int year) => Nearest(line, year)?.RecentLosses ?? 0;

    private IndustryPayout? IndustryPayoutOf(LineCode line, int year) =>
        LazyInitializer
            .EnsureInitialized(ref _industryPayouts)
            .GetOrAdd(new(year, line), static (key, selector) => selector.SelectForIndustry(key.Line, key.Year), this);

    private IndustryPayout? SelectForIndustry(LineCode line, int year)
    {
        if (Nearest(line, year) is not { } experience)
        {
            return null;
        }

        if (experience.Year != year)
        {
            return IndustryPayoutOf(line, experience.Year);
        }

        using var place = Tracing.At(year, line);
        Assumptions ofLine = assumptions.For(line);
        PayoutPattern pattern = PatternSelection.OfIndustry(experience, ofLine);
        Trace? how = Trace.Of(
            $"the chain ladder of all companies' {experience.Rows}, with years weighed by "
                + $"{Recency(ofLine)}, and a tail from its oldest years"
        );
        return new(pattern, experience, how?.Named("industry_pattern", pattern, "Woll 44").OfIndustry());
    }

    // A group without a triangle of the year borrows from that year's members, and not from those that it had later.
    private LossExperience? Nearest(LineCode line, int year)
    {
        LossExperience? nearest = LossExperience.Nearest(_filer.Experience, line, year);
        bool borrows = industry is not null && nearest?.Year != year;
        if (borrows && _filer.MemberHistories?.Triangles.GetValueOrDefault(year) is { } ofMembers)
        {
            nearest = LossExperience.Nearest(ofMembers, line, year);
        }

        return nearest is { HasDevelopment: true } ? nearest : null;
    }

    private LossExperience? ExperienceOf(LineCode line, int year)
    {
        LossExperience[] parts = Array.FindAll(_filer.Experience, experience =>
            experience.Year == year && line.Contains(experience.Line)
        );
        if (parts.Length == 0 || (parts.Length == 1 && parts[0].Line == line))
        {
            return parts.FirstOrDefault();
        }

        var sum = new LossExperience(line, year);
        Array.ForEach(parts, sum.Add);
        return sum;
    }

    private sealed record IndustryPayout(PayoutPattern Pattern, LossExperience Experience, Trace? Trace)
    {
        // A Prior row with reserves shows how the claims end, as in the two-year triangles of the short lines.
        public int? AgesShown { get; } = Experience.Known.PriorReserve > 0 ? null : Experience.AgesShown;
    }
}
