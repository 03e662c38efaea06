using System.Data.Common;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;

namespace Keepscore.Report.Sql;

/// <summary>Read-only SQL over a run.</summary>
internal static class RunDatabase
{
    /// <summary>A connection on which every table and view stands by name. Parameters are written <c>$name</c>.</summary>
    /// <exception cref="QueryException">The run's database cannot be opened.</exception>
    public static DuckDBConnection Open(StoredRun run)
    {
        DuckDBConnection connection = DuckDb.Open();
        try
        {
            connection.Execute(
                $"{DatabaseFile.UseFolder(run.Folder)} ATTACH {DuckDb.Literal(Path.GetFullPath(run.PathTo(DatabaseFile.FileName)))} AS keepscore (READ_ONLY); USE keepscore;"
            );
            return connection;
        }
        catch (DbException problem)
        {
            connection.Dispose();
            throw new QueryException($"The run in '{run.Folder}' cannot be opened. {problem.Message}");
        }
    }

    /// <summary>Answers a user's SQL. The files have been read by the time this returns.</summary>
    /// <exception cref="QueryException">The SQL is wrong, or is not one query.</exception>
    public static Answer Query(StoredRun run, string sql, CancellationToken cancellation)
    {
        DuckDBConnection connection = Open(run);
        try
        {
            // A read-only database would still let COPY write over the Parquet files.
            ReadOnlySql.Require(connection, sql);
            var command = new CommandDefinition(
                $"SELECT * FROM query({DuckDb.Literal(sql)})",
                cancellationToken: cancellation
            );
            return new(connection, connection.ExecuteReaderAsync(command).GetAwaiter().GetResult());
        }
        catch (Exception problem)
            when (problem is QueryException or DbException or InvalidOperationException or OperationCanceledException)
        {
            connection.Dispose();
            cancellation.ThrowIfCancellationRequested();
            throw new QueryException(DuckDb.Cause(problem));
        }
    }

    /// <summary>The rows of a query, which can be gone through once.</summary>
    internal sealed class Answer(DuckDBConnection connection, DbDataReader reader) : IDisposable
    {
        public RowSet Rows => new([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)], Read());

        public void Dispose()
        {
            reader.Dispose();
            connection.Dispose();
        }

        private object? Cell(int column)
        {
            try
            {
                return reader.IsDBNull(column) ? null : reader.GetValue(column);
            }
            catch (Exception problem)
                when (problem
                        is InvalidCastException
                            or InvalidOperationException
                            or ArgumentException
                            or OverflowException
                )
            {
                // Such as an interval in months, or a list of numbers with a null in it.
                throw new QueryException(
                    $"Column '{reader.GetName(column)}' holds a value that cannot be printed. Cast it to text with ::varchar."
                );
            }
        }

        private IEnumerable<object?[]> Read()
        {
            while (reader.Read())
            {
                object?[] row = new object?[reader.FieldCount];
                for (int i = 0; i < row.Length; i++)
                {
                    row[i] = Cell(i);
                }

                yield return row;
            }
        }
    }
}
