using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>Estimates each of an entity's triangles when it is first asked for. Safe to share between threads.</summary>
internal sealed class LossEstimates(Filer filer, IndustryGuides guides, Func<LineCode, Assumptions> assumptions)
{
    private readonly LossExperience[] _histories = filer.Experience;
    private readonly LineEstimate?[] _estimates = new LineEstimate?[filer.Experience.Length];
    private readonly Lock _estimating = new();

    /// <summary>The estimate of the entity's triangle of this very line and statement year, or null if it has none.</summary>
    public LineEstimate? For(LineCode line, int year)
    {
        for (int i = 0; i < _histories.Length; i++)
        {
            if (_histories[i].Year == year && _histories[i].Line == line)
            {
                return At(i);
            }
        }

        return null;
    }

    /// <summary>The estimates of all the triangles of a statement year, in the order of their lines.</summary>
    public List<LineEstimate> In(int year)
    {
        List<LineEstimate> estimates = [];
        for (int i = 0; i < _histories.Length; i++)
        {
            if (_histories[i].Year == year)
            {
                estimates.Add(At(i));
            }
        }

        return estimates;
    }

    private LineEstimate At(int place)
    {
        LossExperience history = _histories[place];
        lock (_estimating)
        {
            _estimates[place] ??= new(history, guides.For(history), assumptions(history.Line));
            return _estimates[place]!;
        }
    }
}
