using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Detecting;

/// <summary>Has a sheet read whole, or in the ranges that its rules or its plan give.</summary>
internal static class SheetRanges
{
    public const string BySetting = "by a rule in input.files";

    public static void Read(
        Sheet sheet,
        FileContents contents,
        ReadingRules rules,
        FilePlan plan,
        CancellationToken cancellation
    )
    {
        contents.Sheets.Add(sheet.Name);
        bool IsSkipped(string? range) => rules.For(sheet.Name, table: 0, range).Skip == true;

        string[] named = rules.RangesOf(sheet.Name);
        string[] skipped = Array.FindAll(named, IsSkipped);
        string?[] wanted = [.. named.Except(skipped)];
        if (wanted.Length == 0 && IsSkipped(null))
        {
            contents.PassOverTable(new(sheet.Name, 0), $"all of it, {BySetting}");
            return;
        }

        if (wanted.Length == 0)
        {
            wanted = plan[new SheetPlace(sheet.Name, null)].Panels is { } panels
                ? panels.Split(',')
                : new string?[] { null };
        }

        IEnumerable<Sheet> parts =
            wanted is [null] && skipped.Length == 0
                ? [sheet]
                : Hold(sheet, wanted, [.. skipped.Select(range => SheetRange.Parse(range)!)], contents, cancellation);

        // A unit at the top left of the sheet holds for the tables to the right of it too.
        Unit? unit = null;
        foreach (Sheet part in parts)
        {
            unit = new SheetWalk(part, contents, rules, plan, unit).Read(cancellation);
        }
    }

    private static HeldSheet[] Hold(
        Sheet sheet,
        string?[] ranges,
        SheetRange[] leftOut,
        FileContents contents,
        CancellationToken cancellation
    )
    {
        HeldSheet[] parts = Array.ConvertAll(ranges, range => new HeldSheet(sheet, range, leftOut));
        int firstRowLeftOut = 0;
        while (sheet.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            Array.ForEach(parts, part => part.Take(sheet));
            for (int column = 0; column < sheet.Width; column++)
            {
                if (!sheet[column].IsEmpty && !Array.Exists(parts, part => part.Holds(sheet.Row, column)))
                {
                    firstRowLeftOut = firstRowLeftOut == 0 ? sheet.Row : firstRowLeftOut;
                    contents.MentionedUnit ??= Units.Mentioned(sheet.Text(column));
                }
            }
        }

        if (firstRowLeftOut > 0)
        {
            contents.PassOverTable(new(sheet.Name, firstRowLeftOut), $"cells from this row on, {BySetting}");
        }

        return parts;
    }
}
