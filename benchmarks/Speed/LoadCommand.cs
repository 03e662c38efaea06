using System.CommandLine;
using Dapper;
using Keepscore.Domain;
using Keepscore.Generator;
using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;
using Npgsql;

namespace Keepscore.Benchmarks.Speed;

/// <summary>Times runs that load PostgreSQL: the first, one after a few amendments, and one that replaces every row.</summary>
internal static class LoadCommand
{
    private const double Megabyte = 1e6;

    private static readonly Option<string> Postgres = new("--postgres")
    {
        Description = "A scratch database, which must have no schema keepscore and is left with one.",
        Required = true,
    };

    public static Command Create()
    {
        var command = new Command("load", "Time a first load, and later ones, of a made-up industry into PostgreSQL.")
        {
            Postgres,
            SpeedCommand.Companies,
            SpeedCommand.Executable,
        };
        command.SetAction(Measure);
        return command;
    }

    private static void Measure(ParseResult given)
    {
        string connection = given.GetRequiredValue(Postgres);
        using NpgsqlDataSource source = PostgresAddress.Parse(connection).ForLoading();
        using NpgsqlConnection server = source.OpenConnection();
        if (server.ExecuteScalar<bool>("SELECT to_regnamespace('keepscore') IS NOT NULL"))
        {
            throw new InvalidOperationException("The database has a schema keepscore. Give an empty one.");
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory("keepscore-load-");
        try
        {
            string program = given.GetValue(SpeedCommand.Executable)?.FullName ?? SpeedCommand.Publish(scratch);
            var industry = new MadeUpIndustry(given.GetValue(SpeedCommand.Companies));
            string input = scratch.CreateSubdirectory("input").FullName;
            var output = new OutputFolder(Path.Combine(scratch.FullName, "out"));
            Console.Error.WriteLine($"Generating {industry.Size:N0} companies");
            CsvExtract.Write(industry, input);

            string[] run = ["run", input, "--out", output.Root, "--set", "keep_runs=0"];
            string[] load = [.. run, "--postgres", connection];
            List<object?[]> rows =
            [
                Trial("check", program, ["check", input], server),
                Trial("latest_years=2", program, [.. run, "--set", "latest_years=2"], server),
                Trial("no database", program, run, server),
                Trial("first load", program, load, server),
            ];
            CsvExtract.Write(
                Enumerable
                    .Range(0, industry.Size)
                    .Select(index => index % 100 == 0 ? Amended(industry.Company(index)) : industry.Company(index)),
                input
            );
            rows.Add(Trial("1% amended", program, load, server));
            rows.Add(Trial("every row replaced", program, [.. load, "--force"], server));
            string[] columns = ["run", "seconds", "keepscore CPU, s", "peak memory, MB", "WAL, MB", "database, MB"];
            RowPrinter.Print(Console.Out, RowFormat.Table, new RowSet(columns, rows));
            long written = output.Current().Manifest.RowCounts.Values.Sum();
            Console.WriteLine(
                $"{industry.Size:N0} companies and {written:N0} rows; PostgreSQL {server.PostgreSqlVersion}; {Environment.ProcessorCount} cores."
            );
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    // Its latest IEE moves $1,000 from general expenses to other acquisition, and its latest statement has more surplus.
    private static MadeUpCompany Amended(MadeUpCompany company)
    {
        CompanyFilings filed = company.Filings;
        int year = filed.Statements.Max(row => (int?)row.Year) ?? 0;
        IeeLine Moved(IeeLine row) =>
            row with
            {
                Figures = row.Figures.With(
                    (IeeColumn.GeneralExpenses, row.GeneralExpenses - 1000),
                    (IeeColumn.OtherAcquisition, row.OtherAcquisition + 1000)
                ),
            };
        Statement Raised(Statement row) =>
            row with
            {
                Figures = row.Figures.With((StatementColumn.Surplus, row.Surplus + 1000)),
            };
        return company with
        {
            Filings = filed with
            {
                Net = [.. filed.Net.Select(row => row.Year == year && !row.Line.IsTotal ? Moved(row) : row)],
                Statements = [.. filed.Statements.Select(row => row.Year == year ? Raised(row) : row)],
            },
        };
    }

    private static object?[] Trial(string name, string program, string[] arguments, NpgsqlConnection server)
    {
        const string WalBytes = "SELECT (pg_current_wal_lsn() - '0/0')::bigint";
        Console.Error.WriteLine($"Running: {name}");
        long walBefore = server.ExecuteScalar<long>(WalBytes);
        var process = TimedProcess.Run(program, arguments);
        return
        [
            name,
            Figure.Decimals(process.Seconds, 1),
            Figure.Decimals(process.CpuSeconds, 1),
            Figure.Decimals(process.PeakBytes / Megabyte, 0),
            Figure.Decimals((server.ExecuteScalar<long>(WalBytes) - walBefore) / Megabyte, 0),
            Figure.Decimals(server.ExecuteScalar<long>("SELECT pg_database_size(current_database())") / Megabyte, 0),
        ];
    }
}
