using CsCheck;
using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Tests.Reserves;

public class DirtyTriangleTests
{
    private const int Year = MadeUpBook.Year;

    private static readonly Gen<double> Cell = Gen.Frequency(
        (6, Gen.Int[1, 1000].Select(amount => amount * 1000.0)),
        (3, Gen.Const(0.0)),
        (1, Gen.Int[-500, -1].Select(amount => amount * 1000.0)),
        (1, Gen.Const(1e12)),
        (1, Gen.Const(double.NaN))
    );

    // Lines do not meet but in the total, so one run tries many triangles.
    private static readonly string[] Lines = ["A", "B", "C", "D", "E", "F1", "F2", "G", "H1", "I", "J", "K", "R1"];

    private static readonly Gen<double[][]> Amounts = Gen.Int[1, 12]
        .SelectMany(years =>
            Gen.Select(
                Cells(years * years),
                Cells(years * years),
                Cells(years * years),
                Cells(years),
                (paid, incurred, bulk, premiums) => new[] { paid, incurred, bulk, premiums }
            )
        );

    [Fact]
    public void Any_triangles_get_ordered_finite_figures_or_a_finding() =>
        Amounts
            .Array[Lines.Length]
            .Array[1, 3]
            .ForAll(companies => Check(new(FilingSet.Of(companies.Select(Company)))), count: 30);

    private static void Check(Scored run)
    {
        List<Finding> findings = run.Findings;
        bool IsExplained<T>(Row<T> row) =>
            findings.Exists(finding =>
                finding.Code == "estimate_incomplete"
                && finding.Entity == row.Entity
                && (finding.Line == row.Line || row.Line.IsTotal)
            );

        Assert.DoesNotContain(findings, finding => finding.Severity == Severity.Error);
        foreach (Row<AccidentYearResult> row in run.Rows<AccidentYearResult>())
        {
            AccidentYearEstimate year = row.Value.Losses;
            bool isExplained = IsExplained(row);
            AssertRising(isExplained, year.P05, year.Estimated, year.P95);
            AssertRising(isExplained, year.PaidAtTen);
            AssertRising(isExplained, row.Value.PaidLadder.Amount);
            AssertRising(isExplained, 0.0, row.Value.ReportedLadder.StandardError);
            AssertRising(isExplained, row.Value.Profit.P05, row.Value.Profit.Estimate, row.Value.Profit.P95);
            Assert.True(year.Estimated.IsKnown || !year.Booked.IsKnown);
        }

        foreach (Row<ReserveAdequacy> row in run.Rows<ReserveAdequacy>())
        {
            LossReserves all = row.Value.Reserves;
            AssertRising(IsExplained(row), all.P05, all.P25, all.Estimated, all.P75, all.P95);
            AssertRising(IsExplained(row), 0.0, all.ProbabilityDeficient, 1.0);
        }
    }

    private static CompanyFilings Company(double[][][] lines, int place)
    {
        static Triangle Of(double[][] amounts, string line) =>
            new(LineCode.Of(line), Year, Year - amounts[3].Length + 1, amounts[0], amounts[1], amounts[2], amounts[3]);

        return new($"{place + 1}") { Triangles = [.. lines.Zip(Lines, Of)] };
    }

    // Whole columns are often absent, or all zero.
    private static Gen<double[]> Cells(int count) =>
        Gen.Frequency(
            (6, Cell.Array[count]),
            (1, Gen.Const(0.0).Array[count]),
            (1, Gen.Const(double.NaN).Array[count])
        );

    private static void AssertRising(bool mayBeUnknown, params Term[] terms)
    {
        double[] known = [.. terms.Where(term => term.IsKnown).Select(term => term.Value)];
        Assert.True(mayBeUnknown || known.Length == terms.Length, "A figure is null without a finding.");
        Assert.All(known, figure => Assert.True(double.IsFinite(figure)));
        Assert.Equal(known.Order(), known);
    }
}
