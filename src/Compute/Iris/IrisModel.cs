namespace Keepscore.Compute.Iris;

/// <summary>The IRIS ratios of each year in which a company has a statement. They test legal entities, not groups.</summary>
internal static class IrisModel
{
    public static readonly FindingKind InputsAbsent = new(
        "iris_inputs_absent",
        Severity.Note,
        "Some IRIS ratios are null, because the input lacks a statement column or an earlier year that they need."
    );

    public static readonly FindingKind NoDenominator = new(
        "iris_denominator_not_positive",
        Severity.Note,
        "Some IRIS ratios are null, because their denominator is zero or negative. They may still count as unusual."
    );

    public static Dictionary<int, IrisResult[]> Run(EntityContext entity)
    {
        Dictionary<int, IrisResult[]> byYear = [];
        Assumptions assumptions = entity.Run.Assumptions(LineCode.Total);
        foreach (int year in entity.Filer.Statements.Keys.Where(year => year >= entity.Run.FirstYear).Order())
        {
            using var place = Tracing.At(year, LineCode.Total);
            var figures = new CompanyYear(entity.Filer, year);
            IrisResult[] results = [.. IrisRatio.All.Select(ratio => Calculate(ratio, figures, assumptions))];
            entity.Add<IrisResult>(year, LineCode.Total, results);
            byYear[year] = results;
            if (NumbersWith(IrisGap.InputsAbsent, results) is { } absent)
            {
                entity.Log.AddRecurring(
                    InputsAbsent,
                    year,
                    null,
                    $"These IRIS ratios lack a column or an earlier year, and are null: {absent}."
                );
            }

            if (NumbersWith(IrisGap.DenominatorNotPositive, results) is { } undefined)
            {
                entity.Log.AddRecurring(
                    NoDenominator,
                    year,
                    null,
                    $"These IRIS ratios have no positive denominator, and are null: {undefined}."
                );
            }
        }

        return byYear;
    }

    private static IrisResult Calculate(IrisRatio ratio, CompanyYear figures, Assumptions assumptions)
    {
        var (value, unusualWithoutDenominator) = ratio.Formula(figures);
        UsualRange range = ratio.Range(assumptions);
        bool? unusual = value.IsKnown ? range.Excludes(value.Value) : unusualWithoutDenominator;
        return new(ratio, value.Named(ratio.Key, ratio.Reference), unusual, range);
    }

    private static string? NumbersWith(IrisGap gap, IrisResult[] results)
    {
        int[] numbers = [.. results.Where(result => result.Gap == gap).Select(result => result.Ratio.Number)];
        return numbers.Length == 0 ? null : string.Join(", ", numbers);
    }
}
