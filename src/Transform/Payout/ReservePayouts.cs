using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>The patterns of lines that no triangle shows, from their reserves in the IEE.</summary>
internal static class ReservePayouts
{
    // Woll's pattern leaves 6% of workers' compensation unpaid at age 10, where companies went on to book 9%. This is the
    // industry's of 1997 in the CAS Loss Reserving Database.
    private static readonly PayoutPattern Compensation = new(
        [.237, .502, .650, .744, .802, .839, .865, .886, .903, .912],
        .135
    );

    public static LinePayout Of(Filer filer, LineCode line, int year, Assumptions ofLine)
    {
        Term delay = Given.Setting(nameof(Assumptions.ReportDelay), ofLine.ReportDelay);
        LinePayout? onCurve = delay.IsKnown ? OnMcClenahansCurve(filer, line, year, ofLine) : null;
        if (onCurve is not null)
        {
            return onCurve;
        }

        History history = YearsToFit(filer, line, year);
        LinePayout payout = OfNewLine(history, line, year)
            ?? OfOlderLine(history, line, year)
            ?? OfWoll(history, line, year);
        return payout with { Trace = Trace.Of($"{payout.Trace}, as {delay} gave no curve") };
    }

    public static PayoutPattern TypicalPattern(LineCode line) =>
        line.ScheduleP.Code == "D" ? Compensation : WollPatterns.Nearest(line);

    /// <summary>Whether the IEE goes back to the line's first year.</summary>
    public static bool IsNew(Filer filer, LineCode line, int year) =>
        LineYear.ReachTheStart(YearsToFit(filer, line, year).Years);

    /// <summary>Null unless the line <see cref="IsNew"/>.</summary>
    public static LinePayout? OfNewLine(Filer filer, LineCode line, int year) =>
        OfNewLine(YearsToFit(filer, line, year), line, year);

    private static LinePayout? OfNewLine(History history, LineCode line, int year)
    {
        var (years, rows) = history;
        if (!LineYear.ReachTheStart(years))
        {
            return null;
        }

        PaymentLag lag = NewLineFit.Of(years, TypicalLag.Of(line));
        return new(line, year, lag.ToPattern(), PatternMethod.NewLineFit)
        {
            AgesShown = years.Count(each => each.Losses > 0),
            Trace = Trace.Of(
                $"the gamma curve, near {BuiltIn("typical_lag")}, along which the losses in {rows} leave its reserves"
            ),
        };
    }

    // Whoever sets a report delay asks for McClenahan's own curve.
    private static LinePayout? OnMcClenahansCurve(Filer filer, LineCode line, int year, Assumptions ofLine)
    {
        Term delay = McClenahan.ReportDelay(line, ofLine);
        Term date = ReserveHistories.OfAccounts(filer, line, year).Date(delay).Named("mcclenahan_apd", "Woll 54");
        if (!date.IsKnown)
        {
            return null;
        }

        return new(line, year, McClenahan.Curve(date.Value, delay.Value), PatternMethod.McclenahanCurve)
        {
            Trace = Trace.Of($"the exponential curve with the date {date}, starting after {delay}"),
        };
    }

    private static LinePayout? OfOlderLine(History history, LineCode line, int year)
    {
        var (years, rows) = history;
        var shape = StretchedPattern.Of(TypicalPattern(line));
        if (years.Length == 0 || ReserveFit.Date(years, shape) is not { } fitted)
        {
            return null;
        }

        Term date = Term.Described(fitted, $"the date at which the losses in {rows} leave its reserves")
            .Named("fitted_date", "after Woll 54");
        return new(line, year, shape.WithDate(fitted).ToPattern(), PatternMethod.ReserveFit)
        {
            Trace = Trace.Of($"{BuiltIn("typical_pattern")} stretched to {date}"),
        };
    }

    private static LinePayout OfWoll(History history, LineCode line, int year)
    {
        var origin = new OtherOrigin("built-in industry pattern of 1985 (Woll, Exhibit VIII)");
        var pattern = new InputTrace("industry_pattern_of_1985", "", origin);
        return new(line, year, WollPatterns.Nearest(line), PatternMethod.Woll1985)
        {
            Trace = Trace.Of($"{pattern}, since no one has a triangle and no date fits {history.Rows}"),
        };
    }

    // A first year borrows the second's history, so that the second year revalues nothing.
    private static History YearsToFit(Filer filer, LineCode line, int year)
    {
        foreach (int last in (ReadOnlySpan<int>)[year, year + 1])
        {
            if (filer.HistoryOf(last) is { } history && LineYear.ToFit(history, line) is [_, ..] years)
            {
                return new(years, ReserveHistories.TraceRows(line, last, history.Years.Length));
            }
        }

        return new([], ReserveHistories.TraceRows(line, year, filer.HistoryOf(year)?.Years.Length ?? 0));
    }

    private static InputTrace BuiltIn(string name) =>
        new(name, "", new OtherOrigin("built in, from Woll's Exhibit VIII or the CAS Loss Reserving Database"));

    /// <summary>The years that a pattern is fitted to, the latest first, and their filed rows.</summary>
    private readonly record struct History(LineYear[] Years, Trace? Rows);
}
