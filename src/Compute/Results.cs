using Keepscore.Domain;

namespace Keepscore.Compute;

/// <summary>One step of a run's output: the rows of one entity, or a slice of the rows that span entities.</summary>
internal sealed class Results
{
    public List<Finding> Findings { get; } = [];
}
