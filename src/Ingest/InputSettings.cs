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

    [Setting("A vendor's headers, each with the keepscore column that it stands for, or with ignore.")]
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

    [Setting("How a triangle's development ages are counted.")]
    public AgeScale? Ages { get; init; }

    [Setting("The key columns whose empty cells repeat the label above them, separated by commas; or none.")]
    public string? FillDown { get; init; }

    [Setting("Headers, each with the keepscore column that it stands for, in only the files that the rule matches.")]
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    [Setting(
        "Whether the files give costs as negative amounts. If true their signs are turned; if false they are taken as they stand."
    )]
    public bool? NegativeCosts { get; init; }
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
