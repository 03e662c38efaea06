using Keepscore.Report.Tables;

namespace Keepscore.Report.Tests.Postgres;

/// <summary>A load never changes a row of a user's, and works beside what users build on its tables.</summary>
public class UsersTablesTests(ScratchPostgres server) : PostgresTest(server), IClassFixture<ScratchPostgres>
{
    private const string Notes = "SELECT string_agg(concat(entity, ':', note), ' ') FROM public.notes";

    [Theory]
    [InlineData("ON DELETE CASCADE")]
    [InlineData("ON DELETE SET NULL")]
    [InlineData("")]
    public async Task A_table_that_refers_to_ours_keeps_its_rows_while_ours_are_replaced(string action)
    {
        await PublishAsync(Loads.Run(1, rows: 10));
        AddNoteOn(entity: 3, action);

        await PublishAsync(Loads.Run(2, rows: 5));
        Assert.Equal((5, 10), Totals());
        await PublishAsync(Loads.Run(3, rows: 20));

        Assert.Equal((20, 60), Totals());
        Assert.Equal("3:mine", Ask<string>(Notes));
    }

    [Theory]
    [InlineData("ON DELETE CASCADE")]
    [InlineData("ON DELETE SET NULL")]
    [InlineData("")]
    public async Task A_run_that_lacks_a_row_that_is_referred_to_is_refused_and_names_it(string action)
    {
        await PublishAsync(Loads.Run(1, rows: 10));
        AddNoteOn(entity: 7, action);

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(2, rows: 5)));

        Assert.Contains("public.notes refers to rows", failure.Message, StringComparison.Ordinal);
        Assert.Contains("(7, 2024, 17)", failure.Message, StringComparison.Ordinal);
        Assert.Equal("7:mine", Ask<string>(Notes));
        Assert.Equal((10, 10), Totals());
    }

    [Fact]
    public async Task A_cascade_into_a_table_that_keepscore_cannot_read_stops_only_a_load_that_deletes()
    {
        Execute(
            $"CREATE ROLE blind LOGIN PASSWORD '{ScratchPostgres.Password}'; CREATE SCHEMA keepscore AUTHORIZATION blind"
        );
        string asBlind = Database.Replace(ScratchPostgres.User, "blind", StringComparison.Ordinal);
        await PublishAsync(Loads.Run(1, rows: 10), asBlind);
        AddNoteOn(entity: 7, "ON DELETE CASCADE");

        await PublishAsync(Loads.Run(2, rows: 10), asBlind);
        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(3, rows: 5), asBlind));

        Assert.Contains("cannot read", failure.Message, StringComparison.Ordinal);
        Assert.Equal("7:mine", Ask<string>(Notes));
        Assert.Equal((10, 20), Totals());
    }

    [Fact]
    public async Task A_table_that_inherits_from_ours_keeps_its_rows()
    {
        await PublishAsync(Loads.Run(1, rows: 1));
        Execute(
            "CREATE TABLE public.notes () INHERITS (keepscore.profits); INSERT INTO public.notes (entity, year, line, note) VALUES ('9', 1, '1', 'mine')"
        );

        await PublishAsync(Loads.Run(2, rows: 1));

        Assert.Equal("9:mine", Ask<string>(Notes));
    }

    [Fact]
    public async Task A_users_table_whose_name_a_later_version_wants_is_not_emptied()
    {
        await PublishAsync(Loads.Run(1, rows: 1) with { Tables = [MadeUpLoads.Profits] });
        Execute("CREATE TABLE keepscore.reserves AS SELECT 5::float8 AS amount");

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(2, rows: 10)));

        Assert.Contains("already exists", failure.Message, StringComparison.Ordinal);
        Assert.Equal((1, 5), Totals("reserves"));
    }

    [Theory]
    [InlineData("SELECT 1")]
    [InlineData("ALTER TABLE keepscore.reserves REPLICA IDENTITY DEFAULT")]
    public async Task A_table_without_a_key_loads_under_logical_replication_even_as_release_1_made_it(string change)
    {
        Table[] keyless = [new Table<int>("reserves", "Made-up rows.", [], _ => []) { MadeUpLoads.Reserves.Columns }];
        await PublishAsync(Loads.Run(1, rows: 10) with { Tables = keyless, Views = [] });
        Execute($"{change}; CREATE PUBLICATION everything FOR ALL TABLES");

        await PublishAsync(Loads.Run(2, rows: 5) with { Tables = keyless, Views = [] });

        Assert.Equal((5, 10), Totals("reserves"));
    }

    private void AddNoteOn(int entity, string action) =>
        Execute(
            $"""
            CREATE TABLE public.notes (entity text, year integer, line text, note text,
              FOREIGN KEY (entity, year, line) REFERENCES keepscore.profits {action});
            INSERT INTO public.notes VALUES ('{entity}', 2024, '17', 'mine')
            """
        );
}
