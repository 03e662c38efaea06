using System.Text.Json;
using Keepscore.Domain;
using Keepscore.Report.Runs;

namespace Keepscore.Report.Postgres;

/// <summary>The schema's record of itself: its version, and the runs table with a row for each load.</summary>
internal sealed class Ledger(Session session)
{
    /// <summary>Goes up when a column changes its type or meaning, or a key changes. Added tables and columns do not need it.</summary>
    public const int SchemaVersion = 1;

    private const string Definition = """
        CREATE TABLE keepscore.schema_version (version integer PRIMARY KEY);
        COMMENT ON TABLE keepscore.schema_version IS 'One row, with the version of this schema.';
        COMMENT ON COLUMN keepscore.schema_version.version IS 'A keepscore that knows only earlier versions refuses to load.';
        CREATE TABLE keepscore.runs (
            load_number bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
            load_id uuid NOT NULL UNIQUE,
            contents text NOT NULL,
            run_id text NOT NULL,
            is_current boolean NOT NULL,
            product_version text NOT NULL,
            started_at timestamptz NOT NULL,
            loaded_at timestamptz NOT NULL,
            row_counts jsonb NOT NULL);
        COMMENT ON TABLE keepscore.runs IS 'A row for each load, committed together with its rows.';
        COMMENT ON COLUMN keepscore.runs.load_number IS 'Rises with each load.';
        COMMENT ON COLUMN keepscore.runs.load_id IS 'Identifies the load over its retries.';
        COMMENT ON COLUMN keepscore.runs.contents IS 'run for the tables of a run, or scenarios for the comparison of scenarios.';
        COMMENT ON COLUMN keepscore.runs.run_id IS 'The run, as its run.json names it; for scenarios, the comparison.';
        COMMENT ON COLUMN keepscore.runs.is_current IS 'Whether the tables hold this load now.';
        COMMENT ON COLUMN keepscore.runs.product_version IS 'The version of keepscore that made the load.';
        COMMENT ON COLUMN keepscore.runs.started_at IS 'When the load began.';
        COMMENT ON COLUMN keepscore.runs.loaded_at IS 'When its last row was in.';
        COMMENT ON COLUMN keepscore.runs.row_counts IS 'The rows loaded, by table.';
        """;

    /// <summary>Whether keepscore has loaded this database before.</summary>
    /// <exception cref="SchemaException">A newer keepscore has.</exception>
    public async Task<bool> ExistsAsync()
    {
        if (!await session.HasAsync("schema_version"))
        {
            return false;
        }

        int version = await session.ScalarAsync<int>("SELECT max(version) FROM keepscore.schema_version");
        return version <= SchemaVersion
            ? true
            : throw new SchemaException(
                $"schema keepscore has version {version}, and this keepscore knows versions up to {SchemaVersion}. Upgrade keepscore, or load another database"
            );
    }

    public async Task CreateAsync()
    {
        await session.EnsureSchemaAsync(PostgresSql.Schema);
        await session.ExecuteAsync($"{Definition} INSERT INTO keepscore.schema_version VALUES ({SchemaVersion})");
    }

    public Task<bool> HasAsync(Load load) =>
        session.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM keepscore.runs WHERE load_id = @Id)", new { load.Id });

    /// <summary>The run that the tables hold, if this version loaded it. Another's load may lack tables and views.</summary>
    public Task<string?> CurrentRunAsync(LoadContents contents) =>
        session.ScalarAsync<string>(
            "SELECT run_id FROM keepscore.runs WHERE is_current AND contents = @contents AND product_version = @version",
            new { contents = Names.Of(contents), version = RunManifest.CurrentVersion }
        );

    public Task<IEnumerable<string>> CurrentTablesAsync(LoadContents contents) =>
        session.QueryAsync<string>(
            "SELECT jsonb_object_keys(row_counts) FROM keepscore.runs WHERE is_current AND contents = @contents",
            new { contents = Names.Of(contents) }
        );

    /// <summary>Every table that keepscore has ever loaded here. Any other in the schema is a user's.</summary>
    public Task<IEnumerable<string>> OwnTablesAsync() =>
        session.QueryAsync<string>("SELECT DISTINCT jsonb_object_keys(row_counts) FROM keepscore.runs");

    /// <summary>Notes that the tables hold no load of these contents any longer.</summary>
    public Task RetireAsync(LoadContents contents) =>
        session.ExecuteAsync(
            "UPDATE keepscore.runs SET is_current = false WHERE is_current AND contents = @contents",
            new { contents = Names.Of(contents) }
        );

    public Task RecordAsync(Load load, IReadOnlyDictionary<string, long> rowCounts) =>
        session.ExecuteAsync(
            """
            INSERT INTO keepscore.runs (load_id, contents, run_id, is_current, product_version, started_at, loaded_at, row_counts)
            VALUES (@Id, @contents, @RunId, true, @version, now(), clock_timestamp(), @counts::jsonb)
            """,
            new
            {
                load.Id,
                contents = Names.Of(load.Contents),
                load.RunId,
                version = RunManifest.CurrentVersion,
                counts = JsonSerializer.Serialize(rowCounts),
            }
        );
}

/// <summary>The schema is not one that this keepscore can load. The message is a clause for the user.</summary>
internal sealed class SchemaException(string message) : Exception(message);
