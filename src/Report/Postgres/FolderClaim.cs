using Keepscore.Report.Runs;

namespace Keepscore.Report.Postgres;

/// <summary>The schema's record of the one output folder that it serves.</summary>
internal sealed class FolderClaim(Session session, Claimant claimant)
{
    private const string Table = "output_folder";

    private const string Definition = """
        CREATE TABLE IF NOT EXISTS keepscore.output_folder (path text PRIMARY KEY, since timestamptz NOT NULL);
        ALTER TABLE keepscore.output_folder ADD IF NOT EXISTS by_worker boolean;
        COMMENT ON TABLE keepscore.output_folder IS 'One row, with the output folder that this database serves.';
        COMMENT ON COLUMN keepscore.output_folder.path IS 'The full path.';
        COMMENT ON COLUMN keepscore.output_folder.since IS 'When the database began to serve that folder.';
        COMMENT ON COLUMN keepscore.output_folder.by_worker IS 'Whether a worker publishes the folder. The worker of any other is then refused.'
        """;

    /// <summary>Null in a new database, and in one that only release 1 has loaded.</summary>
    public async Task<ServedFolder?> ServedAsync()
    {
        if (await StoredAsync() is not ({ } path, var byWorker))
        {
            return null;
        }

        // Release 2 did not say who made the claim, but a worker leaves traces.
        return new(
            path,
            byWorker
                ?? (
                    await session.HasSchemaAsync(PostgresSql.SchedulerSchema)
                    || File.Exists(new OutputFolder(path).NightsPath)
                )
        );
    }

    /// <summary>What the database serves, provided that the claimant may load it.</summary>
    /// <exception cref="SchemaException">It may not.</exception>
    public async Task<ServedFolder?> RequireAsync()
    {
        ServedFolder? served = await ServedAsync();
        return claimant.Refusal(served) is { } refusal ? throw new SchemaException(refusal) : served;
    }

    /// <summary>Records the claim. Call it at the end of a transaction that is alone.</summary>
    /// <exception cref="SchemaException">The claimant may not load, or a user's rows refer to rows that would go.</exception>
    public async Task SettleAsync()
    {
        ServedFolder? served = await RequireAsync();
        ServedFolder wanted = claimant.After(served);
        if (wanted == served)
        {
            return;
        }

        if ((await StoredAsync()).ByWorker is null)
        {
            await session.EnsureSchemaAsync(PostgresSql.Schema);
            await session.ExecuteExclusiveAsync(Definition);
        }

        if (wanted.Path != served?.Path)
        {
            await new RowReplacer(session).EmptyAsync(Table);
        }

        await session.ExecuteAsync(
            """
            INSERT INTO keepscore.output_folder (path, since, by_worker) VALUES (@Path, now(), @ByWorker)
            ON CONFLICT (path) DO UPDATE SET by_worker = @ByWorker
            """,
            wanted
        );
        if (claimant.IsStrangerTo(served))
        {
            await EmptyComparisonAsync();
        }
    }

    private async Task<(string? Path, bool? ByWorker)> StoredAsync()
    {
        const string Row = "SELECT path, (to_jsonb(claim) ->> 'by_worker')::boolean FROM keepscore.output_folder claim";
        return await session.HasAsync(Table)
            ? (await session.QueryAsync<(string?, bool?)>(Row)).FirstOrDefault()
            : default;
    }

    private async Task EmptyComparisonAsync()
    {
        var ledger = new Ledger(session);
        if (!await ledger.ExistsAsync())
        {
            return;
        }

        foreach (string table in await ledger.CurrentTablesAsync(LoadContents.Scenarios))
        {
            if (await session.HasAsync(table))
            {
                await new RowReplacer(session).EmptyAsync(table);
            }
        }

        await ledger.RetireAsync(LoadContents.Scenarios);
    }
}
