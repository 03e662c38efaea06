using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Audit;

/// <summary>Finds exhibits read in the wrong unit. The IEE and Schedule P are filed in thousands, the statement and state pages in dollars.</summary>
internal static class UnitSlips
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

    private const string Remedy =
        "One of them is in thousands: give its file a unit column, or set its unit in the input settings.";

    // Insurers hold surplus of roughly 0.1 to 3 times premium and reserves, and a slip moves that by a thousand.
    private const double LeastSurplusRatio = 0.005;
    private const double MostSurplusRatio = 50;

    /// <summary>Adds the years that slipped to the set, and returns the tests of scale that a whole file is judged by.</summary>
    public static List<ScaleTest> Find(
        UsableFilings filings,
        IReadOnlySet<string> misscaledFiles,
        HashSet<int> slipped,
        FindingLog log
    )
    {
        void Report(int year, SourceRow source, string one, string other, IEnumerable<CrossCheck> checks)
        {
            CrossCheck[] comparable = [.. checks.Where(check => check.IsThousandfold is not null)];
            CrossCheck[] apart = Array.FindAll(comparable, check => check.IsThousandfold == true);
            if (apart.Length * 2 > comparable.Length && slipped.Add(year))
            {
                var (column, filed, expected, _) = apart[0];
                string message =
                    $"{column} is {CrossCheck.Dollars(filed)} in {one} and {CrossCheck.Dollars(expected)} in {other}, about a thousandfold apart. {Remedy}";
                log.Add(
                    UnitSlip.With(message) with
                    {
                        Year = year,
                        Source = source,
                        Column = column,
                        Filed = filed,
                        Expected = expected,
                    }
                );
            }
        }

        var tests = new List<ScaleTest>();
        foreach (var (year, net) in filings.Net)
        {
            if (filings.Statements.TryGetValue(year, out Statement? statement))
            {
                CrossCheck[] common = [.. Reconciliations.StatementAgainstNet(statement, net)];
                Report(year, statement.Source, "the statement", "the IEE", common);
                if (
                    Array.TrueForAll(common, check => check.IsThousandfold is null)
                    && TestScale(statement, net, misscaledFiles, slipped, log) is { } test
                )
                {
                    tests.Add(test);
                }
            }

            foreach (
                ScheduleLine line in Reconciliations.ScheduleLines(
                    filings.Triangles.Where(triangle => triangle.ValuationYear == year),
                    net
                )
            )
            {
                Report(
                    year,
                    line.Place.Source,
                    $"Schedule P line {line.Line}",
                    "the IEE",
                    [line.Premium, line.Reserves]
                );
            }
        }

        ILookup<int, StateLine> states = filings.StatePages.ToLookup(row => row.Year);
        foreach (var (year, direct) in filings.Direct)
        {
            if (filings.Statements.TryGetValue(year, out Statement? statement))
            {
                Report(
                    year,
                    statement.Source,
                    "the statement",
                    "Part III",
                    [Reconciliations.StatementAgainstDirect(statement, direct)]
                );
            }

            // A reinsurer's direct business may be a thousandth of its net, but not in all the same lines and columns.
            if (
                filings.Net.TryGetValue(year, out IeeLine[]? net)
                && net.Select(row => row.Line).SequenceEqual(direct.Select(row => row.Line))
                && Sizes(direct, net) is var sizes
                && AllApart(sizes)
            )
            {
                Report(year, direct[0].Source, "Part III", "Part II", sizes);
            }

            // Some states' pages may honestly hold a thousandth of Part III, but not the same thousandth of every column.
            CrossCheck[] checks =
            [
                .. Reconciliations
                    .DirectAgainstStates(direct, [.. states[year]])
                    .Where(check => check.IsThousandfold is not null),
            ];
            if (Array.TrueForAll(checks, check => check.Filed / check.Expected is < 1 or (> 950 and < 1050)))
            {
                Report(year, direct[0].Source, "Part III", "the state pages", checks);
            }
        }

        foreach (var (year, sound, checks) in SlippedYears(filings, slipped))
        {
            Report(year, filings.Statements[year].Source, $"the filings of {year}", $"those of {sound}", checks);
        }

        return tests;
    }

    // A whole year in the wrong unit agrees with itself, but not with its neighbour. Thousands taken for dollars is the usual slip, so the smaller side is held wrong.
    private static (int Year, int Sound, CrossCheck[] Checks)[] SlippedYears(
        UsableFilings filings,
        HashSet<int> slipped
    )
    {
        int[] years =
        [
            .. filings.Net.Keys.Where(year => filings.Statements.ContainsKey(year) && !slipped.Contains(year)),
        ];
        CrossCheck[]? Slip(int year, int sound)
        {
            var surplus = new CrossCheck(
                "surplus",
                filings.Statements[year].Surplus,
                filings.Statements[sound].Surplus,
                0
            );
            return
                surplus.Filed < surplus.Expected
                && surplus.IsThousandfold == true
                && Sizes(filings.Net[year], filings.Net[sound]) is var sizes
                && AllApart(sizes)
                ? [surplus, .. sizes]
                : null;
        }

        return
        [
            .. from sound in years
            where
                Array.Exists(years, neighbour => Math.Abs(neighbour - sound) == 1 && Slip(neighbour, sound) is not null)
            from year in years
            let checks = Slip(year, sound)
            where checks is not null
            select (year, sound, checks),
        ];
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

    private static ScaleTest? TestScale(
        Statement statement,
        IeeLine[] net,
        IReadOnlySet<string> misscaledFiles,
        HashSet<int> slipped,
        FindingLog log
    )
    {
        double size = net.Sum(row => row.PremiumsEarned + row.LossAndLaeUnpaid);
        if (Ratio(statement.Surplus, size) is not (> 0 and var ratio))
        {
            return null;
        }

        var test = new ScaleTest(
            statement.Source.File ?? "the statements",
            net[0].Source.File ?? "the IEE",
            ratio is < LeastSurplusRatio or > MostSurplusRatio
        );
        string? file =
            misscaledFiles.Contains(test.IeeFile) ? test.IeeFile
            : misscaledFiles.Contains(test.StatementFile) ? test.StatementFile
            : null;
        if (file is not null || test.Failed)
        {
            string found =
                $"Surplus is {CrossCheck.Dollars(statement.Surplus)} in the statement, against premium and reserves of {CrossCheck.Dollars(size)} in the IEE.";
            string message = file is null
                ? $"{found} Check that neither is in thousands."
                : $"{found} Most of {file} is about a thousandfold out of proportion. {Remedy} If both are right, add premiums_earned to the statement.";
            log.Add(file is null ? UnitSuspect : UnitSlip, statement.Year, null, message, statement.Source);
        }

        if (file is not null)
        {
            slipped.Add(statement.Year);
        }

        return test;
    }
}
