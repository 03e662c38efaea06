namespace Keepscore.Generator;

/// <summary>A company's filings, and the cells of Schedule P's "Prior" rows, of which a triangle keeps only a summary.</summary>
internal sealed record MadeUpCompany(CompanyFilings Filings, IReadOnlyList<PriorCell> PriorCells);

/// <summary>
/// An invented industry with statements for 2015 to 2024. A company depends only on these settings and its own number,
/// so companies can be generated one at a time, in any order and on any thread.
/// </summary>
internal sealed record MadeUpIndustry(int Size)
{
    /// <summary>The industry in data-samples.</summary>
    public static MadeUpIndustry Sample { get; } =
        new(30)
        {
            Breadth = .7,
            MeanStates = 3.5,
            SchedulePFrom = 2019,
            TenYearsOfShortLinesFrom = 2024,
        };

    /// <summary>As large as the whole US industry.</summary>
    public static MadeUpIndustry Full { get; } = new(3000);

    public int Seed { get; init; } = 1;

    /// <summary>Scales the number of lines that a company writes.</summary>
    public double Breadth { get; init; } = 1.1;

    public double MeanStates { get; init; } = 16.5;

    /// <summary>The first statement year that has Schedule P.</summary>
    public int SchedulePFrom { get; init; } = Economy.FirstYear;

    /// <summary>Before this statement year, the short-tailed lines' triangles have two accident years.</summary>
    public int TenYearsOfShortLinesFrom { get; init; } = Economy.FirstYear;

    /// <summary>Leaves out Schedule P, the state pages and the quarters.</summary>
    public bool IeeAndStatementsOnly { get; init; }

    /// <summary>Keeps the statement, the IEE and Schedule P exact, where a filing rounds to dollars or thousands.</summary>
    public bool Unrounded { get; init; }

    public IEnumerable<CompanyFilings> Companies => Enumerable.Range(0, Size).Select(index => Company(index).Filings);

    /// <summary>The company with this number, counted from zero. Amounts are in dollars.</summary>
    public MadeUpCompany Company(int index)
    {
        var insurer = new Insurer(this, index);
        List<Accounts>? subsidiary =
            insurer.OwnsNextCompany && index + 1 < Size ? Accounts.Of(new Insurer(this, index + 1), null) : null;
        List<Accounts> years = Accounts.Of(insurer, subsidiary)[1..];
        var filings = new CompanyFilings(insurer.Code)
        {
            Name = insurer.Name,
            Statements = [.. years.Select(year => year.Statement with { Figures = Round(year.Statement.Figures, 1) })],
            Net = [.. years.SelectMany(year => AsFiled(year.Net))],
            Direct = [.. years.SelectMany(year => AsFiled(year.Direct))],
        };
        if (IeeAndStatementsOnly)
        {
            return new(filings, []);
        }

        var dice = new Dice(Seed, index, 1);
        var pages = new StatePages(insurer, Seed, dice);
        var (triangles, priorCells) = ScheduleP.Of(insurer, this);
        var quarters = years
            .SelectMany(year => year.Net)
            .SelectMany(row =>
                Quarters.Of(row, insurer.Portfolios.First(portfolio => row.Line.Contains(portfolio.Profile.Line)), dice)
            );
        return new(
            filings with
            {
                Triangles = triangles,
                StatePages = [.. years.SelectMany(year => year.Direct).SelectMany(pages.Of)],
                Quarters = [.. quarters.OrderBy(quarter => (quarter.Year, quarter.Quarter))],
            },
            priorCells
        );
    }

    internal double ToThousands(double amount) => Round(amount, 1000);

    // The total is rounded by itself, so it may differ from the sum of the rounded lines.
    private IEnumerable<IeeLine> AsFiled(List<IeeLine> rows) =>
        rows.Append(ExpenseExhibit.Total(rows)).Select(row => row with { Figures = Round(row.Figures, 1000) });

    private Figures<TColumn> Round<TColumn>(Figures<TColumn> figures, double unit)
        where TColumn : struct, Enum
    {
        double[] amounts = new double[Figures<TColumn>.Count];
        figures.AddTo(amounts);
        return Figures<TColumn>.Own(Array.ConvertAll(amounts, amount => Round(amount, unit)));
    }

    private double Round(double amount, double unit) => Unrounded ? amount : Math.Round(amount / unit) * unit;
}
