using Keepscore.Report.Tables;
using static Keepscore.Report.Sql.Identifiers;

namespace Keepscore.Report.Postgres;

/// <summary>
/// Replaces a table's rows without touching a user's. Deleting a row would set off any foreign key that refers to it,
/// so a table that has one is updated in place, and loses only the rows that the new run lacks.
/// </summary>
internal sealed class RowReplacer(Session session)
{
    private const string Incoming = "pg_temp.incoming";

    /// <param name="condition">Picks the rows that are replaced.</param>
    /// <param name="fill">Copies the new rows into the table that it is given.</param>
    /// <exception cref="SchemaException">A user's rows refer to a row that would go.</exception>
    public async Task ReplaceAsync(Table table, string condition, Func<string, Task> fill)
    {
        string target = PostgresSql.Qualified(table.Name);
        ForeignKey[] references = await ReferencesAsync(target);
        if (references.Length == 0)
        {
            await session.ExecuteAsync($"DELETE FROM ONLY {target} WHERE {condition}");
            await fill(target);
            return;
        }

        if (Array.Find(references, reference => !reference.Referenced.All(table.Key.Contains)) is { } loose)
        {
            throw new SchemaException(
                $"foreign key {loose.Name} of {loose.Table} refers to {target} by columns other than its key, which a load may change. Drop that foreign key"
            );
        }

        await session.ExecuteAsync($"CREATE TABLE {Incoming} (LIKE {target})");
        await fill(Incoming);
        await session.ExecuteAsync($"ANALYZE {Incoming}");
        await DeleteUnreferencedAsync(
            target,
            references,
            $"{condition} AND NOT EXISTS (SELECT FROM {Incoming} fresh WHERE {SameKey(table)})"
        );
        await session.ExecuteAsync($"{Upsert(table)}; DROP TABLE {Incoming}");
    }

    /// <exception cref="SchemaException">A user's rows refer to the table's.</exception>
    public async Task EmptyAsync(string table)
    {
        string target = PostgresSql.Qualified(table);
        await DeleteUnreferencedAsync(target, await ReferencesAsync(target), "true");
    }

    private static string SameKey(Table table) =>
        string.Join(" AND ", table.Key.Select(Quoted).Select(column => $"fresh.{column} = stored.{column}"));

    private static string Upsert(Table table)
    {
        string[] columns = [.. table.Columns.Select(column => column.Name)];
        string[] updates =
        [
            .. columns.Except(table.Key).Select(Quoted).Select(column => $"{column} = excluded.{column}"),
        ];
        string action = updates.Length == 0 ? "NOTHING" : $"UPDATE SET {string.Join(", ", updates)}";
        return $"""
            INSERT INTO {PostgresSql.Qualified(table.Name)} ({List(columns)}) SELECT {List(columns)} FROM {Incoming}
            ON CONFLICT ({List(table.Key)}) DO {action}
            """;
    }

    // The lock is the one that deleting takes anyway. Taken first, it keeps a foreign key from being added meanwhile.
    private async Task<ForeignKey[]> ReferencesAsync(string target)
    {
        await session.ExecuteAsync($"LOCK TABLE ONLY {target} IN ROW EXCLUSIVE MODE");
        IEnumerable<ForeignKey> references = await session.QueryAsync<ForeignKey>(
            """
            SELECT conname AS name, conrelid::regclass::text AS table,
              array_agg(own.attname::text) AS columns, array_agg(ours.attname::text) AS referenced,
              confdeltype IN ('a', 'r') AS refusesdeletes,
              has_schema_privilege(connamespace, 'USAGE') AND has_table_privilege(conrelid, 'SELECT')
                AND NOT row_security_active(conrelid) AS isreadable
            FROM pg_constraint, unnest(conkey, confkey) AS pair (own_number, our_number), pg_attribute own, pg_attribute ours
            WHERE contype = 'f' AND confrelid = @target::regclass AND conparentid = 0
              AND own.attrelid = conrelid AND own.attnum = own_number
              AND ours.attrelid = confrelid AND ours.attnum = our_number
            GROUP BY conname, conrelid, connamespace, confdeltype
            """,
            new { target }
        );
        return [.. references];
    }

    /// <param name="goes">The condition on a row, named <c>stored</c>, that it is to be deleted.</param>
    private async Task DeleteUnreferencedAsync(string target, ForeignKey[] references, string goes)
    {
        // Once the rows are locked, nobody can add a reference to them.
        string going = $"FROM ONLY {target} stored WHERE {goes}";
        if (
            references.Length > 0
            && await session.ScalarAsync<long>($"SELECT count(*) FROM (SELECT {going} FOR UPDATE) locked") > 0
        )
        {
            foreach (ForeignKey reference in references)
            {
                await RequireUnusedAsync(reference, target, going);
            }
        }

        await session.ExecuteAsync($"DELETE {going}");
    }

    private async Task RequireUnusedAsync(ForeignKey reference, string target, string going)
    {
        if (!reference.IsReadable && reference.RefusesDeletes)
        {
            // The server itself will refuse, if it must.
            return;
        }

        if (!reference.IsReadable)
        {
            throw new SchemaException(
                $"rows of {target} are to go, and foreign key {reference.Name} might pass that on to {reference.Table}, which keepscore cannot read whole. Let it read that table, or drop the foreign key"
            );
        }

        string? used = await session.ScalarAsync<string>(
            $"""
            SELECT concat_ws(', ', {List(reference.Columns)}) FROM {reference.Table}
            WHERE ({List(reference.Columns)}) IN (SELECT {List(reference.Referenced)} {going}) LIMIT 1
            """
        );
        if (used is not null)
        {
            throw new SchemaException(
                $"{reference.Table} refers to rows of {target} that this run lacks, such as ({used}). Delete or change the rows that refer to them, or drop foreign key {reference.Name}"
            );
        }
    }

    private sealed class ForeignKey
    {
        public required string Name { get; init; }

        public required string Table { get; init; }

        public required string[] Columns { get; init; }

        public required string[] Referenced { get; init; }

        public bool RefusesDeletes { get; init; }

        public bool IsReadable { get; init; }
    }
}
