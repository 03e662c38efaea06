namespace Keepscore.Report.Postgres;

/// <summary>The schema's record of the one output folder that it serves.</summary>
internal sealed class FolderClaim(Session session)
{
    private const string Definition = """
        CREATE TABLE keepscore.output_folder (path text PRIMARY KEY, since timestamptz NOT NULL);
        COMMENT ON TABLE keepscore.output_folder IS 'One row, with the output folder whose runs this database holds.';
        COMMENT ON COLUMN keepscore.output_folder.path IS 'The full path. keepscore refuses to load from another.';
        COMMENT ON COLUMN keepscore.output_folder.since IS 'When the database began to serve that folder.'
        """;

    public static string Refusal(string served, string folder) =>
        $"it serves the output folder '{served}', and not '{folder}'. Use another database, or stop that folder's workers and add --move-database";

    /// <summary>Null in a new database, and in one that only release 1 has loaded.</summary>
    public async Task<string?> FolderAsync() =>
        await session.HasAsync("output_folder")
            ? await session.ScalarAsync<string>("SELECT path FROM keepscore.output_folder")
            : null;

    /// <summary>Ties the database to the folder if it serves none yet. Call it in a transaction that is alone.</summary>
    /// <exception cref="SchemaException">It serves another.</exception>
    public async Task RequireAsync(string folder)
    {
        string? served = await FolderAsync();
        if (served is null)
        {
            await SetAsync(folder);
        }
        else if (served != folder)
        {
            throw new SchemaException(Refusal(served, folder));
        }
    }

    /// <summary>Ties the database to the folder, whichever it served. Call it in a transaction that is alone.</summary>
    public async Task SetAsync(string folder)
    {
        if (!await session.HasAsync("output_folder"))
        {
            await session.EnsureSchemaAsync(PostgresSql.Schema);
            await session.ExecuteAsync(Definition);
        }

        await session.ExecuteAsync(
            "DELETE FROM keepscore.output_folder; INSERT INTO keepscore.output_folder VALUES (@folder, now())",
            new { folder }
        );
    }
}
