using System.Globalization;
using System.Text;

namespace Keepscore.Ingest.Tests;

/// <summary>Saves filings in one of the many ways that people do, chosen by a seed.</summary>
internal sealed class RandomForm(int seed)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false),
        new UTF8Encoding(true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        new UnicodeEncoding(false, false),
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    ];

    private readonly Random _random = new(seed);

    public List<(string Name, byte[] Bytes)> Files(IReadOnlyList<CompanyFilings> companies)
    {
        var files = new List<(string Name, byte[] Bytes)>();
        var sheets = new List<(string, IEnumerable<object?[]>)>();
        bool thousands = OneIn(2);
        foreach (Table plain in Table.Of(companies, thousands ? 1000 : 1))
        {
            string format = Any("text", "text", "text", "xlsx", "parquet");
            bool byTitle = thousands && format != "parquet" && OneIn(2);
            Table table = Reshaped(plain);
            table = thousands && !byTitle ? table.With("unit", Any("thousands", "$000", "000s")) : table;
            table = OneIn(2) ? table.Shuffled(_random) : table;
            string? title =
                byTitle ? Any("Made-up filings (000 omitted)", "Amounts in thousands", "$000s")
                : OneIn(2) ? "Made-up filings"
                : null;
            if (format == "xlsx")
            {
                sheets.Add((table.Name, Dressed(table, title)));
            }
            else
            {
                files.Add(
                    Packed(
                        format == "text"
                            ? ($"{table.Name}.csv", Text(Dressed(table, title)))
                            : ($"{table.Name}.parquet", Formats.Parquet(table, Any(100, 10_000)))
                    )
                );
            }
        }

        return sheets.Count > 0 ? [.. files, Packed(("book.xlsx", Formats.Xlsx([.. sheets])))] : files;
    }

    /// <summary>Saves some rows as they stand, as text or as a workbook.</summary>
    public (string Name, byte[] Bytes) File(List<object?[]> rows) =>
        OneIn(4) ? ("book.xlsx", Formats.Xlsx(("Sheet1", rows))) : ("export.csv", Text(rows));

    private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private bool OneIn(int times) => _random.Next(times) == 0;

    private (string, byte[]) Packed((string Name, byte[] Bytes) file) =>
        OneIn(5) ? ($"{file.Name}.gz", Formats.Gzip(file.Bytes))
        : OneIn(5) ? ($"{file.Name}.zip", Formats.Zip(($"export/{file.Name}", file.Bytes)))
        : file;

    private Table Reshaped(Table table)
    {
        if (table.Name == "triangles")
        {
            table = OneIn(3) ? table.Incremental() : table;
            if (OneIn(2))
            {
                return table.Wide(
                    Any<Func<int, int, int>>(
                        (_, at) => at,
                        (year, at) => at - year + 1,
                        (year, at) => 12 * (at - year + 1),
                        (year, at) => at - year
                    )
                );
            }
        }

        return OneIn(4) ? table.Long() : table;
    }

    /// <summary>The rows with captions and keys respelt, among titles, empty rows and columns, and footnotes.</summary>
    private List<object?[]> Dressed(Table table, string? title)
    {
        var caption = Any<Func<string, string>>(
            name => name,
            name => name.ToUpperInvariant(),
            name => $" {Invariant.TextInfo.ToTitleCase(name.Replace('_', ' '))} ",
            name => name.Replace("_", "")
        );
        string year = Any("{0}", "{0}Y", "12/31/{0}", "{0}-12-31"),
            code = Any("{0}", "00{0}", "{0}.0");
        bool stateNames = OneIn(2);
        object? Key(object? cell, int column) =>
            table.Header[column] switch
            {
                "company_code" => string.Format(Invariant, code, cell),
                "year" or "statement_year" or "development_year" when year != "{0}" => string.Format(
                    Invariant,
                    year,
                    cell
                ),
                "state" when stateNames => cell switch
                {
                    "CA" => "California",
                    "NY" => "NEW YORK",
                    "TX" => "texas",
                    "FL" => "Florida",
                    _ => cell,
                },
                _ => cell,
            };

        List<object?[]> rows =
        [
            [.. table.Header.Select(caption)],
            .. table.Rows.Select(row => row.Select(Key).ToArray()),
        ];
        if (OneIn(3))
        {
            int at = _random.Next(table.Header.Length + 1);
            rows = rows.ConvertAll(row => (object?[])[.. row[..at], null, .. row[at..]]);
        }

        for (int empty = _random.Next(3); empty > 0; empty--)
        {
            rows.Insert(_random.Next(rows.Count), new object?[Any(1, rows[^1].Length)]);
        }

        rows.InsertRange(
            0,
            title is null
                ? []
                :
                [
                    [title],
                    [],
                ]
        );
        rows.AddRange(
            OneIn(3)
                ?
                [
                    [],
                    ["Source: made up, for a test"],
                    ["* Unaudited."],
                ]
                : []
        );
        return rows;
    }

    private byte[] Text(List<object?[]> rows)
    {
        char separator = Any(',', '\t', ';', '|');
        bool quoteAll = OneIn(4),
            decimalComma = separator == ';' && OneIn(2);
        string format = Any(
            "0.###",
            "#,0.###",
            "#,0.###;(#,0.###);-",
            "$#,0.###;-$#,0.###",
            "0.###;0.###-",
            "0.0###############E+0"
        );

        // Where 1.234 alone could be read both ways, a fourth decimal is the evidence.
        format =
            separator == ','
                ? format
                : format.Replace(".###;", ".0000;").Replace(".###)", ".0000)").Replace(".###-", ".0000-");
        format = separator != ',' && format.EndsWith(".###", StringComparison.Ordinal) ? $"{format[..^3]}0000" : format;
        var marks = decimalComma
            ? new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
            : Invariant.NumberFormat;
        string Cell(object? value)
        {
            string text = value is Amount amount ? amount.Value.ToString(format, marks) : $"{value}";
            return quoteAll || text.AsSpan().ContainsAny(separator, '"') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
        }

        string lineEnd = Any("\n", "\r\n", "\r");
        Encoding encoding = Any(Encodings);
        return
        [
            .. encoding.Preamble,
            .. encoding.GetBytes(
                string.Join(lineEnd, rows.Select(row => string.Join(separator, row.Select(Cell)))) + Any("", lineEnd)
            ),
        ];
    }
}
