using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>Gives each key and amount of a layout its column, where several may have a caption for it.</summary>
internal static class ColumnBinding
{
    /// <summary>Drops the columns of the other basis. A table is direct if its earned premium is, or if a rule picks between the two.</summary>
    public static void ChooseBasis(Layout layout)
    {
        List<ColumnReading> earned = layout.Known.FindAll(reading => reading.Meaning!.Column == "premiums_earned");
        int direct = earned.Count(reading => reading.Meaning!.Basis == Basis.Direct);
        bool isDirect = direct > 0 && (direct == earned.Count || layout.Header.Rule.Basis == Basis.Direct);
        Basis chosen = layout.Schema.Has(Key.Basis) && isDirect ? Basis.Direct : layout.Schema.Basis;
        layout.Known.RemoveAll(reading => (reading.Meaning!.Basis ?? chosen) != chosen);
        layout.Basis = layout.Known.Exists(reading => reading.Meaning!.Basis == chosen) ? chosen : null;
    }

    public static void BindAll(Layout layout)
    {
        IEnumerable<ColumnReading> wanted = layout.Known.Where(reading => reading.Meaning!.Column != Captions.Ignore);
        foreach (var alike in wanted.GroupBy(reading => reading.Meaning!.Column))
        {
            ColumnReading[] rivals = [.. alike.OrderBy(reading => reading.Meaning!.Rank)];
            if (layout.Schema.Amounts.Contains(alike.Key))
            {
                BindAmount(layout, alike.Key, rivals);
            }
            else
            {
                BindKey(layout, Names.Find<Key>(alike.Key)!.Value, rivals);
            }
        }
    }

    /// <param name="rivals">The columns that have this meaning, the surest first.</param>
    private static void BindAmount(Layout layout, string name, ColumnReading[] rivals)
    {
        // Beside a plain "Surplus", one that is ceded or dated otherwise is only there to compare with.
        static bool IsPlain(ColumnReading reading) => reading is { Qualifier: null, HasKeysInCaption: false };
        ColumnReading[] meant = rivals.Any(IsPlain) ? Array.FindAll(rivals, IsPlain) : rivals;
        foreach (ColumnReading[] alike in meant.GroupBy(reading => reading.Keys).Select(group => group.ToArray()))
        {
            ColumnReading[] wholes = Array.FindAll(alike, reading => !IsAdded(reading, alike));
            ColumnReading best = wholes.FirstOrDefault() ?? alike.MaxBy(reading => reading.Meaning!.Sign)!;
            int rank = best.Meaning!.Rank;
            if (wholes is [_, var next, ..] && (next.Meaning!.Rank == rank || rank > Captions.OwnRank))
            {
                layout.Clash ??= $"{BothStandFor(name, best, next)} If they add up, map the second to +{name}.";
            }

            if (best.Qualifier is { } qualifier)
            {
                layout.Clash ??=
                    $"column {Describe(best)} is headed {Messages.Quote(qualifier)}, so it was not taken for {name}. "
                    + $"Give the year's own {name}, or map the column to {Captions.Ignore} with input.headers.";
            }

            if (best.Meaning.Sign < 0)
            {
                layout.Clash ??= $"column {Describe(best)} is to be taken from {name}, but no column has {name}.";
            }

            IEnumerable<Addend> addends =
                from reading in alike.Except(wholes)
                where reading != best
                select new Addend(reading.Column.Index, reading.Meaning!.Sign < 0 ? -1 : 1, reading.Unit);
            layout.Columns.Add(
                new(best.Column.Index, layout.Schema.Ordinal(name), best.Unit)
                {
                    Keys = best.Keys,
                    Addends = [.. addends],
                }
            );
        }
    }

    // A mapped column replaces a recognized one, except that DCC alone can only be meant to join the losses.
    private static bool IsAdded(ColumnReading reading, ColumnReading[] alike) =>
        reading.Meaning!.Sign != 0
        || (
            reading.Meaning.Rank < Captions.OwnRank
            && reading.Meaning.Column is "paid" or "incremental_paid" or "incurred" or "bulk"
            && UnreadReasons.IsDccAlone(reading.Column.Whole.Text)
            && Array.Exists(alike, other => !UnreadReasons.MentionsDcc(other.Column.Whole.Text))
        );

    private static void BindKey(Layout layout, Key key, ColumnReading[] rivals)
    {
        layout[key] = rivals[0].Column.Index;
        if (rivals.Length == 1)
        {
            return;
        }

        if (rivals[1].Meaning!.Rank == rivals[0].Meaning!.Rank && key != Key.Value)
        {
            layout.Clash ??=
                $"{BothStandFor(Names.Of(key), rivals[0], rivals[1])} If tables stand side by side, give each its range in input.files.";
            layout.Panels ??= PanelsAt(rivals, layout);
        }

        if (key == Key.Line)
        {
            layout.SecondLine = rivals[1].Column.Index;
        }

        if (
            !layout.Has(Key.CompanyName)
            && layout.Schema.Has(Key.CompanyName)
            && rivals[^1].Caption.Squashed == "company"
        )
        {
            layout[Key.CompanyName] = rivals[^1].Column.Index;
        }
    }

    // A header that begins again after an empty column is that of another table.
    private static string? PanelsAt(ColumnReading[] repeats, Layout layout)
    {
        int[] starts = [.. repeats.Select(reading => reading.Column.Index).Order()];
        HeaderColumn[] columns = layout.Header.Columns;
        if (
            !columns[..starts[0]].All(column => column.IsEmpty) || !starts[1..].All(start => columns[start - 1].IsEmpty)
        )
        {
            return null;
        }

        starts[0] = 0;
        int? LastOf(int panel) => panel + 1 < starts.Length ? starts[panel + 1] - 1 : null;
        return string.Join(',', starts.Select((start, panel) => SheetRange.OfColumns(start, LastOf(panel))));
    }

    private static string Describe(ColumnReading reading) =>
        $"{reading.Column.Index + 1} ({Messages.Quote(reading.Column.Whole.Text)})";

    private static string BothStandFor(string name, ColumnReading one, ColumnReading other) =>
        $"columns {Describe(one)} and {Describe(other)} both stand for {name}. Remove one, or map it to {Captions.Ignore} with input.headers.";
}
