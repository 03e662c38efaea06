namespace Keepscore.Domain;

/// <summary>Collects the findings about one entity.</summary>
internal sealed class FindingLog(string entity, List<Finding> findings)
{
    private OrderedDictionary<
        (string Code, LineCode? Line, string Message),
        (Severity Severity, List<int> Years)
    >? _recurring;

    /// <summary>Findings about earlier years are dropped.</summary>
    public int FirstYear { get; init; }

    public void Add(FindingKind kind, int? year, LineCode? line, string message, SourceRow source = default) =>
        Add(kind.With(message) with { Year = year, Line = line, Source = source });

    public void Add(Finding finding)
    {
        if ((finding.Year ?? FirstYear) >= FirstYear)
        {
            findings.Add(finding with { Entity = entity });
        }
    }

    /// <summary>
    /// Holds back something that tends to hold year after year, for <see cref="Flush"/> to report once.
    /// </summary>
    public void AddRecurring(FindingKind kind, int year, LineCode? line, string message)
    {
        if (year < FirstYear)
        {
            return;
        }

        _recurring ??= [];
        if (!_recurring.TryGetValue((kind.Code, line, message), out var seen))
        {
            seen = (kind.Severity, []);
            _recurring[(kind.Code, line, message)] = seen;
        }

        if (!seen.Years.Contains(year))
        {
            seen.Years.Add(year);
        }
    }

    /// <summary>Adds the recurring findings. One that held in several years lists them in its message.</summary>
    public void Flush()
    {
        foreach (var ((code, line, message), (severity, years)) in _recurring ?? [])
        {
            years.Sort();
            string text = years.Count == 1 ? message : $"{message} Years: {string.Join(", ", years)}.";
            Add(new(severity, code, text) { Year = years.Count == 1 ? years[0] : null, Line = line });
        }

        _recurring = null;
    }
}
