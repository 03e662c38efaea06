using Keepscore.Report.Files;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Sql;

/// <summary>Names a run's table by its file, for SQL that spans several runs.</summary>
internal static class ParquetSql
{
    public static string Rows(StoredRun run, Table table) =>
        DuckDb.ReadParquet(DuckDb.Literal(Path.GetFullPath(run.PathTo(ParquetFile.NameOf(table.Name)))));
}
