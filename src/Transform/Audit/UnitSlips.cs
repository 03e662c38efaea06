using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Audit;

/// <summary>
/// Finds exhibits read in the wrong unit. The IEE and Schedule P are filed in thousands, the statement and state pages
/// in dollars.
/// </summary>
/// <param name="misscaledFiles">The files most of whose companies fail the test of scale.</param>
internal sealed class UnitSlips(UsableFilings filings, IReadOnlySet<string> misscaledFiles, FindingLog log)
{
    public static readonly FindingKind UnitSlip = new(
        "unit_slip",
        Severity.Error,
        "Two exhibits, or two years' filings, disagree about a thousandfold, so one was read in the wrong unit. The company has no results for that year."
    );

    public static readonly FindingKind UnitSuspect = new(
        "unit_suspect",
        Severity.Warning,
        "No figure stands in both the statement and the IEE, and surplus is out of all proportion to premium and reserves."
    );

    /// <summary>Insurers hold surplus of roughly 0.1 to 3 times premium and reserves, and a slip moves that by a thousand.</summary>
    public const double LeastSurplusRatio = 0.005;

    private const string Remedy =
        "One of them is in thousands: give its file a unit column, or set its unit in the input settings.";

    private const double MostSurplusRatio = 50;

    /// <summary>The years found to be in the wrong unit.</summary>
    public HashSet<int> SlippedYears { get; } = [];

    /// <summary>The tests of scale that a whole file is judged by.</summary>
    public List<ScaleTest> ScaleTests { get; } = [];

    public void CheckAll()
    {
        foreach (var (year, net) in filings.Net)
        {
            CheckStatement(year, net);
            CheckScheduleP(year, net);
        }

        ILookup<int, StateLine> states = filings.StatePages.ToLookup(row => row.Year);
        foreach (var (year, direct) in filings.Direct)
        {
            CheckDirect(year, direct);
            CheckStatePages(year, direct, [.. states[year]]);
        }

        CheckYearsAgainstEachOther();
    }

    private static CrossCheck[] Sizes(IeeLine[] one, IeeLine[] other) =>
        Array.ConvertAll(
            [IeeColumn.PremiumsWritten, IeeColumn.PremiumsEarned, IeeColumn.LossesUnpaid],
            column => new CrossCheck(
                Names.Of(column),
                Reconciliations.Sum(one, column),
                Reconciliations.Sum(other, column),
                0
            )
        );

    private static bool AllApart(CrossCheck[] checks) =>
        checks.Any(check => check.IsThousandfold == true) && checks.All(check => check.IsThousandfold != false);

    private void CheckStatement(int year, IeeLine[] net)
    {
        if (!filings.Statements.TryGetValue(year, out Statement? statement))
        {
            return;
        }

        CrossCheck[] common = [.. Reconciliations.StatementAgainstNet(statement, net)];
        ReportIfMostApart(year, statement.Source, "the statement", "the IEE", common);
        if (Array.TrueForAll(common, check => check.IsThousandfold is null))
        {
            TestScale(statement, net);
        }
    }

    private void CheckScheduleP(int year, IeeLine[] net)
    {
        IEnumerable<Triangle> triangles = filings.Triangles.Where(triangle => triangle.ValuationYear == year);
        foreach (ScheduleLine line in Reconciliations.ScheduleLines(triangles, net))
        {
            CrossCheck[] checks = [line.Premium, line.Reserves];
            ReportIfMostApart(year, line.Place.Source, $"Schedule P line {line.Line}", "the IEE", checks);
        }
    }

    private void CheckDirect(int year, IeeLine[] direct)
    {
        if (filings.Statements.TryGetValue(year, out Statement? statement))
        {
            CrossCheck premiums = Reconciliations.StatementAgainstDirect(statement, direct);
            ReportIfMostApart(year, statement.Source, "the statement", "Part III", [premiums]);
        }

        if (!filings.Net.TryGetValue(year, out IeeLine[]? net))
        {
            return;
        }

        // A reinsurer's direct business may be a thousandth of its net, but not in all the same lines and columns.
        bool sameLines = net.Select(row => row.Line).SequenceEqual(direct.Select(row => row.Line));
        CrossCheck[] sizes = Sizes(direct, net);
        if (sameLines && AllApart(sizes))
        {
            ReportIfMostApart(year, direct[0].Source, "Part III", "Part II", sizes);
        }
    }

