using System.Text;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Tests;

/// <summary>Some files that were read, and all that came of them.</summary>
internal sealed class Inputs
{
    public const string IeeHeader =
        "company_code,year,line,premiums_written,premiums_earned,losses_unpaid,unearned_premiums";
    public const string TriangleHeader = "company_code,statement_year,line,accident_year,development_year,paid";

    public Inputs(Reading reading)
    {
        Reading = reading;
        Companies = [.. reading.Filings.Companies.Select(reading.Filings.Load)];
        Findings = [.. reading.Filings.Findings, .. Companies.SelectMany(company => company.Findings)];
    }

    public Reading Reading { get; }

    public IReadOnlyList<CompanyFilings> Companies { get; }

    public IReadOnlyList<Finding> Findings { get; }

    public IReadOnlyList<Finding> Errors => [.. Findings.Where(finding => finding.Severity == Severity.Error)];

    public IReadOnlyList<Finding> Alarms => [.. Findings.Where(finding => finding.Severity != Severity.Note)];

    /// <summary>The one company of an input that has no errors.</summary>
    public CompanyFilings Only => Assert.Single(Clean().Companies);

    public CompanyFilings this[string code] => Companies.Single(company => company.Code == code);

    public static Inputs Read(string text, InputSettings? settings = null, string name = "input.csv") =>
        Read(Encoding.UTF8.GetBytes(text), settings, name);

    public static Inputs Read(byte[] bytes, InputSettings? settings = null, string name = "input.csv") =>
        Read([(name, bytes)], settings);

    public static Inputs Read(
        IEnumerable<(string Name, byte[] Bytes)> files,
        InputSettings? settings = null,
        int threads = 1
    )
    {
        using var folder = new ScratchFolder();
        foreach (var (name, bytes) in files)
        {
            File.WriteAllBytes(folder.PathTo(name), bytes);
        }

        return From(folder.Root, settings, threads);
    }

    /// <summary>Reads without waiting to see whether a file that was just written is finished.</summary>
    public static Inputs From(string path, InputSettings? settings = null, int threads = 1) =>
        new(
            FilingReader.Read(
                InputFiles.Find([path]),
                new ReadingRules(settings ?? new()) { Inputs = [path] },
                RetryOptions.Default with
                {
                    Quiet = TimeSpan.Zero,
                },
                threads,
                null,
                CancellationToken.None
            )
        );

    public static InputSettings Rule(FileRule rule) => new() { Files = [rule] };

    public Inputs Clean()
    {
        Assert.True(Errors.Count == 0, string.Join('\n', Errors.Select(error => error.Message)));
        return this;
    }

    /// <summary>Asserts that there is neither an error nor a warning.</summary>
    public Inputs Quiet()
    {
        Assert.True(Alarms.Count == 0, string.Join('\n', Alarms.Select(alarm => $"{alarm.Code}: {alarm.Message}")));
        return this;
    }

    /// <summary>Asserts that the same filings were read as from a clean file, without an error or a warning.</summary>
    public void SameAs(string clean) => SameAs(Read(clean));

    public void SameAs(Inputs clean)
    {
        Assert.NotEmpty(clean.Clean().Companies);
        Assert.Equal(KnownFilings.Lines(clean.Companies).Order(), KnownFilings.Lines(Quiet().Companies).Order());
    }

    /// <summary>The one finding with this code, whose message must have each of the parts.</summary>
    public Finding Found(string code, params string[] parts)
    {
        Finding[] found = [.. Findings.Where(finding => finding.Code == code && parts.All(finding.Message.Contains))];
        Assert.True(
            found.Length == 1,
            $"{found.Length} of {code} among:\n{string.Join('\n', Findings.Select(finding => $"{finding.Code}: {finding.Message}"))}"
        );
        return found[0];
    }
}
