using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Postgres;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Tests.Postgres;

/// <summary>Two small tables and a view, whose Parquet files DuckDB writes. Every row of a run holds the run's number.</summary>
internal sealed class MadeUpLoads : IDisposable
{
    public static readonly Table<int> Profits = Declare("profits");
    public static readonly Table<int> Reserves = Declare("reserves");
    public static readonly View Totals = new(
        "totals",
        "The amounts' sum.",
        "SELECT count(*) AS row_count, sum(amount) AS amount FROM profits"
    );

    private readonly ScratchFolder _folder = new();

    public static Table<int> Declare(string name) =>
        new(name, "Made-up rows.", ["entity", "year", "line"], _ => [])
        {
            { "entity", _ => "", "The entity's code." },
            { "year", row => row, "The year." },
            { "line", _ => "", "The line." },
            { "amount", Unit.Dollars, row => row, "The run's number." },
            { "sparse", Unit.Fraction, row => row, "Null in every other row." },
            { "flag", _ => true, "Whether the row is a third one." },
            { "note", _ => "", "Users' text." },
        };

    public Load Run(int number, int rows, string note = "NULL") =>
        Of(
            number,
            $"""
            SELECT i::text AS entity, 2024 AS "year", '17' AS line, {number}::double AS amount, CASE WHEN i % 2 = 0 THEN 0.5::double END AS sparse,
                i % 3 = 0 AS flag, {note}::text AS note, 7 AS added
            FROM range({rows}) AS numbers(i)
            """
        );

    /// <summary>A load in which both tables have the rows of a query.</summary>
    public Load Of(int number, string query)
    {
        string folder = Directory.CreateDirectory(_folder.PathTo($"{number}")).FullName;
        using var duck = new DuckDBConnection("DataSource=:memory:");
        duck.Open();
        foreach (string table in (string[])["profits", "reserves"])
        {
            duck.Execute($"COPY ({query}) TO '{Path.Combine(folder, table)}.parquet' (ROW_GROUP_SIZE 4096)");
        }

        return new(LoadContents.Run, $"run-{number}", folder, [Profits, Reserves], [Totals]);
    }

    public void Dispose() => _folder.Dispose();
}
