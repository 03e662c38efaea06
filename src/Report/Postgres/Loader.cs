using Keepscore.Report.Files;
using Keepscore.Report.Tables;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>
/// One attempt at a load. Rows are deleted and copied in one transaction, because that alone neither blocks readers nor shows them
/// an empty table, as TRUNCATE would to an older snapshot, and it keeps the tables that their views and grants hang on.
/// </summary>
internal sealed class Loader(Session session, Load load)
{
    private readonly Ledger _ledger = new(session);

    public async Task RunAsync()
    {
        ILookup<string, StoredColumn> stored = await BeginOnWideEnoughTablesAsync();
        if (stored.Count == 0)
        {
            await _ledger.CreateAsync();
        }
        else if (await _ledger.HasAsync(load))
        {
            // An earlier attempt was committed, and only the acknowledgement was lost.
            return;
        }

        // A table that another version loaded and this one lacks is emptied too, so that it cannot pass for part of this run.
        IEnumerable<string> replaced = load
            .Tables.Select(table => table.Name)
            .Union(await _ledger.CurrentTablesAsync(load.Contents));
        foreach (string table in replaced.Where(stored.Contains))
        {
            await session.ExecuteAsync($"DELETE FROM {PostgresSql.Qualified(table)}");
        }

        var rowCounts = new Dictionary<string, long>();
        foreach (Table table in load.Tables)
        {
            rowCounts[table.Name] = await FillAsync(table, isNew: !stored.Contains(table.Name));
        }

        await _ledger.RecordAsync(load, rowCounts);
        foreach (View view in load.Views)
        {
            await DefineAsync(view);
        }

        await session.CommitAsync();
    }

    /// <summary>Adding a column shuts readers out until the commit, so each table is widened in a brief transaction of its own.</summary>
    private async Task<ILookup<string, StoredColumn>> BeginOnWideEnoughTablesAsync()
    {
        while (true)
        {
            await session.BeginAloneAsync();
            ILookup<string, StoredColumn> stored = (await StoredColumnsAsync()).ToLookup(column => column.Table);
            string[] widenings =
            [
                .. from table in load.Tables
                where stored.Contains(table.Name)
                let missing = MissingColumns(table, stored[table.Name])
                where missing.Length > 0
                select PostgresSql.Add(table, missing),
            ];
            if (widenings.Length == 0)
            {
                return stored;
            }

            await session.ExecuteExclusiveAsync(widenings[0]);
            await session.CommitAsync();
        }
    }

    // Without the ledger no table is ours, and one that has our name stops the load instead of being emptied.
    private async Task<IEnumerable<StoredColumn>> StoredColumnsAsync() =>
        !await _ledger.ExistsAsync()
            ? []
            : await session.QueryAsync<StoredColumn>(
                """
                SELECT relname AS table, attname AS name, format_type(atttypid, atttypmod) AS type
                FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
                WHERE relnamespace = 'keepscore'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
                """
            );

    private static Column[] MissingColumns(Table table, IEnumerable<StoredColumn> stored)
    {
        Dictionary<string, string> types = stored.ToDictionary(column => column.Name, column => column.Type);

        // Binary COPY would store a double's bytes in a bigint without a word.
        if (
            table.Columns.FirstOrDefault(column =>
                types.TryGetValue(column.Name, out string? type) && type != PostgresSql.TypeOf(column)
            ) is
            { } changed
        )
        {
            throw new SchemaException(
                $"column {table.Name}.{changed.Name} is {types[changed.Name]} and should be {PostgresSql.TypeOf(changed)}. Change it back, or drop the table"
            );
        }

        return [.. table.Columns.Where(column => !types.ContainsKey(column.Name))];
    }

    private async Task<long> FillAsync(Table table, bool isNew)
    {
        if (isNew)
        {
            await session.ExecuteAsync(PostgresSql.Create(table));
        }

        long rows = await ParquetCopy.RunAsync(
            session,
            table,
            Path.Combine(load.Folder, ParquetFile.NameOf(table.Name))
        );
        IEnumerable<string> indexes = isNew ? PostgresSql.Indexes(table) : [];
        await session.ExecuteAsync(
            string.Join(
                ";\n",
                [.. indexes, .. PostgresSql.Comments(table), $"ANALYZE {PostgresSql.Qualified(table.Name)}"]
            )
        );
        return rows;
    }

    private async Task DefineAsync(View view)
    {
        if (!await IsDefinedAsync(view))
        {
            try
            {
                await session.ExecuteExclusiveAsync(
                    $"CREATE OR REPLACE VIEW {PostgresSql.Qualified(view.Name)} AS {view.Query}"
                );
            }
            catch (PostgresException problem) when (problem.SqlState == PostgresErrorCodes.InvalidTableDefinition)
            {
                throw new SchemaException(
                    $"view {view.Name} has other columns than this keepscore's. Drop it, and the next load makes it anew"
                );
            }
        }

        await session.ExecuteAsync(PostgresSql.Comment(view));
    }

    /// <summary>Replacing a view waits for its readers, so the server is asked first whether that would change it.</summary>
    private async Task<bool> IsDefinedAsync(View view)
    {
        await session.ExecuteAsync($"CREATE VIEW keepscore.proposed_view AS {view.Query}");
        bool same = await session.ScalarAsync<bool>(
            "SELECT pg_get_viewdef('keepscore.proposed_view'::regclass) IS NOT DISTINCT FROM pg_get_viewdef(to_regclass(@name))",
            new { name = PostgresSql.Qualified(view.Name) }
        );
        await session.ExecuteAsync("DROP VIEW keepscore.proposed_view");
        return same;
    }

    private sealed record StoredColumn(string Table, string Name, string Type);
}
