using Keepscore.Compute;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>The tables that the others join to, and the findings.</summary>
internal static class ReferenceTables
{
    public static readonly Table<Entity> Entities = new(
        "entities",
        "Every company and group, and the industry.",
        ["entity"]
    )
    {
        { "entity", r => r.Id, Keys.EntityMeaning },
        {
            "entity_type",
            r => Names.Of(r.Type),
            "The kind of entity: company, group or industry. Filter on it before adding entities up."
        },
        { "name", r => r.Name, "The entity's latest name in the filings." },
        { "latest_group_entity", r => r.LatestGroup, "The group that a company belonged to in its latest statement." },
        {
            "files_as_group",
            r => r.FilesAsGroup,
            "Whether a company's code already stands for a group of insurers, as many in the CAS database do."
        },
    };

    public static readonly Table<GroupMember> GroupMembers = new(
        "group_members",
        "The group that each company belonged to in each year.",
        ["entity", "year"]
    )
    {
        { "entity", r => r.Entity, "The company's code." },
        { "year", r => r.Year, Keys.YearMeaning },
        { "group_entity", r => r.Group, "The company's group in the year, as G plus the group's code." },
    };

    public static readonly Table<LineCode> Lines = new("lines", "Every line code that any table can use.", ["line"])
    {
        { "line", r => r.Code, Keys.LineMeaning },
        { "name", r => r.Name, "The line's name." },
        {
            "schedule_p_line",
            r => r.IsTotal ? null : r.ScheduleP.Code,
            "The Schedule P line under which the payout tables hold this line's pattern. Joined letters, such as B+C, are a combined pattern."
        },
        {
            "line_type",
            r =>
                r.IsTotal ? "total"
                : r.IsScheduleP ? "schedule_p"
                : "iee",
            "The kind of line code: iee, schedule_p or total."
        },
        { "sort_order", r => r.Index, "The line's place in the order of the blanks. Use it to sort, not to join." },
        {
            "comparable_line",
            r => r.Comparable.Code,
            "The code under which this line's business compares across years and companies, such as 21 for 21.1, 21.2 and J."
        },
        {
            "segment",
            r => LineSegments.Of(r) is { } segment ? Names.Of(segment) : null,
            $"The kind of business, after Woll's Table XVII: {Choices.Of<LineSegment>()}. A code that spans two, such as 21 or J, goes with its first line."
        },
    };

    public static readonly Table<Finding> Findings = new(
        "findings",
        "Everything wrong with the input, and every default or fallback used.",
        []
    )
    {
        {
            "severity",
            r => Names.Of(r.Severity),
            "How grave the finding is: error (input was rejected), warning or note."
        },
        { "code", r => r.Code, "The kind of finding. Codes are stable." },
        { "entity", r => r.Entity, "The entity that the finding is about, if any." },
        { "year", r => r.Year, "The year that the finding is about, if any." },
        { "line", r => r.Line?.Code, "The line that the finding is about, if any." },
        { "file", r => r.Source.File, "The input file, with its sheet or archive entry." },
        {
            "row_number",
            r => r.Source.Row > 0 ? r.Source.Row : null,
            "The row of the input file that the finding is about, counted from 1."
        },
        { "column_name", r => r.Column, "The column that the finding is about, if any." },
        { "message", r => r.Message, "What was found, in words." },
        { "filed", Unit.Dollars, r => r.Filed, "In a cross-check, the figure that was filed." },
        { "expected", Unit.Dollars, r => r.Expected, "In a cross-check, what the filed figure should equal." },
        { "difference", Unit.Dollars, r => r.Difference, "In a cross-check, the filed figure less the expected one." },
    };
}
