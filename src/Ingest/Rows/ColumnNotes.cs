using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;

namespace Keepscore.Ingest.Rows;

/// <summary>Says which of a filing table's columns were not read, and which were not there.</summary>
internal static class ColumnNotes
{
    /// <param name="unreadFigures">The names in a long extract's figure column that are not amounts of ours.</param>
    public static void Report(TableContext table, IReadOnlyCollection<int> present, IReadOnlyCollection<string> unreadFigures)
    {
        Schema schema = table.Layout.Schema;
        string[] unread = [.. table.Layout.Unread, .. unreadFigures];
        string[] absent = [.. schema.Amounts.Where((_, amount) => !present.Contains(amount)), .. schema.Keys.Where(key => !table.Layout.Has(key)).Select(Domain.Names.Of)];
        if (present.Count == 0 && unreadFigures.Count > 0)
        {
            table.Report(InputFindings.UnknownLayout, $"none of its figures is one of the {schema.Title}'s: {Messages.QuoteSome(unreadFigures)}. Map them with input.headers.");
            return;
        }

        if (unread.Length > 0)
        {
            table.Report(InputFindings.PassedOver, $"not read: {Messages.QuoteSome(unread)}. Map any that should be with input.headers.");
        }

        foreach (string caption in unread)
        {
            if (Array.Find(unreadFigures.Contains(caption) ? schema.Amounts : absent, column => AreNearlyAlike(CellText.Squash(caption), CellText.Squash(column))) is { } meant)
            {
                table.Report(InputFindings.MisspeltColumn, $"{Messages.Quote(caption)} is not read. If it is {meant}, rename it or map it with input.headers.");
            }
        }

        int[] across = [.. table.Layout.Columns.Where(column => column.Across is not null).Select(column => column.Index)];
        foreach (string caption in across.Length == 0 ? [] : table.Layout.Headers.Take(across[0]..across[^1]).Intersect(unread))
        {
            table.Report(InputFindings.MisspeltColumn, $"{Messages.Quote(caption)} stands among the triangle's columns, and is not read. Head it with its age or year.");
        }

        if (table.StatedUnit is { } unit and not Unit.Dollars && table.Rule.Unit is null)
        {
            table.Report(InputFindings.InferredReading, $"amounts were read in {Domain.Names.Of(unit)}, as a title or footnote says.");
        }

        if (table.StatedUnit is null && !table.Layout.Has(Key.Unit) && table.Layout.Columns.TrueForAll(column => column.Unit is null))
        {
            table.Contents.Unitless.Add((table.Header, table.Unit));
        }

        string[] addends = [.. schema.Addends.Except(present).Select(amount => schema.Amounts[amount])];
        if (addends.Length > 0)
        {
            table.Report(InputFindings.AbsentColumns, string.Join(' ', Consequences(schema, addends)));
        }
    }

    private static IEnumerable<string> Consequences(Schema schema, string[] absent)
    {
        string[] zero = [.. absent.Except(["losses_incurred", "agents_balances"])];
        if (zero.Length > 0)
        {
            yield return $"these columns are absent, and count as zero: {string.Join(", ", zero)}.";
        }

        if (absent.Contains("losses_incurred"))
        {
            yield return "Without losses_incurred, profit is left empty.";
        }

        if (absent.Contains("agents_balances"))
        {
            yield return schema == Schema.Iee
                ? "Without agents_balances, the statement's total is spread over the lines."
                : "Without agents_balances, only the IEE's are used.";
        }
    }

    /// <summary>Whether two long names differ only in a stretch of at most two letters.</summary>
    private static bool AreNearlyAlike(string a, string b)
    {
        int start = a.AsSpan().CommonPrefixLength(b);
        int end = a[start..].Reverse().Zip(b[start..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        return b.Length >= 7 && a != b && Math.Max(a.Length, b.Length) - start - end <= 2;
    }
}
