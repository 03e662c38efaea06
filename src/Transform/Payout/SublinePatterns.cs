using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Payout;

/// <summary>
/// Gives the IEE lines that share a Schedule P line their own patterns, after Woll's section on sublines. The triangle
/// says how late they pay together, and their McClenahan dates how much later one pays than another.
/// </summary>
/// <param name="letter">The payout of the Schedule P line.</param>
/// <param name="lines">The two or more lines that share it.</param>
/// <param name="industry">The industry's selector, or null if the lines are the industry's.</param>
internal sealed class SublinePatterns(
    LinePayout letter,
    LineHistory[] lines,
    PayoutSelector? industry,
    Assumptions assumptions
)
{
    private const int RecentYears = 3;
    private const string Reference = "Woll, on sublines";

    /// <summary>The payout of each of the lines.</summary>
    public LinePayout[] Select()
    {
        SublineDate[] dates = [.. lines.Select(DateOf)];
        double[] losses = [.. lines.Select(RecentLosses)];
        double allLosses = losses.Sum();
        double strength = assumptions.For(letter.Line).PayoutSublineWeight;

        // An actuary's own selection is used as it stands.
        bool maySplit = letter.Source != PatternSource.Supplied && strength > 0;
        PayoutPattern?[] bent = maySplit ? Split(dates, losses, strength) : new PayoutPattern?[lines.Length];

        var accounts = LetterAccounts.Of(letter.Line, lines);
        Trace? rows = ReserveHistories.TraceRows(letter.Line, letter.Year, Math.Min(RecentYears, lines[0].YearCount));
        var payouts = new LinePayout[lines.Length];
        for (int i = 0; i < payouts.Length; i++)
        {
            LineCode line = lines[i].Line;
            using var place = Tracing.At(letter.Year, line);
            Term weight = Term.Described(
                    Ratio(losses[i], allLosses),
                    $"line {line}'s share of the latest three years' losses in {rows}"
                )
                .Named("loss_share", Reference);
            payouts[i] = new(line, letter.Year, bent[i] ?? letter.Pattern, letter.Method, letter.PatternYear)
            {
                Experience = letter.Experience,
                Subline = new(letter, accounts, weight, dates[i], IsBent: bent[i] is not null),
                Trace = Tracing.IsOn ? TracePattern(bent[i], dates[i], dates, weight, strength) : null,
            };
        }

        return payouts;
    }

    private static double RecentLosses(LineHistory line)
    {
        double losses = 0;
        for (int back = 0; back < RecentYears; back++)
        {
            losses += line.YearsBack(back)?.LossAndLaeIncurred ?? 0;
        }

        return Math.Max(0, losses);
    }

    // Lines without a date keep the letter's pattern, so the others must add up to it among themselves.
    private PayoutPattern?[] Split(SublineDate[] dates, double[] losses, double strength)
    {
        var patterns = new PayoutPattern?[lines.Length];
        int[] dated = [.. Enumerable.Range(0, lines.Length).Where(i => dates[i].Years.IsKnown)];
        double datedLosses = dated.Sum(i => losses[i]);
        if (dated.Length < 2 || datedLosses <= 0)
        {
            return patterns;
        }

        double meanDate = dated.Sum(i => losses[i] * dates[i].Years.Value) / datedLosses;
        double letterDate = letter.Pattern.AveragePaymentDate;
        double[] weights = Array.ConvertAll(dated, i => losses[i] / datedLosses);
        double[] targets = Array.ConvertAll(dated, i =>
            letterDate * (1 + (strength * ((dates[i].Years.Value / meanDate) - 1)))
        );
        foreach (var (line, pattern) in dated.Zip(PatternSplit.Of(letter.Pattern, weights, targets)))
        {
            patterns[line] = pattern;
        }

        return patterns;
    }

    private SublineDate DateOf(LineHistory line)
    {
        using var place = Tracing.At(letter.Year, line.Line);
        Term delay = McClenahan.ReportDelay(line.Line, assumptions.For(line.Line));
        bool isShort = line.YearCount < ReserveHistory.FewestYears;
        Term own = isShort ? OfShortHistory(line, delay) : ReserveHistories.OfLine(line).Date(delay);
        if (own.IsKnown)
        {
            SublineDateSource source = isShort ? SublineDateSource.ShortHistory : SublineDateSource.Own;
            return new(own.Named("mcclenahan_apd", "Woll 54"), source);
        }

        if (industry?.For(line.Line, letter.Year).Subline?.Date.Years is { IsKnown: true } ofIndustry)
        {
            Term borrowed = own.Or(new(ofIndustry.Value, ofIndustry.Trace?.OfIndustry()));
            return new(
                borrowed.Named("mcclenahan_apd", "the industry's, for want of the line's own"),
                SublineDateSource.Industry
            );
        }

        return new(own.Named("mcclenahan_apd", "Woll 54"), SublineDateSource.None);
    }

    // One or two years show a reserve ratio, but no trend.
    private Term OfShortHistory(LineHistory line, Term delay)
    {
        Term ratios = 0.0;
        for (int back = 0; back < line.YearCount; back++)
        {
            TracedLine year = line.YearsBack(back)!.Traced;
            ratios += Ratio(year.UndiscountedReserves, year.LossAndLaeIncurred);
        }

        TracedHistory ofLetter = ReserveHistories.OfScheduleP(letter);
        Term growth = ofLetter.History is { IsSteady: true }
            ? ofLetter.LossGrowth
            : Term.Described(0, $"0, since {ofLetter.Rows} shows no steady growth").Named("loss_growth", "Woll 53");
        Term reserveRatio = (ratios / line.YearCount).Named("reserve_ratio", "Woll 52");
        return ReserveHistory.BelievableDate(reserveRatio, growth, delay);
    }

    private Trace? TracePattern(PayoutPattern? bent, SublineDate own, SublineDate[] dates, Term weight, double strength)
    {
        if (letter.Source == PatternSource.Supplied)
        {
            return letter.Trace;
        }

        Term setting = Given.Setting(nameof(Assumptions.PayoutSublineWeight), strength);
        Trace? all = dates
            .Select(date => date.Years.Trace)
            .Aggregate((earlier, next) => Trace.Of($"{earlier}, {next}"));
        Trace? how = bent is null
            ? Trace.Of($"{letter.Trace}, not bent, given {setting} and the dates {all}")
            : Trace.Of(
                $"{letter.Trace}, bent by {setting} toward {own.Years}, so that with the weight {weight} the lines dated "
                    + $"{all} still add up to it"
            );
        return how?.Named("subline_pattern", bent ?? letter.Pattern, Reference);
    }
}
