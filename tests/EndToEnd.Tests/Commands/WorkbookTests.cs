using System.Globalization;
using Keepscore.Compute;
using Keepscore.Compute.Explaining;
using Keepscore.Ingest;
using Keepscore.Report.Explain;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>The workbooks of explain, as LibreOffice recalculates them.</summary>
[Slow]
public sealed class WorkbookTests : OutputTest
{
    private const string Company = "900001";

    [Fact]
    public async Task Every_column_arrives_at_the_published_figure_by_steps_that_all_do()
    {
        FilingSet filings = FilingReader.Read([Cli.Sample], new()).Filings;
        var explainer = new Explainer(filings, new(), 1);
        Dictionary<string, TracedCell> books = [];

        // The industry has the few tables that the company lacks.
        foreach (string entity in new[] { Company, "INDUSTRY" })
        {
            Results traced = explainer.Trace(entity);
            Results published = Analysis
                .Prepare(filings, new(), 1)
                .Run()
                .First(results => results.Entities.Exists(known => known.Id == entity));
            var columns = TracedCell
                .AllOf(published, 2024)
                .GroupBy(cell => Scratch.PathTo($"{cell.Figure.Table.Name}.{cell.Figure.Column.Name}.xlsx"));
            foreach (var column in columns.Where(column => !books.ContainsKey(column.Key)))
            {
                // The total comes last, and its workbook has its lines' steps too.
                TracedCell cell = column.LastOrDefault(cell => cell.Value is not null) ?? column.Last();
                await ExplanationWorkbook.SaveAsync(cell.Figure, cell.Figure.Workings(explainer, traced)!, column.Key);
                books[column.Key] = cell;
            }
        }

        List<string> wrong = [];
        foreach (var (path, rows) in LibreOffice.Recalculate(Scratch.Root))
        {
            var (figure, value) = books[path];
            if (
                !Agree(rows[0][1], Convert.ToString(value ?? "null", CultureInfo.InvariantCulture)!)
                || rows[3][0].Length > 0
            )
            {
                wrong.Add($"{figure} is {rows[0][1]}, not {value}. {rows[3][0]}");
            }

            wrong.AddRange(
                rows.Skip(5)
                    .Where(row => !Agree(row[1], row[2]))
                    .TakeLast(1)
                    .Select(row => $"In {figure}: {string.Join(" | ", row)}")
            );
        }

        Assert.Equal(FigureKey.Tables.Sum(table => table.Columns.Count(column => column.IsTraced)), books.Count);
        Assert.True(wrong.Count == 0, string.Join('\n', wrong.Take(30)));
    }

    [Theory]
    [InlineData("17.1")]
    [InlineData("TOTAL")]
    public void Changed_inputs_give_the_IEE_allocation_of_a_new_run(string line)
    {
        List<Dictionary<string, string>> iee =
        [
            .. SampleFile.Read("iee.csv").Where(row => IsUsed(row) && row["basis"] == "net" && row["line"] != "35"),
        ];
        List<Dictionary<string, string>> statements = [.. SampleFile.Read("statement.csv").Where(IsUsed)];
        statements.ForEach(row => row["company_name"] = "=1+1");
        void RunOnThem()
        {
            SampleFile.Write(
                Path.Combine(Directory.CreateDirectory(Scratch.PathTo("in")).FullName, "iee.csv"),
                iee,
                without: "agents_balances"
            );
            SampleFile.Write(Scratch.PathTo("in", "statement.csv"), statements);
            Run(Scratch.PathTo("in")).Expect(0);
        }

        RunOnThem();
        string book = Scratch.PathTo("return.xlsx");
        Cli.Run(
                "explain",
                "iee_allocation.gain_on_surplus",
                "--entity",
                Company,
                "--year",
                "2024",
                "--line",
                line,
                "--out",
                Out,
                "--xlsx",
                book
            )
            .Expect(0);

        void Raise(List<Dictionary<string, string>> rows, string year, string? ofLine, string column)
        {
            Dictionary<string, string> row = rows.Single(row =>
                row["year"] == year && row.GetValueOrDefault("line") == ofLine
            );
            double amount = Math.Round(1.3 * double.Parse(row[column], CultureInfo.InvariantCulture)) + 100;
            row[column] = amount.ToString(CultureInfo.InvariantCulture);
            LibreOffice.SetInput(
                book,
                ofLine is null ? $"{column}[{year}]" : $"{column}[{year}] (line {ofLine})",
                ofLine is null ? amount : 1000 * amount
            );
        }

        Raise(iee, "2024", "17.1", "commissions");
        Raise(iee, "2024", "17.1", "premiums_earned");
        Raise(iee, "2023", "17.1", "losses_unpaid");
        Raise(iee, "2024", "4", "unearned_premiums");
        Raise(iee, "2024", "4", "ceded_premiums_written");
        Raise(statements, "2023", null, "surplus");
        Raise(statements, "2024", null, "agents_balances");
        Raise(statements, "2024", null, "ceded_premiums_payable");
        RunOnThem();

        string[] head = LibreOffice.Recalculate(Scratch.Root)[book][0];
        double expected = Cli.Query(Out, $"from iee_allocation where entity = '{Company}' and line = '{line}'")[0]
            .GetProperty("gain_on_surplus")
            .GetDouble();
        Near.Equal(expected, double.Parse(head[1], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_change_that_a_described_step_cannot_follow_raises_a_warning_and_a_code_stays_text()
    {
        Run(Companies("=7")).Expect(0);
        string book = Scratch.PathTo("credit.xlsx");
        Cli.Run(
                "explain",
                "payment_dates.investment_credit_ratio",
                "--entity",
                "=7",
                "--year",
                "1996",
                "--line",
                "16",
                "--out",
                Out,
                "--xlsx",
                book
            )
            .Expect(0);
        LibreOffice.SetInput(book, "treasury_year_end[1996]", 0.2);

        string[][] rows = LibreOffice.Recalculate(Scratch.Root)[book];

        Assert.Contains("of =7, 1996", rows[0][0]);
        Assert.Contains("run keepscore again", rows[3][0]);
    }

    private static bool IsUsed(Dictionary<string, string> row) =>
        row["company_code"] == Company && row["year"] is "2023" or "2024";

    // A difference of large amounts may be off by a millionth of a dollar.
    private static bool Agree(string one, string other) =>
        double.TryParse(one, CultureInfo.InvariantCulture, out double first)
        && double.TryParse(other, CultureInfo.InvariantCulture, out double second)
            ? Math.Abs(first - second) <= (1e-9 * Math.Abs(second)) + (Math.Abs(second) is > 1e-6 and < 1 ? 0 : 1e-6)
            : one == other;
}
