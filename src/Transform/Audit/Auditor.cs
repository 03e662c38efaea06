using System.Runtime.InteropServices;
using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Audit;

/// <summary>Checks one company's exhibits against one another, as far as the input allows.</summary>
internal sealed class Auditor(UsableFilings filings, bool hasOneState, FindingLog log)
{
    public void CheckAll()
    {
        CheckTotalRows(filings.Net, filings.Company.Net);
        CheckEarnedPremiums("Part II", filings.Net);
        CheckTotalRows(filings.Direct, filings.Company.Direct);
        CheckEarnedPremiums("Part III", filings.Direct);
        CheckStatements();
        CheckScheduleP();
        CheckStatePages();
        CheckStateTotals();
    }

    private void CheckTotalRows(SortedDictionary<int, IeeLine[]> years, IReadOnlyList<IeeLine> filed)
    {
        foreach (IeeLine total in filed.Where(row => row.Line.IsTotal && years.ContainsKey(row.Year)))
        {
            IeeLine[] lines = years[total.Year];
            var place = (total.Year, total.Line, total.Source);
            foreach (IeeColumn column in Figures<IeeColumn>.Columns)
            {
                double? sum = Reconciliations.Sum(lines, column);
                var check = new CrossCheck(Names.Of(column), total.Figures[column], sum, lines.Length + 1);
                check.Report(AuditFindings.TotalRow, place, "the total row", "the lines add up to", log);
            }
        }
    }

    private void CheckEarnedPremiums(string part, SortedDictionary<int, IeeLine[]> years)
    {
        const string ExpectedFrom = "written premium less the change in unearned is";
        foreach (var (year, closing) in years)
        {
            if (!years.TryGetValue(year - 1, out IeeLine[]? opening))
            {
                continue;
            }

            foreach (var (line, now, before) in Matching.Lines(closing, row => row.Line, opening, row => row.Line))
            {
                double expected =
                    now.Sum(row => row.PremiumsWritten - row.UnearnedPremiums)
                    + before.Sum(row => row.UnearnedPremiums);
                int cells = (3 * now.Count) + Math.Max(1, before.Count);
                var place = (year, line, now.Concat(before).First().Source);
                var check = new CrossCheck("premiums_earned", now.Sum(row => row.PremiumsEarned), expected, cells);
                check.Report(AuditFindings.EarnedPremium, place, part, ExpectedFrom, log);
            }
        }
    }

    private void CheckStatements()
    {
        foreach (Statement statement in filings.Company.Statements)
        {
            if (!filings.Statements.ContainsKey(statement.Year))
            {
                continue;
            }

            var place = (statement.Year, LineCode.Total, statement.Source);
            void Report(CrossCheck check, string expectedFrom) =>
                check.Report(AuditFindings.Statement, place, "the statement", expectedFrom, log);

            if (filings.Net.TryGetValue(statement.Year, out IeeLine[]? net))
            {
                foreach (CrossCheck check in Reconciliations.StatementAgainstNet(statement, net))
                {
                    Report(check, "the lines of IEE Part II add up to");
                }
            }

            if (filings.Direct.TryGetValue(statement.Year, out IeeLine[]? direct))
            {
                CrossCheck check = Reconciliations.StatementAgainstDirect(statement, direct);
                Report(check, "the lines of IEE Part III add up to");
            }
        }
    }

    private void CheckScheduleP()
    {
        const string WithDcc = "Schedule P, with DCC";
        foreach (var triangles in filings.Triangles.GroupBy(triangle => triangle.ValuationYear))
        {
            if (!filings.Net.TryGetValue(triangles.Key, out IeeLine[]? net))
            {
                continue;
            }

            foreach (ScheduleLine line in Reconciliations.ScheduleLines(triangles, net))
            {
                CrossCheck incurred = line.Incurred(
                    filings.Triangles,
                    filings.Net.GetValueOrDefault(triangles.Key - 1)
                );
                line.Premium.Report(AuditFindings.SchedulePremium, line.Place, "Schedule P", "the IEE has", log);
                incurred.Report(AuditFindings.ScheduleIncurred, line.Place, WithDcc, "the IEE has", log);
                line.Reserves.Report(AuditFindings.ScheduleReserves, line.Place, WithDcc, "the IEE has", log);
            }
        }
    }

    private void CheckStatePages()
    {
        foreach (var pages in filings.StatePages.GroupBy(row => row.Year))
        {
            if (!filings.Direct.TryGetValue(pages.Key, out IeeLine[]? partThree))
            {
                continue;
            }

            // A line on no state's page has nothing there, in the columns that the pages have.
            StateLine nothing = pages.First() with { Figures = pages.First().Figures.Times(0) };
            foreach (var (line, direct, states) in Matching.Lines(partThree, row => row.Line, pages, row => row.Line))
            {
                List<StateLine> rows = states.Count > 0 ? states : [nothing];
                var place = (pages.Key, line, direct.Count > 0 ? direct[0].Source : states[0].Source);
                foreach (
                    CrossCheck check in Reconciliations.DirectAgainstStates(
                        [.. direct],
                        CollectionsMarshal.AsSpan(rows)
                    )
                )
                {
                    bool statesExceedPartThree = check.Expected > Math.Max(0, check.Filed ?? 0);
                    if (!hasOneState || statesExceedPartThree)
                    {
                        check.Report(AuditFindings.StatePages, place, "Part III", "the state pages add up to", log);
                    }
                }
            }
        }
    }

    private void CheckStateTotals()
    {
        ILookup<(int, string), StateLine>? pages = null;
        foreach (StateLine total in filings.Company.StatePages.Where(row => row.Line.IsTotal))
        {
            pages ??= filings.StatePages.ToLookup(row => (row.Year, row.State));
            StateLine[] lines = [.. pages[(total.Year, total.State)]];
            if (lines.Length == 0)
            {
                continue;
            }

            var place = (total.Year, total.Line, total.Source);
            foreach (StateColumn column in Figures<StateColumn>.Columns)
            {
                double? sum = lines.SumIfKnown(row => row.Figures[column]);
                var check = new CrossCheck(Names.Of(column), total.Figures[column], sum, lines.Length + 1);
                check.Report(AuditFindings.TotalRow, place, "the state's total row", "its lines add up to", log);
            }
        }
    }
}
