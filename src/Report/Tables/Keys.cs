using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>The key that most tables begin with.</summary>
internal static class Keys
{
    public const string EntityMeaning = "A company code, G plus a group code, or INDUSTRY.";
    public const string YearMeaning = "The statement year.";
    public const string LineMeaning = "The line of business: an IEE code, a Schedule P letter, or TOTAL.";

    /// <summary>Entity, year and line, and then any more.</summary>
    public static string[] And(params string[] more) => ["entity", "year", "line", .. more];

    public static Column<Row<T>>[] Columns<T>() =>
        [.. OfYear<T>(), new TextColumn<Row<T>>("line", r => r.Line.Code, LineMeaning)];

    public static Column<Row<T>>[] OfYear<T>() =>
        [
            new TextColumn<Row<T>>("entity", r => r.Entity, EntityMeaning),
            new IntegerColumn<Row<T>>("year", r => r.Year, YearMeaning),
        ];
}
