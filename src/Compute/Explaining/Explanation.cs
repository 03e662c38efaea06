namespace Keepscore.Compute.Explaining;

/// <summary>Where one figure came from.</summary>
/// <param name="Steps">The figure itself first, and then each step that an earlier one needs.</param>
/// <param name="Assumptions">The settings that those steps read. A null is a setting left at its default rule.</param>
internal sealed record Explanation(
    IReadOnlyList<ExplainedStep> Steps,
    IReadOnlyList<(string Key, object? Value)> Assumptions,
    IReadOnlyList<Source> Sources
);

/// <param name="Number">Its place in the explanation, counted from 1.</param>
/// <param name="Context">What sets it apart from another step of the same name.</param>
internal sealed record ExplainedStep(
    int Number,
    string Name,
    string? Context,
    object? Value,
    string Formula,
    string Reference,
    IReadOnlyList<Operand> Operands
);

/// <param name="Step">The number of the step that works it out; null for a filed or assumed value.</param>
internal sealed record Operand(string Name, object? Value, int? Step);

/// <summary>Filed rows that a figure rests on, or something built in, which has no file.</summary>
/// <param name="Rows">Stretches of rows, first to last, in order.</param>
internal sealed record Source(string What, string? File, IReadOnlyList<(int First, int Last)> Rows);
