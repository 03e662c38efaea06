using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Rows;

/// <summary>Says which of a filing table's columns were not read, and which were not there.</summary>
internal static class ColumnNotes
{
    /// <param name="unreadFigures">The names in a long extract's figure column that are not amounts of ours.</param>
    /// <param name="unreadNumbers">The columns that are not read, and hold numbers.</param>
    public static void Report(
        TableContext table,
        FilingSchema schema,
        IReadOnlyCollection<int> present,
        IReadOnlyCollection<string> unreadFigures,
        IEnumerable<int> unreadNumbers
    )
    {
        string[] unread = [.. table.Layout.Unread, .. unreadFigures];
        string[] absent =
        [
            .. schema.Amounts.Where((_, amount) => !present.Contains(amount)),
            .. schema.Keys.Where(key => !table.Layout.Has(key)).Select(Names.Of),
        ];
        table.Reading.UnknownCaptions.AddRange(unread);
        if (present.Count == 0 && unreadFigures.Count > 0)
        {
            table.Report(
                InputFindings.UnknownLayout,
                $"none of its figures is one of the {schema.Title}'s: {Messages.QuoteSome(unreadFigures)}. Map them with input.headers."
            );
            return;
        }

        string[] addends = [.. schema.Addends.Except(present).Select(amount => schema.Amounts[amount])];
        HashSet<string> warnedOf = [];
        foreach (string caption in unread)
        {
            string? meant = Array.Find(unreadFigures.Contains(caption) ? schema.Amounts : absent, column =>
                AreNearlyAlike(CellText.Squash(caption), CellText.Squash(column))
            ) ?? Array.Find(addends, column => ShareATellingWord(caption, column));
            if (meant is not null)
            {
                warnedOf.Add(caption);
                table.Report(
                    InputFindings.MisspeltColumn,
                    $"{Messages.Quote(caption)} is not read. If it is {meant}, rename it or map it with input.headers."
                );
            }
        }

        ReportLostAges(table, warnedOf);
        AccountFor(table, unreadNumbers, unreadFigures, warnedOf);
        if (unread.Except(warnedOf).ToArray() is { Length: > 0 } others)
        {
            table.Report(
                InputFindings.PassedOver,
                $"not read: {Messages.QuoteSome(others)}. Map any that should be with input.headers."
            );
        }

        foreach (ColumnReading column in table.Layout.Doubtful)
        {
            table.Report(
                InputFindings.DoubtfulReading,
                $"column {column.Column.Index + 1} was read as {column.Meaning!.Column}, but {Messages.Quote(column.Unexplained[0])} in its header is not understood. "
                    + $"Map {Messages.Quote(column.Column.Whole.Text)} to its column, or to {Captions.Ignore}, with input.headers."
            );
        }

        // A table that its title gives one figure is one of several.
        bool isOneOfSeveral = (table.Layout.IsLong && !table.Layout.Has(Key.Figure)) || table.Rule.Partial == true;
        if (addends.Length > 0 && !isOneOfSeveral)
        {
            table.Report(InputFindings.AbsentColumns, string.Join(' ', Consequences(schema, addends)));
        }
    }

