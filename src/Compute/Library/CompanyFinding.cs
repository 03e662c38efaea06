namespace Keepscore.Compute.Library;

/// <summary>Something wrong with the figures, or worth knowing about a result.</summary>
public sealed class CompanyFinding
{
    internal CompanyFinding() { }

    /// <summary>One of error, warning and note. After an error, the results that depend on it are left out.</summary>
    public string Severity { get; internal init; } = "";

    /// <summary>The stable code, as in the findings table.</summary>
    public string Code { get; internal init; } = "";

    /// <summary>The year concerned, if one is.</summary>
    public int? Year { get; internal init; }

    /// <summary>The line concerned, if one is.</summary>
    public string? Line { get; internal init; }

    /// <summary>What was found, in words.</summary>
    public string Message { get; internal init; } = "";
}
