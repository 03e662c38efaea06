namespace Keepscore.Ingest.Tests;

/// <summary>Lays one table out as a pivot table, a vendor or an actuary's worksheet would, perhaps with a slip, chosen by a seed.</summary>
internal sealed class UntidyForm(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>Whether the form says something false, so that a warning is the best that reading can do.</summary>
    public bool HasSlip { get; private set; }

    /// <param name="table">In thousands.</param>
    public List<object?[]> Rows(Table table)
    {
        table = WithOtherLines(table);
        List<object?[]> rows = table.Name switch
        {
            "triangles" => Worksheet(table),
            "quarters" => Pivoted(table.Header, table.Rows, table.Keys),
            _ => Any(FiguresDown, VendorPeriods, plain => Pivoted(plain.Header, plain.Rows, plain.Keys))(table),
        };
        return
        [
            [Any("$ thsd", "USD k", "Amounts x 1,000", "(000s)")],
            .. rows,
        ];
    }

    private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private Func<Table, List<object?[]>> Any(params Func<Table, List<object?[]>>[] forms) =>
        forms[_random.Next(forms.Length)];

    private bool OneIn(int times) => _random.Next(times) == 0;

    private static string Abbreviated(string column) =>
        column switch
        {
            "premiums_written" => "WP",
            "direct_premiums_written" => "DWP",
            _ => column,
        };

    /// <summary>The lines as names, or as statistical codes where they have one.</summary>
    private Table WithOtherLines(Table table)
    {
        int column = Array.IndexOf(table.Header, "line");
        if (column < 0 || table.Name == "triangles" || OneIn(3))
        {
            return table;
        }

        bool asNames = OneIn(2);
        string Spelt(string code)
        {
            if (asNames)
            {
                return code == "35" ? "TOTAL NET" : $"AR: {LineCode.Of(code).Name}";
            }

            return code.Contains('-')
                ? code
                : (code.Contains('.') ? code.Replace(".", "") : $"{code}0").PadLeft(3, '0');
        }

        return table with
        {
            Rows = table.Rows.ConvertAll(row =>
                (object?[])[.. row[..column], Spelt((string)row[column]!), .. row[(column + 1)..]]
            ),
        };
    }

    /// <summary>Each label only where it, or one to its left, changes.</summary>
    private List<object?[]> Pivoted(string[] header, List<object?[]> rows, int keys)
    {
        int blanked = Any(0, keys - 1, keys - 1);
        int Same(int row) =>
            row == 0
                ? 0
                : Enumerable.Range(0, blanked).TakeWhile(key => Equals(rows[row][key], rows[row - 1][key])).Count();
        return
        [
            [.. header],
            .. rows.Select((row, index) => (object?[])[.. new object?[Same(index)], .. row[Same(index)..]]),
        ];
    }

    private List<object?[]> FiguresDown(Table table)
    {
        var (keys, years, blocks) = ByYear(table);
        string heading = Any("{0}", "{0}Y", "12/31/{0}");
        List<object?[]> rows =
        [
            .. from block in blocks
            from figure in Enumerable.Range(table.Keys, table.Header.Length - table.Keys)
            select (object?[])
                [
                    .. block.Keys,
                    table.Header[figure],
                    .. years.Select(year => block.Rows.GetValueOrDefault(year)?[figure]),
                ],
        ];
        return Pivoted(
            [.. keys, "item", .. years.Select(year => heading.Replace("{0}", $"{year}"))],
            rows,
            keys.Length + 1
        );
    }

    private List<object?[]> VendorPeriods(Table table)
    {
        var (keys, years, blocks) = ByYear(table);
        (int Figure, int Year)[] columns =
        [
            .. from figure in Enumerable.Range(table.Keys, table.Header.Length - table.Keys)
            from year in years
            select (figure, year),
        ];
        object?[] captions = [.. keys, .. columns.Select(column => Abbreviated(table.Header[column.Figure]))];
        object?[] fields = [.. Enumerable.Range(402_716, captions.Length).Cast<object>()];
        object?[] periods = [.. new object?[keys.Length], .. columns.Select(column => $"{column.Year}Y")];
        IEnumerable<object?[]> rows = blocks.Select(block =>
            (object?[])
                [.. block.Keys, .. columns.Select(column => block.Rows.GetValueOrDefault(column.Year)?[column.Figure])]
        );
        List<object?[]> header = Any<List<object?[]>>(
            [captions, periods],
            [periods, captions],
            [captions, fields, periods]
        );
        return [.. header, .. rows];
    }

    private static (string[] Keys, int[] Years, List<(object?[] Keys, Dictionary<int, object?[]> Rows)> Blocks) ByYear(
        Table table
    )
    {
        int year = Array.IndexOf(table.Header, "year");
        int[] others = [.. Enumerable.Range(0, table.Keys).Where(key => key != year)];
        object?[] KeysOf(object?[] row) => [.. others.Select(key => row[key])];
        var blocks = table
            .Rows.GroupBy(row => string.Join('|', KeysOf(row)))
            .Select(block => (KeysOf(block.First()), block.ToDictionary(row => (int)row[year]!)));
        return (
            [.. others.Select(key => table.Header[key])],
            [.. table.Rows.Select(row => (int)row[year]!).Distinct().Order()],
            [.. blocks]
        );
    }

    /// <summary>The paid triangles alone, under a heading and above averages. A slip gives one thing under the label of another.</summary>
    private List<object?[]> Worksheet(Table table)
    {
        bool isIncremental = OneIn(2);
        HasSlip = OneIn(3);
        Table wide = (isIncremental ? table.Incremental() : table).Wide((year, at) => 12 * (at - year + 1));
        string[] ages = wide.Header[6..];
        string? filler = Any(null, null, "-", "0");
        List<object?[]> rows =
        [
            .. from row in wide.Rows
            where ((string)row[5]!).EndsWith("paid", StringComparison.Ordinal)
            select (object?[])[.. row[..4], .. row[6..].Select(cell => cell ?? filler)],
        ];
        string heading = isIncremental == HasSlip ? Any("Paid Claims", "Cumulative paid") : "Incremental paid";
        object?[] factors = [null, null, null, Any("3-yr wtd", "Benchmark", "Selected"), .. ages.Select(_ => "1.25")];
        return
        [
            ["Company", "Statement", "Line of", "Accident", heading, .. new object?[ages.Length - 1]],
            .. Pivoted(["Code", "Year", "Business", "Year", .. ages], rows, 4),
            factors,
        ];
    }
}
