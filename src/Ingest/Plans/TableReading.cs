using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Plans;

/// <summary>Something that a table does not state outright, and the rule's setting that would.</summary>
/// <param name="Value">The setting's value: a choice, text, a flag or a map of headers.</param>
/// <param name="From">What it was taken from, in words.</param>
/// <param name="IsDoubtful">Whether a warning was given about it, so that a person should confirm it.</param>
internal sealed record Inference(string Setting, object Value, string From, bool IsDoubtful = false)
{
    /// <summary>What was inferred, in words that follow "read with".</summary>
    public string Text =>
        Value switch
        {
            AgeScale scale => $"ages in {Names.Of(scale).Replace('_', ' ')}",
            Direction.Down => "ages down the rows",
            Enum choice => $"{Setting} {Names.Snake(choice.ToString())}",
            bool => Setting.Replace('_', ' '),
            IReadOnlyDictionary<string, string> map => string.Join(
                ", ",
                map.Select(entry => Mapping(entry.Key, entry.Value))
            ),
            _ when Setting == BlockLabels.Setting => $"labels carried down in {Value}",
            _ => $"{Setting} {Value}",
        };

    private static string Mapping(string caption, string column) =>
        $"{Messages.Quote(caption)} {(column == Captions.Ignore ? "ignored" : $"as {column}")}";
}

/// <param name="Reason">Why it was passed over, or null if a warning was given instead.</param>
internal sealed record UnreadColumn(string Caption, string? Reason);

/// <summary>How one table was read, and what it turned out to hold.</summary>
/// <param name="number">Its place in its sheet, from 1.</param>
internal sealed class TableReading(TablePlace place, int number, Schema schema)
{
    public TablePlace Place => place;

    public SourceRow Header => new(place.Sheet.Name, place.HeaderRow);

    public TableEvidence Evidence { get; } = new();

    /// <summary>Why it is not used, if that is no fault.</summary>
    public string? PassedOverAs { get; set; }

    /// <summary>What became of each column of numbers that is not read, and of each such figure of a long extract.</summary>
    public List<UnreadColumn> Unread { get; } = [];

    public int Number => number;

    public Schema Schema => schema;

    /// <summary>False for a table that was refused or passed over.</summary>
    public bool IsUsed { get; set; }

    /// <summary>The amounts that it holds.</summary>
    public List<string> Figures { get; } = [];

    public SortedSet<Unit> Units { get; } = [];

    /// <summary>Whether nothing in the table, and no rule, states its unit.</summary>
    public bool IsUnitAssumed { get; set; }

    public SortedSet<Basis> Bases { get; } = [];

    public HashSet<string> Companies { get; } = [];

    /// <summary>The years of its rows; in Schedule P, the statement years where it has any.</summary>
    public YearRange Years { get; } = new();

    public YearRange AccidentYears { get; } = new();

    public HashSet<LineCode> Lines { get; } = [];

    public HashSet<string> States { get; } = [];

    public List<Inference> Inferences { get; } = [];

    public List<string> UnknownCaptions { get; } = [];

    public SortedSet<string> UnknownLines { get; } = new(StringComparer.Ordinal);
}

/// <summary>The first and last of the years that were seen.</summary>
internal sealed class YearRange
{
    public int First { get; private set; } = int.MaxValue;

    public int Last { get; private set; }

    public bool IsEmpty => Last == 0;

    public void Add(int year)
    {
        First = Math.Min(First, year);
        Last = Math.Max(Last, year);
    }

    public bool Contains(int year) => year >= First && year <= Last;

    public override string ToString() => First == Last ? $"{First}" : $"{First} to {Last}";
}
