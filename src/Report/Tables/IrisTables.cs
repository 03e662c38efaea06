using Keepscore.Compute.Iris;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>The NAIC's early-warning ratios.</summary>
internal static class IrisTables
{
    public static readonly Table<Row<IrisResult>> IrisRatios = new(
        "iris_ratios",
        "The thirteen IRIS ratios of each company and year that has a statement, with their usual ranges.",
        ["entity", "year", "ratio"]
    )
    {
        Keys.OfYear<IrisResult>(),
        { "ratio", r => r.Value.Ratio.Number, "The NAIC's number for the IRIS ratio, from 1 to 13." },
        { "name", r => r.Value.Ratio.Name, "The IRIS ratio's name." },
        {
            "value",
            Unit.Fraction,
            r => r.Value.Value,
            "The IRIS ratio's value, in which 3 means 300%. Where it is null, the column note says why."
        },
        {
            "unusual",
            r => r.Value.Unusual,
            "Whether the ratio is at or beyond a limit. It can be true without a value, as when surplus is negative. Null where the inputs are absent."
        },
        {
            "low_limit",
            Unit.Fraction,
            r => r.Value.Range.Low,
            "The value at or below which the IRIS ratio is unusual. Null where it has no lower limit."
        },
        {
            "high_limit",
            Unit.Fraction,
            r => (double?)r.Value.Range.High,
            "The value at or above which the IRIS ratio is unusual."
        },
        {
            "note",
            r => r.Value.Gap is { } gap ? Names.Of(gap) : null,
            $"Why the ratio has no value: {Choices.Of<IrisGap>()}."
        },
    };
}
