using System.Globalization;
using Keepscore.Compute;
using Keepscore.Compute.Explaining;
using Keepscore.Ingest;
using Keepscore.Ingest.Settings;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>Whatever setting or input row moves a figure must stand in that figure's explanation.</summary>
[Slow]
public sealed class PerturbationTests : IDisposable
{
    private const int Year = 2023;

    // Two members of a group, and a company of which only Schedule P is kept.
    private const string Member = "900001";
    private const string Group = "G9001";
    private const string SchedulePOnly = "900004";

    private readonly ScratchFolder _inputs = new();

    public PerturbationTests()
    {
        string[] members = [Member, "900002"];
        CopySample("statement.csv", row => members.Contains(row["company_code"]) && IsRecent(row["year"], 4));
        CopySample(
            "iee.csv",
            row =>
                members.Contains(row["company_code"])
                && IsRecent(row["year"], 4)
                && row["basis"] == "net"
                && row["line"] != "35",
            without: "agents_balances"
        );
        CopySample("schedule-p.csv", row =>
            row["company_code"] is Member or SchedulePOnly && IsRecent(row["statement_year"], 2)
        );

        // The two year-end yields are equal, so that citing by value would pick the wrong row.
        _inputs.Write(
            "rates.csv",
            "year,average_yield,year_end_yield,tax_rate\n2022,0.03,0.04,0.21\n2023,0.045,0.04,0.21\n"
        );
        _inputs.Write("patterns.csv", "line,age,cumulative_paid\nA,1,0.6\nA,2,0.9\n");
    }

    public void Dispose() => _inputs.Dispose();

    [Theory]
    [InlineData(Member, false)]
    [InlineData(Member, true)]
    [InlineData(SchedulePOnly, false)]
    public void Every_setting_that_moves_a_figure_is_listed(string entity, bool otherBranches)
    {
        Assumptions assumptions = otherBranches
            ? new()
            {
                Gain = GainBasis.RiskFree,
                SurplusBasis = SurplusBasis.Reserves,
                TaxBasis = TaxBasis.Book,
            }
            : new();
        FilingSet filings = Read();
        var figures = new Figures(filings, assumptions, entity);
        var unlisted = new List<string>();
        int moves = 0;
        foreach (Setting setting in Setting.Of(typeof(Assumptions)))
        {
            foreach (object value in OtherValues(setting, setting.Property.GetValue(assumptions)))
            {
                Assumptions changed = assumptions with { };
                setting.Property.SetValue(changed, value);
                foreach (var (figure, explanation) in figures.MovedBy(filings, changed))
                {
                    moves++;
                    if (!explanation.Assumptions.Any(listed => listed.Key == setting.Key))
                    {
                        unlisted.Add($"{setting.Key} moves {figure}");
                    }
                }
            }
        }

        Assert.True(
            unlisted.Count == 0,
            string.Join('\n', unlisted.DistinctBy(miss => miss.Split(" of ")[0]).Take(30))
        );
        Assert.True(moves > 100);
    }

    [Theory]
    [InlineData(Member)]
    [InlineData(Group)]
    [InlineData(SchedulePOnly)]
    public void Every_row_that_moves_a_figure_is_cited(string entity)
    {
        var figures = new Figures(Read(), new(), entity);
        var uncited = new List<string>();
        var filesThatMove = new HashSet<string>();
        foreach (string file in Directory.GetFiles(_inputs.Root))
        {
            string[] rows = File.ReadAllLines(file);

            // A triangle's rows are cited together, so a sample of them will do.
            int stride = rows.Length > 100 ? 23 : 1;
            for (int row = 2; row <= rows.Length; row += stride)
            {
                File.WriteAllLines(file, [.. rows[..(row - 1)], Nudged(rows[0], rows[row - 1]), .. rows[row..]]);
                foreach (var (figure, explanation) in figures.MovedBy(Read(), new()))
                {
                    filesThatMove.Add(Path.GetFileName(file));
                    if (!explanation.Sources.Any(source => Cites(source, file, row)))
                    {
                        uncited.Add(
                            $"{Path.GetFileName(file)} moves {figure} by row {row}: {rows[row - 1][..Math.Min(30, rows[row - 1].Length)]}"
                        );
                    }
                }
            }

            File.WriteAllLines(file, rows);
        }

        Assert.True(uncited.Count == 0, string.Join('\n', uncited.DistinctBy(miss => miss.Split(" of ")[0]).Take(30)));
        Assert.Superset(new HashSet<string> { "rates.csv", "schedule-p.csv" }, filesThatMove);
    }

