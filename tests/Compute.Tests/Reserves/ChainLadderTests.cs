using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Tests.Reserves;

/// <summary>
/// The two triangles on which Thomas Mack published his standard error. The expected figures are his, as the test suites
/// of public reserving packages quote them, and are rounded to whole units.
/// </summary>
public class ChainLadderTests
{
    // Reinsurance Association of America, Historical Loss Development Study (1991); Mack (1994).
    private static readonly double[][] Raa =
    [
        [5012, 8269, 10907, 11805, 13539, 16181, 18009, 18608, 18662, 18834],
        [106, 4285, 5396, 10666, 13782, 15599, 15496, 16169, 16704],
        [3410, 8992, 13873, 16141, 18735, 22214, 22863, 23466],
        [5655, 11555, 15766, 21266, 23425, 26083, 27067],
        [1092, 9565, 15836, 22169, 25955, 26180],
        [1513, 6445, 11702, 12935, 15852],
        [557, 4020, 10946, 12314],
        [1351, 6947, 13112],
        [3133, 5395],
        [2063],
    ];

    // Taylor and Ashe (1983); Mack (1993).
    private static readonly double[][] TaylorAshe =
    [
        [357848, 1124788, 1735330, 2218270, 2745596, 3319994, 3466336, 3606286, 3833515, 3901463],
        [352118, 1236139, 2170033, 3353322, 3799067, 4120063, 4647867, 4914039, 5339085],
        [290507, 1292306, 2218525, 3235179, 3985995, 4132918, 4628910, 4909315],
        [310608, 1418858, 2195047, 3757447, 4029929, 4381982, 4588268],
        [443160, 1136350, 2128333, 2897821, 3402672, 3873311],
        [396132, 1333217, 2180715, 2985752, 3691712],
        [440832, 1288463, 2419861, 3483130],
        [359480, 1421128, 2864498],
        [376686, 1363294],
        [344014],
    ];

    [Fact]
    public void The_RAA_triangle_gives_the_published_reserves_and_standard_errors() =>
        Check(
            Raa,
            [0, 154, 617, 1636, 2747, 3649, 5435, 10907, 10650, 16339],
            [0, 206, 623, 747, 1469, 2002, 2209, 5358, 6333, 24566],
            (52135, 26909)
        );

    [Fact]
    public void The_Taylor_Ashe_triangle_gives_the_published_reserves_and_standard_errors() =>
        Check(
            TaylorAshe,
            [0, 94634, 469511, 709638, 984889, 1419459, 2177641, 3920301, 4278972, 4625811],
            [0, 75535, 121699, 133549, 261406, 411010, 558317, 875328, 971258, 1363155],
            (18680856, 2447095)
        );

    // The triangle stands for the paid losses, and for the reported ones under a bulk reserve of half as much again.
    private static void Check(double[][] rows, double[] reserves, double[] errors, (double Reserves, double Error) all)
    {
        double[] cells = [.. rows.SelectMany(row => row.Concat(Enumerable.Repeat(double.NaN, 10 - row.Length)))];
        double[] incurred = [.. cells.Select(cell => 1.5 * cell)];
        double[] bulk = [.. cells.Select(cell => 0.5 * cell)];
        double[] premiums = [.. Enumerable.Repeat(double.NaN, 10)];
        var triangle = new Triangle(LineCode.Of("H1"), 1990, 1981, cells, incurred, bulk, premiums);

        var run = new Scored(new CompanyFilings("1") { Triangles = [triangle] });

        List<AccidentYearResult> years = run.At<AccidentYearResult>("1", 1990, "H1");
        Assert.Equal(10, years.Count);
        for (int i = 0; i < years.Count; i++)
        {
            foreach (Projection ladder in (Projection[])[years[i].PaidLadder, years[i].ReportedLadder])
            {
                Near.Within(reserves[i], ladder.Amount.Value - rows[i][^1], 0.5);
                Near.Within(errors[i], ladder.StandardError.OrNull, 0.5);
            }
        }

        ReserveAdequacy line = run.At<ReserveAdequacy>("1", 1990, "H1").Single();
        foreach (Projection ladder in (Projection[])[line.PaidLadder, line.ReportedLadder])
        {
            Near.Within(all.Reserves, ladder.Amount.OrNull, 0.5);
            Near.Within(all.Error, ladder.StandardError.OrNull, 0.5);
        }
    }
}
