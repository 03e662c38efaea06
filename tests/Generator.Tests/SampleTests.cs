namespace Keepscore.Generator.Tests;

public class SampleTests
{
    private static readonly List<CompanyFilings> Sample = [.. MadeUpIndustry.Sample.Companies];

    [Fact]
    public void The_committed_sample_is_what_the_generator_writes()
    {
        using var scratch = new ScratchFolder();
        CsvExtract.Write(MadeUpIndustry.Sample, scratch.Root);
        FileInfo[] committed = new DirectoryInfo(Repository.PathTo("data-samples", "industry")).GetFiles();

        Assert.Equal(
            Directory.GetFiles(scratch.Root).Select(Path.GetFileName).Order(),
            committed.Select(file => file.Name).Order()
        );
        Assert.All(committed, file =>
            Assert.True(
                File.ReadAllText(file.FullName) == File.ReadAllText(scratch.PathTo(file.Name)),
                $"{file.Name} is stale. Run: dotnet run --project benchmarks -- generate data-samples/industry"
            )
        );
        Assert.InRange(committed.Sum(file => file.Length), 1, 3_000_000);
    }

    [Fact]
    public void It_has_the_events_that_its_README_names()
    {
        CompanyFilings Company(string code) => Sample.Single(company => company.Code == code);
        var firstYears = Company("900004")
            .Net.GroupBy(row => row.Line.ScheduleP, (_, rows) => rows.Min(row => row.Year));

        Assert.Equal(
            ["9002", "9001"],
            Company("900009").Statements.Where(year => year.Year is 2019 or 2020).Select(year => year.GroupCode)
        );
        Assert.Contains(2019, firstYears);
        Assert.Contains(Company("900008").Net, row => row is { Year: 2020, PremiumsWritten: 0, LossesUnpaid: > 0 });
        Assert.Equal(Company("900002").Statements[^1].Surplus, Company("900001").Statements[^1].AffiliatedInsurerStock);
        Assert.Equal(
            [(false, "21"), (true, "21.1"), (true, "21.2")],
            Sample
                .SelectMany(company => company.Net)
                .Where(row => row.Line.ScheduleP.Code == "J")
                .Select(row => (row.Year >= 2022, row.Line.Code))
                .Distinct()
                .Order()
        );
    }

    [Fact]
    public void Its_results_are_those_of_a_believable_industry()
    {
        Dictionary<int, double> CombinedRatios(Func<LineCode, bool> lines) =>
            Sample
                .SelectMany(company => company.Net)
                .Where(row => lines(row.Line))
                .GroupBy(row => row.Year)
                .ToDictionary(
                    year => year.Key,
                    year => 1 - (year.Sum(row => row.FiledPretaxProfit ?? 0) / year.Sum(row => row.PremiumsEarned))
                );
        double surplus = Sample.Sum(company =>
            company.Statements[^1].Surplus - company.Statements[^1].AffiliatedInsurerStock
        );

        Assert.All(CombinedRatios(line => line.IsTotal).Values, ratio => Assert.InRange(ratio, 0.92, 1.15));
        Assert.Equal(2017, CombinedRatios(line => line.ScheduleP.Code is "A" or "I").MaxBy(year => year.Value).Key);
        Assert.InRange(Sample.Sum(company => company.Net[^1].PremiumsWritten) / surplus, 0.7, 1.3);
    }
}
