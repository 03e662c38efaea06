using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Works out the unit of a table's amounts from all that states or mentions one.</summary>
internal static class UnitClues
{
    /// <summary>The unit that a rule, the header, a title or a footnote gives to the whole table.</summary>
    /// <param name="inherited">That of the table above, or of the sheet's footnote.</param>
    public static Unit? Stated(TableContext table, Clue<Unit>? inherited)
    {
        List<Clue<Unit>> clues = table.Layout.Header.Columns.Any(column =>
            column.Cells.Length > 1 || column.Whole.Unit is not null
        )
            ? [.. InHeader(table.Layout)]
            : [];
        if (table.Titles.Length > 0)
        {
            clues.AddRange(InTitles(table.Titles));
        }

        if (table.ShownPer > 1)
        {
            clues = clues.ConvertAll(clue => new Clue<Unit>(
                AsStored(clue.Value, table)!.Value,
                $"{clue.Source}, over cells whose format drops digits"
            ));
        }

        if (table.Rule.Unit is { } set)
        {
            return Clue.Settle(table, "unit", [new(set, Clue.Rule), .. clues]);
        }

        if (clues.Count == 0 && inherited is not null)
        {
            clues.Add(inherited);
        }

        if (clues.Count == 0 && table.IsCas)
        {
            table.Reading.Inferences.Add(new("unit", Unit.Thousands, "the CAS database's captions"));
        }

        if (clues.Count > 0 && Units.Mentioned(table.OwnName) is { } named)
        {
            clues.Add(new(named, Clue.Name(table.OwnName)));
        }

        if (
            table
                .Titles.Concat(table.Layout.Headers.Where(caption => caption.Contains(' ')))
                .Select(Units.Unknown)
                .FirstOrDefault(words => words is not null) is
            { } unknown
        )
        {
            table.Report(
                InputFindings.DoubtfulReading,
                $"{Messages.Quote(unknown)} is no unit that keepscore knows, and was not applied. Set unit in input.files."
            );
        }

        return Clue.Settle(table, "unit", clues);
    }

    /// <summary>
    /// The unit of the numbers that a workbook stores, given the one that they are shown in. A format such as #,##0,
    /// shows dollars as thousands.
    /// </summary>
    public static Unit? AsStored(Unit? shown, TableContext table)
    {
        int dollars = (shown?.Dollars() ?? 0) / (shown is null ? 1 : table.ShownPer);
        return dollars == 0 ? shown : Enum.GetValues<Unit>().First(unit => unit.Dollars() == dollars);
    }

    /// <summary>Once the rows are read, sets the units of captions and of a unit column against the table's.</summary>
    public static void Check(TableContext table)
    {
        Layout layout = table.Layout;
        TableReading reading = table.Reading;
        string stating = table.Rule.Unit is null ? "a title or footnote" : Clue.Rule;
        AmountColumn? other = layout.Columns.Find(column => (column.Unit ?? table.Unit) != table.Unit);
        if (reading.Units.Count > 0)
        {
            Unit? stated = layout.Columns.Find(column => column.Unit is not null)?.Unit ?? table.StatedUnit;
            if (stated is { } unit && !reading.Units.Contains(unit))
            {
                Clue.Disagree(
                    table,
                    "unit",
                    (Names.Of(reading.Units.Min), "its unit column"),
                    (Names.Of(unit), other is null ? stating : "a caption")
                );
            }

            return;
        }

        layout.Columns.ForEach(column => reading.Units.Add(column.Unit ?? table.Unit));
        AmountColumn? bare = layout.Columns.Find(column => column.Unit is null);
        if (other is null)
        {
            reading.IsUnitAssumed = table.StatedUnit is null && bare is not null;
            return;
        }

        string caption = Messages.Quote(layout.Headers[other.Index]);
        if (table.StatedUnit is not null)
        {
            Clue.Disagree(
                table,
                "unit",
                (Names.Of(other.Unit!.Value), $"the caption {caption}"),
                (Names.Of(table.Unit), stating)
            );
        }
        else if (bare is not null)
        {
            table.Report(
                InputFindings.DoubtfulReading,
                $"{Messages.Quote(layout.Headers[bare.Index])} was read in {Names.Of(table.Unit)}, beside {caption}. Give every amount's caption its unit, or set unit in input.files."
            );
        }
    }

    /// <summary>A unit in a key's caption, in the corner, or over a triangle's ages is that of the whole table.</summary>
    private static IEnumerable<Clue<Unit>> InHeader(Layout layout)
    {
        bool SpeaksForAll(HeaderColumn column) =>
            layout.IsWide
                ? !layout.Columns.Exists(amount => amount.Index == column.Index && amount.Across is null)
                : layout.Schema.RequiredKeys.Append(Key.Figure).Any(key => layout[key] == column.Index);
        return from column in layout.Header.Columns.Where(SpeaksForAll)
            from cell in column.Cells
            let unit = new Caption(cell).Unit
            where unit is not null
            select new Clue<Unit>(unit.Value, $"the heading {Messages.Quote(cell)}");
    }

    private static Clue<Unit>[] InTitles(string[] titles)
    {
        (Unit? Unit, string Title)[] stated = [.. titles.Select(title => (Units.InTitle(title), title))];

        // Beside "(000 omitted)", "in US dollars" names only the currency.
        bool isScaled = stated.Any(title => title.Unit is not (null or Unit.Dollars));
        bool NamesCurrency(Unit? unit, string title) =>
            unit == Unit.Dollars && isScaled && !title.Contains("whole", StringComparison.OrdinalIgnoreCase);
        return
        [
            .. from title in stated
            where title.Unit is not null && !NamesCurrency(title.Unit, title.Title)
            select new Clue<Unit>(title.Unit!.Value, Clue.Title(title.Title)),
        ];
    }
}
