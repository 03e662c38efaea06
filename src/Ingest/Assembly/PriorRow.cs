using Keepscore.Domain;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>What Schedule P's "Prior" row says of the accident years before the triangle's.</summary>
internal readonly record struct PriorRow(
    double? Reserve,
    double? PaidInYear,
    double? OneYearDevelopment,
    double? TwoYearDevelopment
)
{
    /// <summary>From a stretch of merged cells. Where they go by column and not by calendar year, the last is the valuation year's.</summary>
    public static PriorRow Of(MergedRows cells, int start, int end, int valuationYear)
    {
        double reserve = double.NaN;
        double paidInYear = double.NaN;
        double paid = 0;
        int latest = -1;
        for (int i = start; i < end; i++)
        {
            RowKey key = cells.Key(i);
            Span<double> amounts = cells.Amounts(i);
            double cumulative = amounts[(int)TriangleColumn.Paid];
            double increment = amounts[(int)TriangleColumn.IncrementalPaid];
            if (!double.IsNaN(cumulative))
            {
                increment = i > start && cells.Key(i - 1).Bits + 1 == key.Bits ? cumulative - paid : double.NaN;
            }

            paid = double.IsNaN(cumulative) ? paid + increment : cumulative;
            if (key.First == TriangleCell.PriorByAge ? !double.IsNaN(paid) : RowKey.Epoch + key.Second == valuationYear)
            {
                reserve = amounts[(int)TriangleColumn.Incurred] - paid;
                paidInYear = increment;
                latest = i;
            }
        }

        return new(
            Arithmetic.OrNull(reserve),
            Arithmetic.OrNull(paidInYear),
            Development(cells, start, latest, 1),
            Development(cells, start, latest, 2)
        );
    }

    public PriorRow Plus(PriorRow other) =>
        new(
            Reserve + other.Reserve,
            PaidInYear + other.PaidInYear,
            OneYearDevelopment + other.OneYearDevelopment,
            TwoYearDevelopment + other.TwoYearDevelopment
        );

    private static double? Development(MergedRows cells, int start, int latest, int years)
    {
        const int Incurred = (int)TriangleColumn.Incurred;
        int earlier = latest - years;
        if (earlier < start || cells.Key(earlier).Second + years != cells.Key(latest).Second)
        {
            return null;
        }

        return Arithmetic.OrNull(cells.Amounts(latest)[Incurred] - cells.Amounts(earlier)[Incurred]);
    }
}
