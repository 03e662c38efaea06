namespace Keepscore.Compute.Library;

/// <summary>One line's Schedule P, in dollars of loss and DCC. Each list has a row for each accident year, oldest first, and the last row is the statement year's.</summary>
public sealed class TriangleFigures
{
    /// <summary>The year at whose end the triangle was valued.</summary>
    public required int StatementYear { get; init; }

    /// <summary>The Schedule P letter, such as H1.</summary>
    public required string Line { get; init; }

    /// <summary>Cumulative paid losses from age 1. Each row is one shorter than the row before, and the last has one cell.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> Paid { get; init; }

    /// <summary>Incurred losses, in the same shape.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Incurred { get; init; }

    /// <summary>Each accident year's earned premium.</summary>
    public IReadOnlyList<double>? PremiumsEarned { get; init; }

    /// <summary>Incurred less paid in the "Prior" row.</summary>
    public double? PriorReserve { get; init; }
}