    // Some states' pages may honestly hold a thousandth of Part III, but not the same thousandth of every column.
    private void CheckStatePages(int year, IeeLine[] direct, StateLine[] states)
    {
        CrossCheck[] checks =
        [
            .. Reconciliations.DirectAgainstStates(direct, states).Where(check => check.IsThousandfold is not null),
        ];
        if (Array.TrueForAll(checks, check => check.Filed / check.Expected is < 1 or (> 950 and < 1050)))
        {
            ReportIfMostApart(year, direct[0].Source, "Part III", "the state pages", checks);
        }
    }

    // A whole year in the wrong unit agrees with itself, but not with its neighbour. Thousands taken for dollars is the
    // usual slip, so the smaller side is held wrong.
    private void CheckYearsAgainstEachOther()
    {
        int[] years =
        [
            .. filings.Net.Keys.Where(year => filings.Statements.ContainsKey(year) && !SlippedYears.Contains(year)),
        ];
        foreach (int sound in years)
        {
            bool neighbourSlipped = Array.Exists(years, year =>
                Math.Abs(year - sound) == 1 && EvidenceOfSlip(year, sound) is not null
            );
            if (!neighbourSlipped)
            {
                continue;
            }

            foreach (int year in years)
            {
                if (EvidenceOfSlip(year, sound) is { } checks)
                {
                    SourceRow source = filings.Statements[year].Source;
                    ReportIfMostApart(year, source, $"the filings of {year}", $"those of {sound}", checks);
                }
            }
        }
    }

    // The figures that show a year to be a thousandth of a sound one, or null if it is not.
    private CrossCheck[]? EvidenceOfSlip(int year, int sound)
    {
        var surplus = new CrossCheck("surplus", filings.Statements[year].Surplus, filings.Statements[sound].Surplus, 0);
        if (surplus.Filed >= surplus.Expected || surplus.IsThousandfold != true)
        {
            return null;
        }

        CrossCheck[] sizes = Sizes(filings.Net[year], filings.Net[sound]);
        return AllApart(sizes) ? [surplus, .. sizes] : null;
    }

    private void TestScale(Statement statement, IeeLine[] net)
    {
        double size = net.Sum(row => row.PremiumsEarned + row.LossAndLaeUnpaid);
        double surplusRatio = RatioOrZero(statement.Surplus, size);
        if (surplusRatio <= 0 || filings.Company.HasSetUnits)
        {
            return;
        }

        string statementFile = statement.Source.File ?? "the statements";
        string ieeFile = net[0].Source.File ?? "the IEE";
        bool failed = surplusRatio is < LeastSurplusRatio or > MostSurplusRatio;
        ScaleTests.Add(new(statementFile, ieeFile, failed));

        string? misscaled = Array.Find([ieeFile, statementFile], misscaledFiles.Contains);
        if (misscaled is null && !failed)
        {
            return;
        }

        string found =
            $"Surplus is {CrossCheck.Dollars(statement.Surplus)} in the statement, against premium and reserves of {CrossCheck.Dollars(size)} in the IEE.";
        if (misscaled is null)
        {
            string doubt = $"{found} Check that neither is in thousands.";
            log.Add(UnitSuspect, statement.Year, null, doubt, statement.Source);
            return;
        }

        string message =
            $"{found} Most of {misscaled} is about a thousandfold out of proportion. {Remedy} If both are right, add premiums_earned to the statement.";
        log.Add(UnitSlip, statement.Year, null, message, statement.Source);
        SlippedYears.Add(statement.Year);
    }

    private void ReportIfMostApart(int year, SourceRow source, string one, string other, CrossCheck[] checks)
    {
        int comparable = checks.Count(check => check.IsThousandfold is not null);
        CrossCheck[] apart = Array.FindAll(checks, check => check.IsThousandfold == true);
        if (apart.Length * 2 <= comparable || SlippedYears.Contains(year))
        {
            return;
        }

        SlippedYears.Add(year);
        CrossCheck first = apart[0];
        string message =
            $"{first.Column} is {CrossCheck.Dollars(first.Filed)} in {one} and {CrossCheck.Dollars(first.Expected)} in {other}, about a thousandfold apart. {Remedy}";
        log.Add(
            UnitSlip.With(message) with
            {
                Year = year,
                Source = source,
                Column = first.Column,
                Filed = first.Filed,
                Expected = first.Expected,
            }
        );
    }
}
