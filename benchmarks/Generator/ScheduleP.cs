namespace Keepscore.Generator;

/// <summary>A cell of Schedule P's "Prior" row. As on the blank, its payments count from the end of the first year shown.</summary>
internal readonly record struct PriorCell(
    int StatementYear,
    LineCode Line,
    int DevelopmentYear,
    double Paid,
    double Incurred
);

/// <summary>Schedule P, Parts 1 to 4: each statement's triangles of net loss and DCC.</summary>
internal static class ScheduleP
{
    public static (List<Triangle> Triangles, List<PriorCell> Prior) Of(Insurer insurer, MadeUpIndustry industry)
    {
        var (triangles, prior) = (new List<Triangle>(), new List<PriorCell>());
        for (int year = industry.SchedulePFrom; year <= Economy.LastYear; year++)
        {
            foreach (
                var line in insurer
                    .Portfolios.Where(portfolio => portfolio.FirstYear <= year)
                    .GroupBy(portfolio => portfolio.Profile.Line.ScheduleP)
                    .OrderBy(line => line.Key.Index)
            )
            {
                LinePortfolio[] portfolios = [.. line];
                int first =
                    year
                    + 1
                    - (portfolios[0].Profile.IsShortTailed && year < industry.TenYearsOfShortLinesFrom ? 2 : 10);
                double paidBefore = Losses(portfolios, 0, first - 1, first).Paid;
                for (int at = first; at <= year; at++)
                {
                    var (paid, reserved) = Losses(portfolios, 0, first - 1, at);
                    prior.Add(
                        new(
                            year,
                            line.Key,
                            at,
                            industry.ToThousands(paid - paidBefore),
                            industry.ToThousands(paid - paidBefore + reserved)
                        )
                    );
                }

                triangles.Add(Build(portfolios, first, prior[^(year - first + 1)..], industry));
            }
        }

        return (triangles, prior);
    }

    private static Triangle Build(
        LinePortfolio[] portfolios,
        int first,
        List<PriorCell> priorRow,
        MadeUpIndustry industry
    )
    {
        PriorCell prior = priorRow[^1];
        int ages = prior.StatementYear - first + 1;
        double[] paid = [.. Enumerable.Repeat(double.NaN, ages * ages)];
        double[] incurred = [.. paid];
        double[] bulk = [.. paid];
        double[] premiums = new double[ages];
        for (int row = 0; row < ages; row++)
        {
            int accidentYear = first + row;
            premiums[row] = industry.ToThousands(portfolios.Sum(portfolio => portfolio.NetEarned(accidentYear)));
            for (int age = 1; age <= ages - row; age++)
            {
                var losses = Losses(portfolios, accidentYear, accidentYear, accidentYear + age - 1);
                int cell = (row * ages) + age - 1;
                paid[cell] = industry.ToThousands(losses.Paid);
                incurred[cell] = industry.ToThousands(losses.Paid + losses.Reserved);
                bulk[cell] = industry.ToThousands(losses.Reserved * (.3 + (.3 / age)));
            }
        }

        return new(prior.Line, prior.StatementYear, first, paid, incurred, bulk, premiums)
        {
            PriorReserve = prior.Incurred - prior.Paid,
            PriorPaidInYear = prior.Paid - priorRow[^2].Paid,
            PriorOneYearDevelopment = prior.Incurred - priorRow[^2].Incurred,
            PriorTwoYearDevelopment = ages > 2 ? prior.Incurred - priorRow[^3].Incurred : null,
        };
    }

    private static (double Paid, double Reserved) Losses(
        LinePortfolio[] portfolios,
        int firstAccidentYear,
        int lastAccidentYear,
        int year
    )
    {
        (double paid, double reserved) = (0, 0);
        foreach (LinePortfolio portfolio in portfolios)
        {
            var losses = portfolio.NetLosses(firstAccidentYear, lastAccidentYear, year);
            (paid, reserved) = (paid + losses.Paid, reserved + losses.Reserved);
        }

        return (paid, reserved);
    }
}
