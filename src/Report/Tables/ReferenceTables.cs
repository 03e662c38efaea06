using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>The tables that the others join to, and the findings.</summary>
internal static class ReferenceTables
{
    public static readonly Table<Finding> Findings = new("findings", "Everything wrong with the input, and every default or fallback used.", [], results => results.Findings)
    {
        { "severity", r => Names.Of(r.Severity), "error (input was rejected), warning or note." },
        { "code", r => r.Code, "The kind of finding. Codes are stable." },
        { "entity", r => r.Entity, "The entity concerned, if one is." },
        { "year", r => r.Year, "The year concerned, if one is." },
        { "line", r => r.Line?.Code, "The line concerned, if one is." },
        { "file", r => r.Source.File, "The input file, with its sheet or archive entry." },
        { "row_number", r => r.Source.Row > 0 ? r.Source.Row : null, "The row in that file, counted from 1." },
        { "column_name", r => r.Column, "The column concerned." },
        { "message", r => r.Message, "What was found, in words." },
        { "filed", Unit.Dollars, r => r.Filed, "In a cross-check, the figure that was filed." },
        { "expected", Unit.Dollars, r => r.Expected, "In a cross-check, the figure that it should equal." },
        { "difference", Unit.Dollars, r => r.Difference, "Filed less expected." },
    };
}
