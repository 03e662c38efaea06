namespace Keepscore.Ingest.Tests;

/// <summary>Every number of an input is read, or passed over for a named reason, or raises a warning.</summary>
public sealed class AccountingTests
{
    private static readonly (string Caption, bool HasReason)[] Strangers =
    [
        ("Loss Ratio", true),
        ("Claim Count", true),
        ("Grand Total", true),
        ("Salvage", false),
        ("Recoveries", false),
        ("Xq Zorp", false),
    ];

    public static TheoryData<int> Batches => MutationTests.Batches;

    [Slow]
    [Theory]
    [MemberData(nameof(Batches))]
    public void A_column_of_numbers_added_to_any_form_is_accounted_for(int batch)
    {
        foreach (var (seed, rows) in Forms(batch))
        {
            var (caption, hasReason) = Strangers[new Random(seed).Next(Strangers.Length)];
            List<object?[]> wider =
            [
                [.. rows[0], caption],
                .. rows.Skip(1).Select(row => (object?[])[.. row, new Amount(77)]),
            ];

            Inputs read = Inputs.Read([new RandomForm(seed).File(wider)]);

            var unread = read.Reading.Files.SelectMany(file => file.Tables).SelectMany(table => table.Unread);
            var account = Assert.Single(unread, column => column.Caption == caption);
            bool isWarnedOf = read.Alarms.Any(alarm => alarm.Message.Contains(caption));
            Assert.Equal((seed, hasReason, !hasReason), (seed, account.Reason is not null, isWarnedOf));
        }
    }

    [Slow]
    [Theory]
    [MemberData(nameof(Batches))]
    public void A_table_of_numbers_added_to_any_form_raises_an_alarm(int batch)
    {
        object?[][] stranger =
        [
            [],
            ["Xq", "Zorp", "Quux"],
            ["a", new Amount(71), new Amount(72)],
            ["b", new Amount(73), new Amount(74)],
            [],
        ];
        foreach (var (seed, rows) in Forms(batch))
        {
            int alarms = Inputs.Read([new RandomForm(seed).File(rows)]).Alarms.Count;
            List<object?[]> longer = seed % 2 == 0 ? [.. stranger, .. rows] : [.. rows, .. stranger];

            Inputs read = Inputs.Read([new RandomForm(seed).File(longer)]);

            Assert.True(read.Alarms.Count > alarms, $"Seed {seed}: a table was dropped in silence.");
        }
    }

    [Fact]
    public void A_row_of_a_statement_that_is_no_figure_of_ours_gets_a_warning() =>
        Inputs
            .Read(",2023,2024\nSurplus,52,56\nSundries,1,2\nNII,3,4", Inputs.Rule(new() { CompanyCode = "86" }))
            .Found("unread_numbers", "'Sundries'");

    private static IEnumerable<(int Seed, List<object?[]> Rows)> Forms(int batch)
    {
        int seed = batch * 100;
        foreach (Table table in Table.Of(KnownFilings.Of(batch), 1).Where(table => table.Rows.Count > 0))
        {
            Table other = table.Name == "triangles" ? table.Wide((_, at) => at) : table.Long();
            yield return (seed++, [table.Header, .. table.Rows]);
            yield return (seed++, [other.Header, .. other.Rows]);
        }
    }
}
