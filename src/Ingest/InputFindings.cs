using Keepscore.Domain;

namespace Keepscore.Ingest;

/// <summary>What reading can find.</summary>
internal static class InputFindings
{
    public static readonly FindingKind UnreadableFile = new(
        "unreadable_file",
        Severity.Error,
        "A file is empty, damaged, encrypted or may not be opened. None of it is used."
    );

    public static readonly FindingKind BusyFile = new(
        "busy_file",
        Severity.Error,
        "A file was still locked, or still changing, after several tries. None of it is used."
    );

    public static readonly FindingKind OverLimit = new(
        "over_limit",
        Severity.Error,
        "A file is past a limit on size, unpacked size, columns or cell length. None of it is used."
    );

    public static readonly FindingKind UnknownLayout = new(
        "unknown_layout",
        Severity.Error,
        "A table's header matches no kind of input. The message gives the nearest kind and the columns it lacks."
    );

    public static readonly FindingKind AmbiguousHeader = new(
        "ambiguous_header",
        Severity.Error,
        "Two columns stand for the same figure, or a title leaves in doubt what the table holds. The table is not used."
    );

    public static readonly FindingKind MalformedRow = new(
        "malformed_row",
        Severity.Error,
        "A row has more or fewer cells than the header, or broken quotes."
    );

    public static readonly FindingKind BadKey = new(
        "bad_key",
        Severity.Error,
        "A cell that identifies a row, such as its company, year, line, state, age or unit, is empty or cannot be read."
    );

    public static readonly FindingKind BadNumber = new(
        "bad_number",
        Severity.Error,
        "A cell that should hold a number holds something else, or one out of range."
    );

    public static readonly FindingKind AmbiguousNumber = new(
        "ambiguous_number",
        Severity.Error,
        "A number's decimal mark is in doubt or differs from the rest of its file, or a rate could be a fraction or a percentage."
    );

    public static readonly FindingKind PercentForFraction = new(
        "percent_for_fraction",
        Severity.Error,
        "A rate or a share is typed as a percentage (4.5) where a fraction (0.045) belongs."
    );

    public static readonly FindingKind MissingFigure = new(
        "missing_figure",
        Severity.Error,
        "A required figure is empty where an empty cell does not mean zero."
    );

    public static readonly FindingKind ConflictingRows = new(
        "conflicting_rows",
        Severity.Error,
        "Two rows have the same key and different figures. Neither is used."
    );

    public static readonly FindingKind BadPattern = new(
        "bad_pattern",
        Severity.Error,
        "A supplied payout pattern skips an age, falls or lost a row. The estimate is used instead."
    );

    public static readonly FindingKind ReservedCode = new(
        "reserved_code",
        Severity.Error,
        "A company's code is also the entity id of a group, so the company is left out."
    );

    public static readonly FindingKind LostRow = new(
        "lost_row",
        Severity.Error,
        "An IEE row has no readable company. This company lacks just that line in that year, so the row is taken to be its own and the year is left out."
    );

    public static readonly FindingKind PossiblyLostRow = new(
        "possibly_lost_row",
        Severity.Warning,
        "An IEE row has no readable company. It could be this company's, though there is no evidence that it is."
    );

    public static readonly FindingKind NoRows = new("no_rows", Severity.Warning, "A table has a header and no data.");

    public static readonly FindingKind MisspeltColumn = new(
        "misspelt_column",
        Severity.Warning,
        "A column is not read, and may be misspelt: its name is close to that of an absent column, or it stands among a triangle's ages."
    );

    public static readonly FindingKind OppositeSign = new(
        "opposite_sign",
        Severity.Warning,
        "Costs are negative throughout. The message says whether their signs were turned."
    );

    public static readonly FindingKind NotAvailableAsZero = new(
        "not_available_as_zero",
        Severity.Warning,
        "Cells marked NA were read as empty, which in an IEE or state-page row is zero."
    );

    public static readonly FindingKind UnreadNumbers = new(
        "unread_numbers",
        Severity.Warning,
        "A column or a table holds numbers that are not read, and keepscore knows no reason to pass them over. The message says how to read them or leave them out."
    );

    public static readonly FindingKind DoubtfulReading = new(
        "doubtful_reading",
        Severity.Warning,
        "The input can be read in two ways, and the likelier was taken. The message says how to settle it."
    );

    public static readonly FindingKind ConflictingClues = new(
        "conflicting_clues",
        Severity.Warning,
        "Two clues to how a table is read disagree, such as its title and its file's name. The message says which was followed."
    );

    public static readonly FindingKind EmptyColumn = new(
        "empty_column",
        Severity.Warning,
        "A column of amounts is empty in every row, and was read as if it were absent."
    );

    public static readonly FindingKind IdleRule = new(
        "idle_file_rule",
        Severity.Warning,
        "A rule in input.files matches none of the inputs."
    );

    public static readonly FindingKind PartialYear = new(
        "partial_rate_year",
        Severity.Warning,
        "A download of yields covers only part of a year, and is not used for that year."
    );

    public static readonly FindingKind PassedOver = new(
        "passed_over",
        Severity.Note,
        "A file, sheet, row or column holds nothing that keepscore reads, such as a footnote or a grand total."
    );

    public static readonly FindingKind AbsentColumns = new(
        "absent_columns",
        Severity.Note,
        "A table lacks optional amounts that add into results. They count as zero, unless the message says otherwise."
    );

    public static readonly FindingKind RepeatedRows = new(
        "repeated_rows",
        Severity.Note,
        "The same row stands more than once, and counts once."
    );

    public static readonly FindingKind InferredReading = new(
        "inferred_reading",
        Severity.Note,
        "A unit, basis, encoding, total row or way of counting ages was taken from a title, a name or the figures."
    );
}
