using Keepscore.Domain;
using Keepscore.Report.Text;

namespace Keepscore.Worker.Terminal;

/// <summary>Prints a summary table that has a row for each line.</summary>
internal static class LineTable
{
    /// <summary>Stands in place of a figure that the tables flag.</summary>
    public const string Unreliable = "unreliable";

    private const int LongestName = 32;

    public static void Print(TextWriter output, string title, string[] columns, IEnumerable<object?[]> rows)
    {
        List<object?[]> lines = [.. rows];
        Paragraph.Print(output, title);
        RowPrinter.Print(output, RowFormat.Table, new RowSet(["line", "name", .. columns], lines));
        if (lines.Exists(line => line.Contains(null)))
        {
            output.WriteLine("An empty cell could not be computed; the findings table says why.");
        }

        output.WriteLine();
    }

    public static object?[] Row(LineCode line, params object?[] cells) =>
        [line.Code, Words.Shortened(line.Name, LongestName), .. cells];

    /// <summary>The cell that says whose expenses a profit rests on.</summary>
    /// <summary>The two ends of a range, as shares of premium.</summary>
    public static string? Range(Term low, Term high, Term premium)
    {
        Figure? from = Figure.Percent(Arithmetic.Ratio(low.OrNull, premium.OrNull));
        Figure? to = Figure.Percent(Arithmetic.Ratio(high.OrNull, premium.OrNull));
        return from is null || to is null ? null : $"{Cells.Readable(from)} to {Cells.Readable(to)}";
    }

    public static string Expenses(bool areAssumed) => areAssumed ? "assumed" : "filed";
}

/// <summary>The unit in which a table shows its dollars.</summary>
internal sealed record MoneyUnit(string Name, double Dollars)
{
    public static MoneyUnit For(double largest) =>
        largest switch
        {
            < 1e7 => new("dollars", 1),
            < 1e10 => new("thousands of dollars", 1e3),
            _ => new("millions of dollars", 1e6),
        };

    public Figure? Of(double? dollars) => Figure.Dollars(dollars / Dollars);
}
