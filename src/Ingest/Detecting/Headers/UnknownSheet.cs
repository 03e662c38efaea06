using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Settings;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>A sheet or a table that was not read.</summary>
/// <param name="IsNear">Whether its header has enough known columns to have been meant as input.</param>
internal sealed record UnknownSheet(SourceRow Source, string Message, bool IsNear)
{
    public const string Remedy =
        "Map its captions with input.headers, or leave it out with skip, and a range if need be, in input.files.";

    // These are years of origin too, but not of the accident, so mapping them would give a wrong pattern.
    private static readonly string[] OtherOrigins = ["policy", "underwriting", "report", "uw"];

    private static readonly Key[] RuleKeys = [Key.CompanyCode, Key.Year, Key.Line, Key.State];

    public IReadOnlyList<string> UnknownCaptions { get; init; } = [];

    public bool HoldsNumbers { get; init; }

    /// <summary>Whether it stands on a sheet with a table that is read.</summary>
    public bool IsBesideTable { get; init; }

    /// <summary>The keys that it lacks and that a rule could supply.</summary>
    public IReadOnlyList<string> LackingKeys { get; init; } = [];

    /// <summary>Says what keeps a header from being the kind that it is nearest to, caption by caption.</summary>
    public static UnknownSheet Nearly(Layout nearest, SourceRow source)
    {
        string[] suppliable = [.. RuleKeys.Select(Names.Of).Intersect(nearest.Lacking)];
        List<string> sentences =
        [
            $"the header matches no kind of input. The nearest is {nearest.Schema.Title}, which also needs {string.Join(", ", nearest.Lacking)}.",
            .. Causes(nearest),
        ];
        if (suppliable.Length > 0)
        {
            sentences.Add(
                $"If no column has it and all rows share it, give {string.Join(" and ", suppliable)} in input.files."
            );
        }

        if (nearest.Columns.Count > 0 && nearest.Lacking.All(nearest.Schema.Amounts.Contains))
        {
            sentences.Add("If another table gives the rest for the same keys, set partial in input.files.");
        }

        return new(source, string.Join(' ', sentences), nearest.Fit.IsNear)
        {
            UnknownCaptions = nearest.Unread,
            LackingKeys = suppliable,
        };
    }

    private static IEnumerable<string> Causes(Layout nearest)
    {
        List<string> unread = [.. nearest.Unread];
        int explained = 0;
        foreach (string column in nearest.Lacking)
        {
            string? suspect =
                nearest.Lacking.Count == 1 && unread.Count == 1 ? unread[0] : Spelling.Nearest(column, unread);
            if (suspect is not null)
            {
                unread.Remove(suspect);
                explained++;
                yield return Advice(suspect, column, nearest.Schema);
            }
        }

        if (explained < nearest.Lacking.Count && unread.Count > 0)
        {
            yield return $"Not recognized: {Messages.QuoteSome(unread)}. Map any that is one of those columns with input.headers.";
        }
    }

    private static string Advice(string caption, string column, Schema schema)
    {
        string quoted = Messages.Quote(caption);
        if (column == Names.Of(Key.AccidentYear) && Wording.Words(caption).Intersect(OtherOrigins).Any())
        {
            return $"{quoted} is not an accident year, by which Schedule P goes. Export the triangle by accident year.";
        }

        Basis? basis = Caption.WithoutBasis(Wording.Stem(caption)).Basis;
        if (
            schema.Amounts.Contains(column)
            && !schema.HoldsRatios
            && (HeaderCells.IsQualifier(caption) || (basis ?? schema.Basis) != schema.Basis)
        )
        {
            return $"{quoted} is another figure than the {Names.Of(schema.Basis)} {column} of the year. Add a column of that.";
        }

        return $"{quoted} is not a caption that keepscore knows; if it is {column}, map it with input.headers.";
    }
}
