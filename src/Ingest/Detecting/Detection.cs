using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Detecting;

/// <summary>
/// Settles a file's plan from the evidence of all its rows, in steps. Each step decides its part once, on a pass under
/// the parts before it, so the last pass carries out a plan that is whole. A step that changes nothing needs no new pass,
/// and an ordinary file takes just one.
/// </summary>
internal static class Detection
{
    private static readonly Step[] Steps =
    [
        new(Sheet: WhereRowsAndTablesEnd),
        new(Table: WhereHeadersEnd),
        new(Table: LabelsToTry),
        new(HowNumbersAreWritten, HowKeysAreWritten),
        new(Table: WhatTheFiguresShow),
    ];

    private delegate SheetPlan SheetStep(SheetPlan plan, SheetEvidence seen);

    private delegate TablePlan TableStep(TablePlan plan, TableReading table, FileContents file);

    /// <param name="carryOut">Makes one pass over the file by a plan.</param>
    public static FileContents Read(Func<FilePlan, FileContents> carryOut)
    {
        FilePlan plan = FilePlan.Usual;
        FileContents file = carryOut(plan);
        foreach (Step step in Steps)
        {
            if (step.Decide(plan, file) is { } next)
            {
                plan = next;
                file = carryOut(plan);
            }
        }

        return file;
    }

    private static SheetPlan WhereRowsAndTablesEnd(SheetPlan plan, SheetEvidence seen) =>
        plan with
        {
            OneLineRows = seen.QuoteRanAway,
            Panels = seen.Panels,
        };

    private static TablePlan WhereHeadersEnd(TablePlan plan, TableReading table, FileContents file) =>
        plan with
        {
            LastHeaderRow = table.Evidence.RowOfPeriods,
        };

    private static TablePlan LabelsToTry(TablePlan plan, TableReading table, FileContents file) =>
        plan with
        {
            FilledKeys = table.Evidence.SparseKeys,
        };

    private static SheetPlan HowNumbersAreWritten(SheetPlan plan, SheetEvidence seen) =>
        plan with
        {
            DecimalMark = seen.OtherDecimalMark,
            Unit = seen.FootnotedUnit,
        };

    private static TablePlan HowKeysAreWritten(TablePlan plan, TableReading table, FileContents file) =>
        plan with
        {
            FilledKeys = table.Evidence.FittingKeys,
            AgeScale = table.Evidence.AgeScale,
            HasInterimAges = table.Evidence.HasInterimAges,
            ExactWidth = table.Evidence.HasUnevenRows,
            LineCodes = table.Evidence.LineCodes,
            DayFirst = table.Evidence.DatesAreDayFirst,
            BarePercents = table.Evidence.BareNumbersArePercents,
        };

    private static TablePlan WhatTheFiguresShow(TablePlan plan, TableReading table, FileContents file) =>
        plan with
        {
            IsBesideNet = table.Evidence.SaysGross && file.Tables.Exists(other => IsNetOf(table, other)),
            NegativeCosts = table.Evidence.CostsAreNegative,
            EmptyAmounts = table.Evidence.EmptyAmounts,
            LatestDiagonal = table.Evidence.LatestOfDatedCells,
        };

    private static bool IsNetOf(TableReading gross, TableReading other) =>
        other is { IsUsed: true, Evidence.SaysGross: false }
        && other.Schema == gross.Schema
        && other.Companies.IsSupersetOf(gross.Companies)
        && other.Lines.IsSupersetOf(gross.Lines)
        && other.Figures.Intersect(gross.Figures).Any();

    private sealed record Step(SheetStep? Sheet = null, TableStep? Table = null)
    {
        /// <summary>Null if the plan stands as it is.</summary>
        public FilePlan? Decide(FilePlan plan, FileContents file)
        {
            var next = new FilePlan(new(plan.Sheets), new(plan.Tables));
            bool changes = false;
            foreach (var (place, seen) in file.SheetEvidence)
            {
                next.Sheets[place] = Sheet?.Invoke(plan[place], seen) ?? plan[place];
                changes |= next[place] != plan[place];
            }

            foreach (TableReading table in file.Tables)
            {
                next.Tables[table.Place] = Table?.Invoke(plan[table.Place], table, file) ?? plan[table.Place];
                changes |= next[table.Place] != plan[table.Place];
            }

            return changes ? next : null;
        }
    }
}
