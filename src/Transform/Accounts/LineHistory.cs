namespace Keepscore.Transform.Accounts;

/// <summary>One line's accounts of a year and of the years before it.</summary>
internal sealed class LineHistory
{
    private readonly AccountsHistory _history;
    private readonly int _place;
    private Term? _closingPrepaid;
    private Term? _openingPrepaid;

    private LineHistory(AccountsHistory history, int place)
    {
        _history = history;
        _place = place;
    }

    public LineCode Line => Closing.Line;

    public int Year => _history.Year;

    /// <summary>How many years there are, this one among them.</summary>
    public int YearCount => _history.Years.Length;

    public LineAccounts Closing => YearsBack(0)!;

    public LineAccounts? Opening => YearsBack(1);

    /// <summary>The expenses that statutory accounting has charged for the premium that is unearned at the year-end.</summary>
    public Term ClosingPrepaid => _closingPrepaid ??= Prepaid(Closing.Traced);

    /// <summary>The same at the last year-end. In a first year, the closing figure stands for it.</summary>
    public Term OpeningPrepaid => _openingPrepaid ??= Opening is null ? ClosingPrepaid : Prepaid(Opening.Traced);

    /// <summary>Each line of the year, in the order of the blank.</summary>
    public static LineHistory[] Of(AccountsHistory history)
    {
        var lines = new LineHistory[history.Closing.Lines.Length];
        for (int place = 0; place < lines.Length; place++)
        {
            lines[place] = new(history, place);
        }

        return lines;
    }

    /// <summary>The year's lines with an NAIC code that take the pattern of a Schedule P line.</summary>
    public static List<LineHistory> Within(AccountsHistory history, LineCode letter)
    {
        List<LineHistory> lines = [];
        for (int place = 0; place < history.Closing.Lines.Length; place++)
        {
            LineCode line = history.Closing.Lines[place].Line;
            if (line.ScheduleP == letter && line != letter)
            {
                lines.Add(new(history, place));
            }
        }

        return lines;
    }

    /// <summary>The line's row some years back, or null before the history begins.</summary>
    public LineAccounts? YearsBack(int years) => _history.Line(_place, years);

    private static Term Prepaid(TracedLine line)
    {
        const string Source = "after Woll 24 to 29";
        using var place = Tracing.At(line.Year, line.Line);
        Term written = line.PremiumsWritten;

        // Contingent commissions are booked as the premium is earned, and what is payable stands for the year's.
        Term contingent = Clamp(line.ContingentCommissionsPayable, 0, Max(0, line.Commissions));
        Term acquisition = RatioOrZero(
            line.Commissions - contingent + line.TaxesLicensesFees + line.OtherAcquisition,
            written
        );

        // Half of general expense goes with writing the premium, and half with earning it.
        Term general = RatioOrZero(line.GeneralExpenses, written + line.PremiumsEarned);
        Term rate = Clamp(acquisition + general, -1, 1).Named("prepaid_rate", Source);
        return (line.UnearnedPremiums * rate).Named("prepaid_expenses", Source);
    }
}
