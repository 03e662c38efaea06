using System.Globalization;
using Keepscore.Compute.Surplus;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Surplus;

/// <summary>Kneuer's Tables I, II and IV: the 1985 industry, in thousands.</summary>
public class KneuerTests
{
    private static readonly string[] Lines = ["19", "21", "4", "1", "16", "11", "17", "24"];

    [Theory]
    [InlineData(nameof(SurplusMethod.WrittenPremium), 3)]
    [InlineData(nameof(SurplusMethod.MarginalProfit), 4)]
    [InlineData(nameof(SurplusMethod.Reserves), 5)]
    public void Gives_his_allocations(string method, int column)
    {
        double[][] table =
        [
            .. File.ReadLines(Repository.PathTo("data-samples", "papers", "kneuer-industry-1985.csv"))
                .Skip(1)
                .Select(row =>
                    row.Split(',')[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
                ),
        ];

        // The losses are those that leave his marginal profit, which is operating profit plus a tenth of written premium.
        IeeLine Row(int year, int i) =>
            Filed.Iee(
                year,
                Lines[i],
                (PremiumsWritten, table[i][0]),
                (PremiumsEarned, table[i][0]),
                (LossesIncurred, (1.1 * table[i][0]) - table[i][1]),
                (LossesUnpaid, table[i][2])
            );
        var run = new Scored(
            new CompanyFilings("1")
            {
                Statements = [Filed.Statement(1984, 75_511_417, 0), Filed.Statement(1985, 75_511_417, 0)],
                Net =
                [
                    .. from year in Enumerable.Range(1984, 2)
                    from i in Enumerable.Range(0, Lines.Length)
                    select Row(year, i),
                ],
            }
        );

        Assert.All(Lines, (line, i) =>
            Near.Within(
                table[i][column],
                run.At<SurplusShare>("1", 1985, line)
                    .Single(share => share.Method.ToString() == method)
                    .AllocatedSurplus,
                1
            )
        );
    }
}
