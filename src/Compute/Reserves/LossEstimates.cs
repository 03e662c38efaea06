using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>Estimates each of an entity's triangles when it is first asked for. Safe to share between threads.</summary>
internal sealed class LossEstimates(Filer filer, IndustryGuides guides, Func<LineCode, Assumptions> assumptions)
{
    private readonly Dictionary<LossHistory, LineEstimate> _estimates = [];
    private readonly Lock _estimating = new();

    /// <summary>The estimate of the entity's triangle of this very line and statement year, or null if it has none.</summary>
    public LineEstimate? For(LineCode line, int year) =>
        filer.Losses.FirstOrDefault(history => history.Year == year && history.Line == line) is { } found
            ? Of(found)
            : null;

    /// <summary>The estimates of all the triangles of a statement year, in the order of their lines.</summary>
    public List<LineEstimate> In(int year) => [.. filer.Losses.Where(history => history.Year == year).Select(Of)];

    private LineEstimate Of(LossHistory history)
    {
        lock (_estimating)
        {
            if (!_estimates.TryGetValue(history, out LineEstimate? estimate))
            {
                estimate = new(history, guides.For(history), assumptions(history.Line));
                _estimates[history] = estimate;
            }

            return estimate;
        }
    }
}
