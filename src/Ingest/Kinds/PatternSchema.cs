using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Kinds;

/// <summary>The shares of a supplied pattern. In snake_case, each is an input column.</summary>
internal enum PatternColumn
{
    CumulativePaid,
    TailRate,
}

/// <summary>An actuary's own payout patterns: one row for each line and age, or for each line with ages across.</summary>
internal sealed class PatternSchema : Schema
{
    public PatternSchema()
        : base(InputKind.Patterns, "patterns", Names.All<PatternColumn>())
    {
        RequiredKeys = [Key.Line, Key.Age];
        OptionalKeys = [Key.CompanyCode, Key.Year];
        Required = Places(PatternColumn.CumulativePaid);
        OwnSynonyms = Synonyms.Patterns;
    }

    public override TableReader Open(TableContext table) => new PatternTable(table);

    public override bool RunsAcross(AmountColumn[] across, bool hasLines) =>
        hasLines && across.All(column => column.Across < Dates.FirstYear);
}
