using Dapper;
using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Npgsql;

namespace Keepscore.Report.Tests.Postgres;

public class LoadFaultTests(ScratchPostgres server) : PostgresTest(server), IClassFixture<ScratchPostgres>
{
    [Fact]
    public async Task A_server_restarted_in_the_middle_of_a_load_ends_with_the_new_run_once()
    {
        await PublishAsync(Loads.Run(1, rows: 1_000));
        using NpgsqlConnection hold = HoldLoadsHalfway();
        Task load = PublishAsync(Loads.Run(2, rows: 5_000));
        await UntilWaitingAsync();

        Server.Crash();
        Server.Start();
        await load;

        Assert.NotEmpty(Retries);
        Assert.Equal((5_000, 10_000), Totals());
        Assert.Equal((5_000, 10_000), Totals("reserves"));
        Assert.Equal("run-1 run-2*", Runs());
    }

    [Fact]
    public async Task A_connection_lost_while_rows_are_being_copied_is_retried()
    {
        await PublishAsync(Loads.Run(1, rows: 10));
        Execute(
            """
            CREATE SEQUENCE public.copied;
            CREATE FUNCTION public.drop_once() RETURNS trigger LANGUAGE plpgsql AS
                'BEGIN IF nextval(''public.copied'') = 100 THEN PERFORM pg_terminate_backend(pg_backend_pid()); END IF; RETURN NEW; END';
            CREATE TRIGGER drop_once BEFORE INSERT ON keepscore.reserves FOR EACH ROW EXECUTE FUNCTION public.drop_once()
            """
        );

        await PublishAsync(Loads.Run(2, rows: 100_000));

        Assert.Single(Retries);
        Assert.Equal((100_000, 200_000), Totals("reserves"));
        Assert.Equal("run-1 run-2*", Runs());
    }

    [Fact]
    public async Task A_cancelled_load_leaves_the_old_run()
    {
        await PublishAsync(Loads.Run(1, rows: 10));
        using NpgsqlConnection hold = HoldLoadsHalfway();
        using var stop = new CancellationTokenSource();
        Task load = PublishAsync(Loads.Run(2, rows: 20), cancellation: stop.Token);
        await UntilWaitingAsync();

        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => load);
        Assert.Equal((10, 10), Totals());
        Assert.Equal("run-1*", Runs());
    }

    [Fact]
    public async Task A_lock_that_is_never_released_fails_the_load_once_the_limit_has_passed()
    {
        await PublishAsync(Loads.Run(1, rows: 10));
        using NpgsqlConnection hold = HoldLoadsHalfway();
        LockWait = TimeSpan.FromSeconds(0.2);

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(2, rows: 20)));

        Assert.Contains("held a lock for more than", failure.Message, StringComparison.Ordinal);
        Assert.Empty(Retries);
        Assert.Equal("run-1*", Runs());
    }

    [Fact]
    public async Task A_load_from_the_worker_of_another_output_folder_is_refused()
    {
        Claimant = new("/made/up", IsWorker: true);
        await PublishAsync(Loads.Run(1, rows: 10));
        Claimant = new("/made/other", IsWorker: true);

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(2, rows: 20)));

        Assert.Contains("serves the output folder '/made/up'", failure.Message, StringComparison.Ordinal);
        Assert.Equal("run-1*", Runs());
    }

    [Fact]
    public async Task A_folder_that_a_reader_holds_open_keeps_the_database_from_running_ahead()
    {
        using var scratch = new ScratchFolder();
        var output = new OutputFolder(scratch.Root);
        var windows = new WindowsFolders();
        async Task PublishToBothAsync(int number)
        {
            using var publication = Publication.Begin(output, DateTime.UtcNow, windows.Folders);
            Load load = Loads.Run(number, rows: 10);
            foreach (string file in Directory.GetFiles(load.Folder))
            {
                File.Copy(file, Path.Combine(publication.Folder, Path.GetFileName(file)), overwrite: true);
            }

            publication.Seal(new() { RunId = publication.Id, Companies = number });
            await PublishAsync(load with { Publication = publication });
        }

        await PublishToBothAsync(1);
        windows.HeldOpen = output.CurrentPath;

        Assert.True((await Assert.ThrowsAsync<OutputException>(() => PublishToBothAsync(2))).IsHeldOpen);
        Assert.Equal((1, "run-1*"), (output.Current().Manifest.Companies, Runs()));

        windows.HeldOpen = null;
        await PublishToBothAsync(3);
        Assert.Equal((3, "run-1 run-3*"), (output.Current().Manifest.Companies, Runs()));
    }

    [Fact]
    public void A_silent_workers_lock_is_given_up()
    {
        using NpgsqlDataSource source = PostgresAddress
            .Parse(Database + ";Pooling=true")
            .GivingUpAfter(TimeSpan.FromSeconds(1));

        // The limit must outlast a connection's return to the pool.
        source.OpenConnection().Dispose();
        using NpgsqlConnection silent = source.OpenConnection();
        silent.Execute("BEGIN; SELECT pg_advisory_xact_lock(1)");

        Assert.Equal(1, Ask<int>("SELECT 1 FROM pg_advisory_xact_lock(1)"));
        Assert.ThrowsAny<NpgsqlException>(() => silent.Execute("COMMIT"));
    }

    [Fact]
    public async Task A_wrong_password_fails_at_once_and_is_not_repeated()
    {
        string wrong = Database.Replace(ScratchPostgres.Password, "wrong-s3cret", StringComparison.Ordinal);

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(1, rows: 1), wrong));

        Assert.Contains("password authentication failed", failure.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("s3cret", failure.ToString(), StringComparison.Ordinal);
        Assert.Empty(Retries);
    }

    [Theory]
    [InlineData("UPDATE keepscore.schema_version SET version = 99", "has version 99")]
    [InlineData(
        "ALTER TABLE keepscore.reserves ALTER sparse TYPE bigint",
        "reserves.sparse is bigint and should be double precision"
    )]
    [InlineData(
        "DROP VIEW keepscore.totals; CREATE VIEW keepscore.totals AS SELECT 1 AS other",
        "view totals has other columns"
    )]
    public async Task A_schema_that_cannot_be_loaded_is_refused_and_left_as_it_was(string change, string cause)
    {
        await PublishAsync(Loads.Run(1, rows: 10));
        Execute(change);

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(2, rows: 20)));

        Assert.Contains(cause, failure.Message, StringComparison.Ordinal);
        Assert.Equal((10, 10), Totals());
        Assert.Empty(Retries);
    }

    [Fact]
    public async Task Someone_elses_table_with_our_name_is_not_emptied()
    {
        Execute("CREATE SCHEMA keepscore; CREATE TABLE keepscore.profits AS SELECT 5::float8 AS amount");

        var failure = await Assert.ThrowsAsync<OutputException>(() => PublishAsync(Loads.Run(1, rows: 10)));

        Assert.Contains("already exists", failure.Message, StringComparison.Ordinal);
        Assert.Equal((1, 5), Totals());
    }
}
