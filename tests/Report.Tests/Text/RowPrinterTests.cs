using System.Text.Json.Nodes;
using Keepscore.Report.Text;

namespace Keepscore.Report.Tests.Text;

public sealed class RowPrinterTests
{
    private static readonly RowSet Rows = new(
        ["name", "amount", "year"],
        [
            ["A, \"B\"\nC", 0.1 + 0.2, 2024],
            ["", Figure.Dollars(-1234567.25), null],
            [null, null, 1997],
        ]
    );

    [Fact]
    public void Csv_has_full_precision_and_tells_null_from_empty_text() =>
        Assert.Equal(
            "name,amount,year\n\"A, \"\"B\"\"\nC\",0.30000000000000004,2024\n\"\",-1234567.25,\n,,1997\n",
            Print(RowFormat.Csv, Rows)
        );

    [Fact]
    public void Csv_tells_null_from_empty_text_in_a_single_column_too() =>
        Assert.Equal(
            "name\nA\n\n\"\"\n",
            Print(
                RowFormat.Csv,
                new(
                    ["name"],
                    [
                        ["A"],
                        [null],
                        [""],
                    ]
                )
            )
        );

    [Fact]
    public void A_table_rounds_aligns_and_keeps_each_row_on_one_line() =>
        Assert.Equal(
            """
            name          amount  year
            --------  ----------  ----
            A, "B" C      0.3000  2024
                      -1,234,567
                                  1997

            """,
            Print(RowFormat.Table, Rows)
        );

    [Theory]
    [InlineData(-0.0004, 3, "0.000")]
    [InlineData(-0.0006, 3, "-0.001")]
    [InlineData(-0.4, 0, "0")]
    [InlineData(-1234.567, 2, "-1,234.57")]
    public void A_figure_has_a_minus_sign_unless_it_rounds_to_zero(double value, int places, string shown) =>
        Assert.Equal(shown, Cells.Readable(Figure.Decimals(value, places)));

    [Fact]
    public void Json_is_valid_for_every_kind_of_cell()
    {
        var odd = new RowSet(
            ["a\"", "b", "c", "d", "e"],
            [
                [
                    double.NaN,
                    true,
                    new List<int?> { 1, null },
                    new DateOnly(2024, 12, 31),
                    new Dictionary<string, object> { ["k"] = "é\n" },
                ],
            ]
        );
        Assert.True(
            JsonNode.DeepEquals(
                JsonNode.Parse(
                    """[{ "a\"": null, "b": true, "c": [1, null], "d": "2024-12-31", "e": { "k": "é\n" } }]"""
                ),
                JsonNode.Parse(Print(RowFormat.Json, odd))
            )
        );
        Assert.Equal("[]\n", Print(RowFormat.Json, odd with { Rows = [] }));
    }

    [Fact]
    public void A_long_table_loses_no_row() =>
        Assert.Equal(
            Enumerable.Range(0, 25_000),
            Print(RowFormat.Table, new(["n"], Enumerable.Range(0, 25_000).Select(n => new object?[] { n })))
                .Split('\n')[2..^1]
                .Select(int.Parse)
        );

    private static string Print(RowFormat format, RowSet rows)
    {
        using var text = new StringWriter { NewLine = "\n" };
        RowPrinter.Print(text, format, rows);
        return text.ToString();
    }
}
