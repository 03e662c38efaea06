using Keepscore.Domain;
using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest;

/// <summary>The <c>input</c> section of the settings: what the files do not say about themselves.</summary>
internal sealed record InputSettings
{
    [Setting("The unit of amounts in files that state none. CAS files are in thousands whatever this says.")]
    public Unit Unit { get; init; } = Unit.Dollars;

    [Setting("The decimal mark of numbers written as text. With auto, each file's own numbers decide.")]
    public DecimalMark DecimalMark { get; init; } = DecimalMark.Auto;

    [Setting(
        "The encoding of text files without a byte-order mark, such as windows-1250. By default UTF-8, UTF-16 and Windows-1252 are told apart."
    )]
    public string? Encoding { get; init; }

    [Setting(
        "A vendor's headers, each with the keepscore column that it stands for, or with ignore. With + or - before the column, as in +paid, it is added to that figure or taken from it."
    )]
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    [Setting("Your own names and codes for lines of business, each with the line that it stands for, or with ignore.")]
    public IReadOnlyDictionary<string, string> Lines { get; init; } = new Dictionary<string, string>();

    [Setting("Rules that supply what some files leave out. Where several match a file, the later wins.")]
    public IReadOnlyList<FileRule> Files { get; init; } = [];
}

/// <summary>Facts about the files whose names match a pattern. A column in the file wins over a rule.</summary>
internal sealed record FileRule
{
    [Setting(
        "A pattern with * and ? that is matched against the end of a file's path. To pick a sheet or an archive's entry, add ! and its name, as in book.xlsx!Paid."
    )]
    public string Match { get; init; } = "*";

    [Setting("Limits the rule to one table of each sheet, counted from the top.", Min = 1)]
    public int? Table { get; init; }

    [Setting(
        "Where a table stands on its sheet, such as H2:M12, H:M or 5:20. The rule then holds there alone, and each range is read by itself. What is in no range is left out."
    )]
    public string? Range { get; init; }

    [Setting("Whether to leave out the files, the table or the range that the rule matches.")]
    public bool? Skip { get; init; }

    [Setting("The row on which a header ends, where rows of numbers are part of it.", Min = 1)]
    public int? LastHeaderRow { get; init; }

    [Setting("Whether a table holds only some figures, and others give the rest for the same keys.")]
    public bool? Partial { get; init; }

    [Setting(
        "Whether each row is added to the others with its key, in this table or another. It serves for a listing by claim, or a triangle of DCC beside one of losses."
    )]
    public bool? Add { get; init; }

    [Setting("The kind of input, where the header leaves it in doubt.")]
    public InputKind? Kind { get; init; }

    [Setting("The company of every row in the files that the rule matches.")]
    public string? CompanyCode { get; init; }

    [Setting(
        "The year of every row in the files that the rule matches. For Schedule P it is the statement year.",
        Min = Dates.FirstYear,
        Max = Dates.LastYear
    )]
    public int? Year { get; init; }

    [Setting("The line of business of every row in the files that the rule matches.")]
    public string? Line { get; init; }

    [Setting("The state of every row in the files that the rule matches.")]
    public string? State { get; init; }

    [Setting("Whether an IEE is net (Part II) or direct (Part III).")]
    public Basis? Basis { get; init; }

    [Setting("The unit of the amounts in the files that the rule matches.")]
    public Unit? Unit { get; init; }

    [Setting("The decimal mark in the files that the rule matches.")]
    public DecimalMark? DecimalMark { get; init; }

    [Setting(
        "The column that the cells of a wide table hold, such as paid or incurred. With incremental_paid, a column headed paid is incremental too."
    )]
    public string? Figure { get; init; }

    [Setting("How a triangle's development ages are counted. Of quarters and months, the year-ends are used.")]
    public AgeScale? Ages { get; init; }

    [Setting("Whether a wide triangle's ages run across the columns, or down the rows with accident years across.")]
    public Direction? AgesRun { get; init; }

    [Setting("Whether dates such as 1/2/2024 in a download of yields have the day first.")]
    public bool? DayFirst { get; init; }

    [Setting("Whether bare numbers under a heading with a percent sign are all percentages, small ones too.")]
    public bool? BarePercents { get; init; }

    [Setting("The key columns whose empty cells repeat the label above them, separated by commas; or none.")]
    public string? FillDown { get; init; }

    [Setting("Headers, each with the keepscore column that it stands for, in only the files that the rule matches.")]
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    [Setting(
        "Whether the files give costs as negative amounts. If true their signs are turned; if false they are taken as they stand."
    )]
    public bool? NegativeCosts { get; init; }
}

internal enum Direction
{
    Across,
    Down,
}

internal enum InputKind
{
    Statement,
    Iee,
    ScheduleP,
    StatePage,
    Quarterly,
    Patterns,
    Rates,
}

internal enum Unit
{
    Dollars,
    Thousands,
    Millions,
    Billions,
}

internal enum DecimalMark
{
    Auto,
    Point,
    Comma,
}

/// <summary>Part II of the IEE is net of reinsurance, and Part III direct.</summary>
internal enum Basis
{
    Net,
    Direct,
}
