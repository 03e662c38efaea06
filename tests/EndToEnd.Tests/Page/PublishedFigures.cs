using System.Globalization;
using Dapper;

namespace Keepscore.EndToEnd.Tests.Page;

/// <summary>What the page should show: the published tables, as DuckDB reads and rounds them. No answer may be empty.</summary>
internal sealed class PublishedFigures(string output)
{
    public T[] Rows<T>(string sql)
    {
        using var tables = PublishedRuns.Open(output);
        T[] rows = [.. tables.Query<T>(sql)];
        Assert.NotEmpty(rows);
        return rows;
    }

    public double?[] Figures(string sql) => Rows<double?>(sql);

    public string[] Texts(string sql) => Rows<string>(sql);

    public string[] Percents(string sql) =>
        [
            .. Figures(sql)
                .Select(figure => figure?.ToString("#,0.0%;−#,0.0%;0.0%", CultureInfo.InvariantCulture) ?? "n/a"),
        ];
}
