using System.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;

namespace Keepscore.EndToEnd.Tests;

/// <summary>Runs that many tests read and none changes. Each is made when it is first wanted, and is known by its output folder.</summary>
public sealed class PublishedRuns : IDisposable
{
    public const string Collection = "Published runs";

    // What the flawed run adds to the sample.
    public const string MarkupName = "<img src=x onerror=alert(1)> & Söhne</script>";
    public const string FormulaName = "=1+1 Casualty";
    public const string MarkupCell = "<b>12</b>";
    public const string MarkupFile = "late &lt;i&gt; 'rows'.csv";
    public const int RejectedCompanies = 120;

    private const char NotXml = '\uFFFF';

    private readonly ScratchFolder _scratch = new();

    public string Sample => field ??= Run("sample", 0, Cli.Sample);

    public string Feldblum => field ??= Run("feldblum", 0, Repository.PathTo("data-samples", "papers", "feldblum"));

    public string ScheduleP => field ??= Run("schedule-p", 0, Path.Combine(Cli.Sample, "schedule-p.csv"));

    /// <summary>The sample with odd names for 900001 and 900002, a bad row in 900003's 2024, and companies from 800000 on that have only a bad row.</summary>
    public string Flawed => field ??= Run("flawed", 1, WriteFlaws());

    public void Dispose() => _scratch.Dispose();

    internal static IDbConnection Open(string output) => RunDatabase.Open(new OutputFolder(output).Current());

    internal string Named(string name) =>
        name switch
        {
            nameof(Sample) => Sample,
            nameof(Feldblum) => Feldblum,
            nameof(ScheduleP) => ScheduleP,
            _ => Flawed,
        };

    private string[] WriteFlaws()
    {
        string statements = File.ReadAllText(Path.Combine(Cli.Sample, "statement.csv"))
            .Replace("Fictive Harbor Insurance", MarkupName, StringComparison.Ordinal)
            .Replace("Fictive Harbor Casualty", FormulaName + NotXml, StringComparison.Ordinal);
        IEnumerable<string> rows = Enumerable
            .Range(800_000, RejectedCompanies)
            .Prepend(900_003)
            .Select(company => $"{company},2024,30,{MarkupCell},1,1,1\n");
        return
        [
            _scratch.Write("in/statement.csv", statements),
            _scratch.Write(
                $"in/{MarkupFile}",
                $"company_code,year,line,premiums_written,premiums_earned,losses_unpaid,unearned_premiums\n{string.Concat(rows)}"
            ),
            .. Directory.GetFiles(Cli.Sample).Where(file => Path.GetFileName(file) != "statement.csv"),
        ];
    }

    private string Run(string name, int exitCode, params string[] inputs)
    {
        Cli.Run(["run", .. inputs, "--out", _scratch.PathTo(name)]).Expect(exitCode);
        return _scratch.PathTo(name);
    }
}

[CollectionDefinition(PublishedRuns.Collection)]
public sealed class ReadersOfPublishedRuns : ICollectionFixture<PublishedRuns>;