    /// <summary>Gives every column of numbers that is not read a reason, or else a warning.</summary>
    private static void AccountFor(
        TableContext table,
        IEnumerable<int> columns,
        IEnumerable<string> figures,
        HashSet<string> warnedOf
    )
    {
        Layout layout = table.Layout;
        UnreadColumn Account(int index) =>
            layout.Header.Columns.ElementAtOrDefault(index) is { } column
                ? new(column.IsEmpty ? $"column {index + 1}" : column.Whole.Text, UnreadReasons.Of(column, layout))
                : new($"column {index + 1}", null);

        List<UnreadColumn> unread = table.Reading.Unread;
        unread.AddRange(
            columns
                .Select(Account)
                .Concat(figures.Select(name => new UnreadColumn(name, UnreadReasons.Of(name, layout))))
        );
        for (int i = 0; i < unread.Count; i++)
        {
            unread[i] = warnedOf.Contains(unread[i].Caption) ? unread[i] with { Reason = null } : unread[i];
        }

        string[] unexplained =
        [
            .. unread.Where(column => column.Reason is null).Select(column => column.Caption).Except(warnedOf),
        ];
        string[] dcc = layout.Schema.Has(Key.AccidentYear) ? Array.FindAll(unexplained, UnreadReasons.IsDccAlone) : [];
        if (dcc.Length > 0)
        {
            table.Report(
                InputFindings.UnreadNumbers,
                $"not read: {Messages.QuoteSome(dcc)}, though Schedule P's amounts include DCC. If the losses are without it, map each to its figure, such as +paid, with input.headers; if not, to {Captions.Ignore}."
            );
        }

        if (unexplained.Except(dcc).ToArray() is { Length: > 0 } others)
        {
            bool followsAges =
                layout.IsWide && others.Contains(Account(layout.Columns.Max(column => column.Index) + 1).Caption);
            string advice = followsAges
                ? "Head one that continues the triangle with its age or year. Map any other"
                : "Map each";
            table.Report(
                followsAges ? InputFindings.MisspeltColumn : InputFindings.UnreadNumbers,
                $"the numbers of {Messages.QuoteSome(others)} are not read. {advice} to its column, or to {Captions.Ignore}, with input.headers."
            );
        }

        warnedOf.UnionWith(unexplained);
    }

    private static void ReportLostAges(TableContext table, HashSet<string> warnedOf)
    {
        AmountColumn[] across = [.. table.Layout.Columns.Where(column => column.Across is not null)];
        if (across.Length == 0)
        {
            return;
        }

        // Ages that begin at 2 or 24 have lost their first column.
        int first = across[0].Index - (across[0].Across is 2 or 24 && across[0].Index > 0 ? 1 : 0);
        IReadOnlyList<string> headers = table.Layout.Headers;
        IEnumerable<string> among = headers
            .Take(first..across[^1].Index)
            .Where(caption => caption.Length == 0 ? first < across[0].Index : table.Layout.Unread.Contains(caption))
            .Where(caption => !Dates.IsInterim(caption));

        foreach (string caption in among.Distinct())
        {
            warnedOf.Add(caption.Length == 0 ? $"column {first + 1}" : caption);
            table.Report(
                InputFindings.MisspeltColumn,
                $"{Messages.Quote(caption)} stands among the triangle's columns, and is not read. Head it with its age or year."
            );
        }
    }

    private static IEnumerable<string> Consequences(FilingSchema schema, string[] absent)
    {
        string[] zero = Array.FindAll(absent, column => schema.Without(schema.Ordinal(column)) is null);
        if (zero.Length > 0)
        {
            yield return $"these columns are absent, and count as zero: {string.Join(", ", zero)}.";
        }

        foreach (var alike in absent.Except(zero).GroupBy(column => schema.Without(schema.Ordinal(column))))
        {
            string columns = alike.Skip(1).Any() ? $"these columns ({string.Join(", ", alike)})" : alike.First();
            yield return $"Without {columns}, {alike.Key}.";
        }
    }

    private static bool ShareATellingWord(string caption, string column) =>
        Wording
            .Words(caption)
            .Select(word =>
                word switch
                {
                    "lae" or "alae" => "dcc",
                    "ulae" => "ao",
                    _ => word,
                }
            )
            .Intersect(Wording.Words(column))
            .Any(word =>
                word
                    is "dcc"
                        or "ao"
                        or "commission"
                        or "acquisition"
                        or "general"
                        or "license"
                        or "agent"
                        or "realized"
                        or "unrealized"
            ) && !caption.Contains("ratio", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether two long names differ only in a stretch of at most two letters.</summary>
    private static bool AreNearlyAlike(string a, string b)
    {
        int start = a.AsSpan().CommonPrefixLength(b);
        int end = a[start..].Reverse().Zip(b[start..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        return b.Length >= 7 && a != b && Math.Max(a.Length, b.Length) - start - end <= 2;
    }
}
