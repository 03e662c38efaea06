using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Payout;

/// <summary>The development factors, the selected pattern and the payment dates of each Schedule P line and subline.</summary>
internal static class PayoutModel
{
    public static readonly FindingKind PatternBorrowed = new(
        "pattern_borrowed",
        Severity.Note,
        "The entity has no usable Schedule P of its own for the year, so its pattern is another year's, the industry's or a fallback."
    );

    public static readonly FindingKind NoMcclenahanDate = new(
        "no_mcclenahan_date",
        Severity.Note,
        "The history is too short or erratic for a McClenahan date, or no exponential payout fits its reserve ratio."
    );

    public static readonly FindingKind NoReserves = new(
        "no_reserves",
        Severity.Note,
        "A line has no reserves at the year-end, so their payment date, investment credit and duration are null."
    );

    public static readonly FindingKind SublineUndated = new(
        "subline_undated",
        Severity.Note,
        "A line shares its Schedule P line with others, and has no McClenahan date of its own. It takes the industry's date, or else keeps the shared pattern."
    );

    public static readonly FindingKind PayoutUnseen = new(
        "payout_unseen",
        Severity.Warning,
        "The run's data shows fewer than ten ages of a line and no older reserves, and over a tenth of its losses are paid after them. Its payment date and economic profit rest on what is typical."
    );

    private const double MostUnseen = 0.1;

    public static void Run(EntityYear year)
    {
        IEnumerable<LineCode> letters = year
            .Lines.Select(line => line.Line.ScheduleP)
            .Union(year.Triangles.Select(triangle => triangle.Line))
            .OrderBy(letter => letter.Index);
        foreach (LineCode letter in letters)
        {
            using var place = Tracing.At(year.Year, letter);
            LinePayout payout = year.PayoutOf(letter);
            var dates = PaymentDates.Of(year.Entity.Filer, payout, year.Rates, year.Run.Assumptions(letter));
            year.Add(letter, dates);
            year.AddEach(letter, PayoutAge.Of(payout));
            year.AddEach(letter, LatePayoutAge.Of(payout));
            if (year.Triangles.Any(triangle => triangle.Line == letter))
            {
                year.AddEach(letter, DevelopmentFactor.Of(payout.Experience!));
            }

            NoteFallbacks(dates, year.Log);
            NoteNoReserves(dates.Reserves, letter, year);
        }

        foreach (LineHistory line in year.Lines)
        {
            LinePayout payout = year.PayoutOf(line.Line);
            if (payout.Subline is { } subline)
            {
                AddSubline(payout, subline, year);
            }
        }
    }

    private static void AddSubline(LinePayout payout, Subline subline, EntityYear year)
    {
        using var place = Tracing.At(year.Year, payout.Line);
        Term yield = year.Rates.YearEndYieldAfterTax;
        var reserves = ReserveDates.Of(year.Entity.Filer, payout, yield);
        year.Add(
            payout.Line,
            new SublinePaymentDates(subline, payout.AveragePaymentDate, payout.InvestmentCreditRatio(yield), reserves)
        );
        year.AddEach(payout.Line, SublineAge.Of(payout.Pattern));
        NoteNoReserves(reserves, payout.Line, year);

        string? instead = subline.Date.Source switch
        {
            SublineDateSource.Industry => "the industry's date for the line was used",
            SublineDateSource.None => "it keeps the pattern of its Schedule P line",
            SublineDateSource.Own or SublineDateSource.ShortHistory => null,
        };
        if (instead is not null && payout.Source != PatternSource.Supplied)
        {
            string message = $"The line's losses are too few or erratic for a McClenahan date, so {instead}.";
            year.Log.AddRecurring(SublineUndated, year.Year, payout.Line, message);
        }
    }

    private static void NoteNoReserves(ReserveDates reserves, LineCode line, EntityYear year)
    {
        if (reserves.HasNoReserves)
        {
            const string Message = "There are no reserves, so their payment date, credit and duration are null.";
            year.Log.AddRecurring(NoReserves, year.Year, line, Message);
        }
    }

    private static void NoteFallbacks(PaymentDates dates, FindingLog log)
    {
        LinePayout payout = dates.Payout;
        if (WhyBorrowed(payout) is { } why)
        {
            log.AddRecurring(PatternBorrowed, payout.Year, payout.Line, why);
        }

        if (payout.AgesShown is { } ages && ages < PayoutPattern.Ages && payout.Pattern.Unpaid(ages) > MostUnseen)
        {
            const string Message =
                "Over a tenth of the losses are paid at ages that no filing in the run shows, so the payment date and economic profit are uncertain. Supply a pattern, or add longer triangles of the line.";
            log.AddRecurring(PayoutUnseen, payout.Year, payout.Line, Message);
        }

        if (!dates.McclenahanApd.IsKnown)
        {
            string cause = dates.ReserveRatio.IsKnown
                ? "The history is too erratic, or no exponential payout fits it"
                : "There are fewer than three years of losses, or an accident year is missing";
            log.AddRecurring(NoMcclenahanDate, payout.Year, payout.Line, $"{cause}, so the McClenahan date is null.");
        }
    }

    private static string? WhyBorrowed(LinePayout payout) =>
        payout.Source switch
        {
            PatternSource.Own when payout.PatternYear != payout.Year =>
                "There is no usable Schedule P for the year, so the nearest year's pattern was borrowed.",
            PatternSource.Industry =>
                "There is no triangle that shows development, so the industry's pattern was used.",
            PatternSource.Mcclenahan =>
                "No one has a long enough triangle for the line, so the pattern is a typical one, fitted to the line's reserves.",
            PatternSource.Woll1985 =>
                "No one has a triangle for the line and its reserves imply no date, so the nearest industry pattern of 1985 was used.",
            PatternSource.Own or PatternSource.Supplied or PatternSource.Combined => null,
        };
}
