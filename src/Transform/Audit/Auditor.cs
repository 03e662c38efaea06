using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Audit;

/// <summary>Checks one company's exhibits against one another, as far as the input allows.</summary>
internal sealed class Auditor(UsableFilings filings, bool hasOneState, FindingLog log)
{
    public void CheckAll()
    {
        CheckPart("Part II", filings.Net, filings.Company.Net);
        CheckPart("Part III", filings.Direct, filings.Company.Direct);
        CheckStatements();
        CheckScheduleP();
        CheckStatePages();
        CheckStateTotals();
    }

    private static (int, LineCode, SourceRow) Place(IeeLine row) => (row.Year, row.Line, row.Source);

    private void CheckPart(string part, SortedDictionary<int, IeeLine[]> years, IReadOnlyList<IeeLine> filed)
    {
        foreach (IeeLine total in filed.Where(row => row.Line.IsTotal && years.ContainsKey(row.Year)))
        {
            IeeLine[] lines = years[total.Year];
            for (var column = (IeeColumn)0; (int)column < Figures<IeeColumn>.Count; column++)
            {
                new CrossCheck(
                    Names.Of(column),
                    total.Figures[column],
                    Reconciliations.Sum(lines, column),
                    lines.Length + 1
                ).Report(AuditFindings.TotalRow, Place(total), "the total row", "the lines add up to", log);
            }
        }

        foreach (var (year, closing) in years.Where(year => years.ContainsKey(year.Key - 1)))
        {
            foreach (
                var (line, now, before) in Matching.Lines(closing, row => row.Line, years[year - 1], row => row.Line)
            )
            {
                double expected =
                    now.Sum(row => row.PremiumsWritten - row.UnearnedPremiums)
                    + before.Sum(row => row.UnearnedPremiums);
                new CrossCheck(
                    "premiums_earned",
                    now.Sum(row => row.PremiumsEarned),
                    expected,
                    (3 * now.Count) + Math.Max(1, before.Count)
                ).Report(
                    AuditFindings.EarnedPremium,
                    (year, line, now.Concat(before).First().Source),
                    part,
                    "written premium less the change in unearned is",
                    log
                );
            }
        }
    }

    private void CheckStatements()
    {
        foreach (
            Statement statement in filings.Company.Statements.Where(statement =>
                filings.Statements.ContainsKey(statement.Year)
            )
        )
        {
            var place = (statement.Year, LineCode.Total, statement.Source);
            foreach (
                CrossCheck check in filings.Net.TryGetValue(statement.Year, out IeeLine[]? net)
                    ? Reconciliations.StatementAgainstNet(statement, net)
                    : []
            )
            {
                check.Report(
                    AuditFindings.Statement,
                    place,
                    "the statement",
                    "the lines of IEE Part II add up to",
                    log
                );
            }

            if (filings.Direct.TryGetValue(statement.Year, out IeeLine[]? direct))
            {
                Reconciliations
                    .StatementAgainstDirect(statement, direct)
                    .Report(
                        AuditFindings.Statement,
                        place,
                        "the statement",
                        "the lines of IEE Part III add up to",
                        log
                    );
            }
        }
    }

    private void CheckScheduleP()
    {
        foreach (
            var triangles in filings
                .Triangles.GroupBy(triangle => triangle.ValuationYear)
                .Where(year => filings.Net.ContainsKey(year.Key))
        )
        {
            foreach (ScheduleLine line in Reconciliations.ScheduleLines(triangles, filings.Net[triangles.Key]))
            {
                line.Premium.Report(AuditFindings.SchedulePremium, line.Place, "Schedule P", "the IEE has", log);
                line.Incurred(filings.Triangles)
                    .Report(AuditFindings.ScheduleIncurred, line.Place, "Schedule P, with DCC", "the IEE has", log);
                line.Reserves.Report(
                    AuditFindings.ScheduleReserves,
                    line.Place,
                    "Schedule P, with DCC",
                    "the IEE has",
                    log
                );
            }
        }
    }

    private void CheckStatePages()
    {
        foreach (
            var pages in filings.StatePages.GroupBy(row => row.Year).Where(year => filings.Direct.ContainsKey(year.Key))
        )
        {
            foreach (
                var (line, direct, states) in Matching.Lines(
                    filings.Direct[pages.Key],
                    row => row.Line,
                    pages,
                    row => row.Line
                )
            )
            {
                // A line on no state's page has nothing there, in the columns that the pages have.
                IReadOnlyList<StateLine> rows =
                    states.Count > 0 ? states : [pages.First() with { Figures = pages.First().Figures.Times(0) }];
                var place = (pages.Key, line, direct.Count > 0 ? direct[0].Source : states[0].Source);
                foreach (
                    CrossCheck check in Reconciliations
                        .DirectAgainstStates(direct, rows)
                        .Where(check => !hasOneState || check.Expected > Math.Max(0, check.Filed ?? 0))
                )
                {
                    check.Report(AuditFindings.StatePages, place, "Part III", "the state pages add up to", log);
                }
            }
        }
    }

    private void CheckStateTotals()
    {
        ILookup<(int, string), StateLine>? pages = null;
        foreach (StateLine total in filings.Company.StatePages.Where(row => row.Line.IsTotal))
        {
            StateLine[] lines =
            [
                .. (pages ??= filings.StatePages.ToLookup(row => (row.Year, row.State)))[(total.Year, total.State)],
            ];
            for (var column = (StateColumn)0; lines.Length > 0 && (int)column < Figures<StateColumn>.Count; column++)
            {
                new CrossCheck(
                    Names.Of(column),
                    total.Figures[column],
                    lines.SumIfKnown(row => row.Figures[column]),
                    lines.Length + 1
                ).Report(
                    AuditFindings.TotalRow,
                    (total.Year, total.Line, total.Source),
                    "the state's total row",
                    "its lines add up to",
                    log
                );
            }
        }
    }
}