    [Fact]
    public void The_opening_funds_cite_last_years_yield_though_this_years_is_the_same()
    {
        Explanation opening = new Figures(Read(), new(), Member).Explain(
            $"eva.opening_eva_funds of {Member}, {Year}, line 17.1"
        );
        Source rates = Assert.Single(opening.Sources, source =>
            source.What.StartsWith("rates", StringComparison.Ordinal)
        );
        Assert.Equal(("rates 2022", (2, 2)), (rates.What, rates.Rows.Single()));
    }

    private static bool IsRecent(string year, int years) =>
        Enumerable.Range(Year - years + 1, years).Contains(int.Parse(year, CultureInfo.InvariantCulture));

    private static bool Cites(Source source, string file, int row) =>
        source.File == file && source.Rows.Any(rows => rows.First <= row && row <= rows.Last);

    // Each amount moves by a share of its own, so that no ratio stays as it was.
    private static string Nudged(string header, string row)
    {
        string[] keys = ["company_code", "group_code", "line", "age"];
        string[] columns = header.Split(',');
        string[] cells = row.Split(',');
        for (int i = 0; i < cells.Length; i++)
        {
            bool isKey = keys.Contains(columns[i]) || columns[i].EndsWith("year", StringComparison.Ordinal);
            if (!isKey && double.TryParse(cells[i], CultureInfo.InvariantCulture, out double amount))
            {
                cells[i] = (amount * (1.01 + (0.001 * i))).ToString("0.########", CultureInfo.InvariantCulture);
            }
        }

        return string.Join(',', cells);
    }

    private static IEnumerable<object> OtherValues(Setting setting, object? value)
    {
        if (setting.Type.IsEnum)
        {
            return Enum.GetValues(setting.Type).Cast<object>().Where(choice => !choice.Equals(value));
        }

        if (setting.Type == typeof(bool))
        {
            return [value is not true];
        }

        if (setting.Type == typeof(IReadOnlyList<double>))
        {
            return [new[] { 0.7, 0.8, 0.9 }];
        }

        if (setting.Type == typeof(int))
        {
            return [((int?)value ?? 0) + 1];
        }

        double number = value is double given ? (0.9 * given) + 0.013 : 0.13;
        return setting.Type == typeof(double) ? [Math.Clamp(number, setting.Declared.Min, setting.Declared.Max)] : [];
    }

    private FilingSet Read() => FilingReader.Read([_inputs.Root], new()).Filings;

    private void CopySample(string name, Func<Dictionary<string, string>, bool> keep, params string[] without) =>
        SampleFile.Write(_inputs.PathTo(name), SampleFile.Read(name).Where(keep), without);

    // An entity's figures of the year before any change, and their explanations.
    private sealed class Figures
    {
        private readonly string _entity;
        private readonly Explainer _explainer;
        private readonly Results _traced;
        private readonly Dictionary<string, TracedCell> _cells;
        private readonly Dictionary<string, Explanation> _explained = [];

        public Figures(FilingSet filings, Assumptions assumptions, string entity)
        {
            _entity = entity;
            _explainer = new(filings, assumptions, 1);
            _traced = _explainer.Trace(entity);
            _cells = TracedCell.AllOf(_traced, Year).ToDictionary(cell => cell.Figure.ToString());
        }

        public IEnumerable<(string Figure, Explanation Explanation)> MovedBy(FilingSet filings, Assumptions assumptions)
        {
            var analysis = Analysis.Prepare(filings, assumptions, 1);
            var results = new Results();
            EntityCalculator.Calculate(analysis.FilerOf(_entity)!, analysis.RunContext, results);
            foreach (TracedCell cell in TracedCell.AllOf(results, Year))
            {
                string figure = cell.Figure.ToString();
                if (_cells.TryGetValue(figure, out TracedCell? before) && Differ(before.Value, cell.Value))
                {
                    yield return (figure, Explain(figure));
                }
            }
        }

        public Explanation Explain(string figure)
        {
            if (!_explained.TryGetValue(figure, out Explanation? explanation))
            {
                explanation = _cells[figure].Figure.Explain(_explainer, _traced)!;
                _explained[figure] = explanation;
            }

            return explanation;
        }

        // The last bits may move with the order of a sum.
        private static bool Differ(object? before, object? after) =>
            before is double one && after is double other
                ? Math.Abs(one - other) > 1e-9 * Math.Max(1, Math.Abs(one))
                : !Equals(before, after);
    }
}
