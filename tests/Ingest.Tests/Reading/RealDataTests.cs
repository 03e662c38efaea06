namespace Keepscore.Ingest.Tests;

public sealed class RealDataTests
{
    private static readonly Lazy<Inputs> Cas = new(() => Inputs.From(RealData.PathTo("cas-schedule-p"), threads: 2));

    // The factors are those that chainladder-python 0.8.23 gives.
    [RealDataTheory]
    [InlineData("D", 2.201173)]
    [InlineData("C", 2.045051)]
    [InlineData("F2", 5.856151)]
    [InlineData("H1", 3.187375)]
    public void The_CAS_files_give_the_industrys_first_paid_factor(string line, double factor)
    {
        double Paid(int age) =>
            Cas
                .Value.Companies.SelectMany(company => company.Triangles)
                .Where(triangle => triangle.Line.Code == line)
                .Sum(triangle => Enumerable.Range(1988, 9).Sum(year => triangle.Paid(year, age)!.Value));
        Assert.Equal(factor, Paid(2) / Paid(1), 6);
    }

    [RealDataFact]
    public void Every_CAS_layout_gives_the_same_cells()
    {
        string[] Cells(Inputs read) => KnownFilings.Lines(read.Clean().Companies);
        Assert.All(Cas.Value.Findings, finding => Assert.Matches("^(paid_below_zero|premium_dip)$", finding.Code));
        Assert.Equal(779, Cas.Value.Companies.Sum(company => company.Triangles.Count));
        Assert.Equal(Cells(Cas.Value), Cells(Inputs.From(RealData.PathTo("cas-other-layouts", "clrd.csv"))));
        Assert.Equal(
            Cells(Cas.Value).Where(cell => cell.Contains("|F2|")),
            Cells(Inputs.From(RealData.PathTo("cas-other-layouts", "medmal_saved_from_r.csv")))
        );
    }

    [RealDataTheory]
    [InlineData("FRB_H15_daily.csv", 1985, .09268, .0798)]
    [InlineData("FRB_H15_daily.csv", 2024, .04372, .0425)]
    [InlineData("FRB_H15_daily_to2019_original_header.csv", 1997, .05991, .0566)]
    [InlineData("FRED_DGS2.csv", 2024, .04372, .0425)]
    public void Treasury_downloads_give_the_mean_and_last_two_year_yield(
        string file,
        int year,
        double mean,
        double last
    )
    {
        SuppliedRates rates = Inputs
            .From(RealData.PathTo("treasury", file))
            .Clean()
            .Reading.Filings.Rates.Single(rates => rates.Year == year);
        Assert.Equal(mean, rates.AverageYield, 5);
        Assert.Equal(last, rates.YearEndYield);
    }

    [RealDataFact]
    public void The_Treasurys_part_of_a_year_is_read_and_not_used()
    {
        Inputs read = Inputs.From(RealData.PathTo("treasury", "treasury_gov_2024-09.csv")).Clean();
        Assert.Equal(2024, read.Found("partial_rate_year").Year);
        Assert.Empty(read.Reading.Filings.Rates);
    }
}
