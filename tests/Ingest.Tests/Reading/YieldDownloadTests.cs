using System.Text;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Tests;

public sealed class YieldDownloadTests
{
    [Theory]
    [InlineData("Date,3 Mo,2 Yr,10 Yr")]
    [InlineData("observation_date,GS3M,GS2,GS10")]
    [InlineData("Time Period,RIFLGFCM03_N.M,RIFLGFCY02_N.M,RIFLGFCY10_N.M")]
    public void Every_term_of_a_download_is_read(string header)
    {
        Inputs read = Inputs.Read(Monthly(header, month => $"0.05,{month},{month + 2}")).Clean();
        Assert.Equal([new(.25, .0005, .0005), new(2, .065, .12), new TermYields(10, .085, .14)], CurveOf(read));
    }

    [Fact]
    public void Terms_may_come_in_files_of_their_own()
    {
        Inputs read = Inputs.Read([
            ("GS10.csv", Encoding.UTF8.GetBytes(Monthly("observation_date,GS10", _ => "4"))),
            ("GS2.csv", Encoding.UTF8.GetBytes(Monthly("observation_date,GS2", _ => "3"))),
        ]);
        Assert.Equal([new(2, .03, .03), new TermYields(10, .04, .04)], CurveOf(read.Clean()));
    }

    [Fact]
    public void Other_terms_are_not_used_without_the_two_year_one()
    {
        Inputs read = Inputs.Read(Monthly("observation_date,GS10", _ => "4"));
        read.Found("partial_rate_year", "two-year");
        Assert.Empty(read.Reading.Filings.Rates);
    }

    [Fact]
    public void A_term_that_begins_or_ends_in_the_year_has_no_average()
    {
        Inputs read = Inputs.Read(Monthly("Date,2 Yr,20 Yr,30 Yr", month => month < 7 ? "3,N/A,5" : "3,4,N/A"));
        Assert.Equal(
            [new(2, .03, .03), new(20, double.NaN, .04), new TermYields(30, double.NaN, double.NaN)],
            CurveOf(read.Clean())
        );
    }

    [Theory]
    [InlineData("3,4.01", true)]
    [InlineData("3,5", false)]
    [InlineData("3.01,4", false)]
    public void Downloads_may_differ_only_by_a_small_revision_of_another_term(string revised, bool isUsed)
    {
        Inputs read = Inputs.Read(Monthly("Date,2 Yr,10 Yr", _ => "3,4") + $"\n2023-06-01,{revised}");
        Assert.Equal(isUsed, read.Reading.Filings.Rates.Count == 1);
        Assert.Equal(!isUsed, read.Findings.Any(finding => finding.Code == "conflicting_rows"));
    }

    [Fact]
    public void The_curve_is_stored_with_the_filings()
    {
        using var folder = new ScratchFolder();
        Inputs read = Inputs.Read(Monthly("Date,2 Yr,10 Yr", month => $"3,{month}"));
        FilingSnapshot.MoveToFile(read.Reading, folder.PathTo("filings.bin")).Dispose();
        SuppliedRates stored = Assert.Single(FilingSnapshot.Open(folder.PathTo("filings.bin")).Rates);
        Assert.Equal([new(2, .03, .03), new TermYields(10, .065, .12)], stored.Curve);
    }

    [RealDataFact]
    public void The_H15_gives_the_whole_curve()
    {
        Inputs read = Inputs.From(RealData.PathTo("treasury", "FRB_H15_daily.csv")).Clean();
        SuppliedRates rates = read.Reading.Filings.Rates.Single(rates => rates.Year == 2013);
        Assert.Equal(
            [.0007, .0010, .0013, .0038, .0078, .0175, .0245, .0304, .0372, .0396],
            rates.Curve.Select(term => term.YearEnd)
        );
    }

    private static IReadOnlyList<TermYields> CurveOf(Inputs read) => Assert.Single(read.Reading.Filings.Rates).Curve;

    private static string Monthly(string header, Func<int, string> yields) =>
        header + string.Concat(Enumerable.Range(1, 12).Select(month => $"\n2023-{month:00}-01,{yields(month)}"));
}
