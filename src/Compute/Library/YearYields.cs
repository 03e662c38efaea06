namespace Keepscore.Compute.Library;

/// <summary>One year's Treasury yields before tax, as fractions. They serve for every term.</summary>
public sealed class YearYields
{
    /// <summary>The calendar year.</summary>
    public required int Year { get; init; }

    /// <summary>The year's average yield.</summary>
    public required double AverageYield { get; init; }

    /// <summary>The yield at year-end.</summary>
    public required double YearEndYield { get; init; }

    /// <summary>The income tax rate. By default it is the year's top federal rate.</summary>
    public double? TaxRate { get; init; }
}
