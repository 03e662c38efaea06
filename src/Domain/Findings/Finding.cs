namespace Keepscore.Domain;

internal enum Severity
{
    /// <summary>Some input was rejected, and the results that depend on it are left out.</summary>
    Error,

    /// <summary>The results stand, but something in them deserves a look.</summary>
    Warning,

    /// <summary>A default or a fallback was used.</summary>
    Note,
}

internal static class Severities
{
    public static IReadOnlyList<Severity> WorstFirst { get; } = [.. Enum.GetValues<Severity>().OrderBy(Rank)];

    /// <summary>The key that sorts the worst first.</summary>
    public static int Rank(this Severity severity) =>
        severity switch
        {
            Severity.Error => 0,
            Severity.Warning => 1,
            Severity.Note => 2,
        };
}

/// <summary>
/// A kind of finding. Its code is stable, and its meaning is the entry in docs/findings.md, which lists
/// every static field of this type.
/// </summary>
internal sealed record FindingKind(string Code, Severity Severity, string Meaning)
{
    public Finding With(string message) => new(Severity, Code, message);
}

/// <summary>Something wrong with the input, or worth knowing about a result.</summary>
internal sealed record Finding(Severity Severity, string Code, string Message)
{
    public string? Entity { get; init; }

    public int? Year { get; init; }

    public LineCode? Line { get; init; }

    public SourceRow Source { get; init; }

    public string? Column { get; init; }

    /// <summary>How many findings it stands for: more than one where it counts those that are not listed.</summary>
    public long Occurrences { get; init; } = 1;

    /// <summary>In a cross-check, the figure that was filed in the place named.</summary>
    public double? Filed { get; init; }

    /// <summary>In a cross-check, the figure that it should equal.</summary>
    public double? Expected { get; init; }

    public double? Difference => Filed - Expected;
}
