namespace Keepscore.Transform.Audit;

/// <summary>
/// The cross-checks of Feldblum's Appendices A and B. A mismatch is a warning, and the filed figures are used as they
/// are.
/// </summary>
internal static class AuditFindings
{
    public static readonly FindingKind TotalRow = Mismatch(
        "total_row_mismatch",
        "A filed total row of the IEE or of a state page differs from the sum of its lines."
    );

    public static readonly FindingKind Statement = Mismatch(
        "statement_mismatch",
        "A total in the annual statement differs from the sum of the IEE's lines."
    );

    public static readonly FindingKind EarnedPremium = Mismatch(
        "earned_premium_mismatch",
        "Earned premium differs from written premium less the change in unearned premium."
    );

    public static readonly FindingKind SchedulePremium = Mismatch(
        "schedule_p_premium_mismatch",
        "Schedule P's earned premium of the latest accident year differs from the IEE's."
    );

    public static readonly FindingKind ScheduleReserves = Mismatch(
        "schedule_p_reserve_mismatch",
        "Schedule P's incurred less paid differs from the IEE's loss and DCC unpaid, plus its reserve_discount. Without a Prior row, only an excess is reported."
    );

    public static readonly FindingKind ScheduleIncurred = Mismatch(
        "schedule_p_incurred_mismatch",
        "The calendar year's incurred loss and DCC, from two statements' Schedule P, differs from the IEE's."
    );

    public static readonly FindingKind StatePages = Mismatch(
        "state_page_mismatch",
        "A column of IEE Part III differs from the sum of the state pages. When the input has one state only, only an excess of the state is reported."
    );

    private static FindingKind Mismatch(string code, string meaning) => new(code, Severity.Warning, meaning);
}
