namespace Keepscore.Compute.Pricing;

/// <summary>
/// Remembers where each property of a <see cref="Policy"/> came from, since that public type holds plain numbers.
/// Properties are named by <c>nameof</c>.
/// </summary>
internal sealed class PolicyTraces
{
    private readonly Dictionary<string, Trace?>? _byProperty = Tracing.IsOn ? [] : null;

    public Trace? this[string property] => _byProperty?.GetValueOrDefault(property);

    public double Keep(string property, Term term)
    {
        _byProperty?[property] = term.Trace;
        return term.Value;
    }

    public T Keep<T>(string property, Traced<T> value)
    {
        _byProperty?[property] = value.Trace;
        return value.Value;
    }

    /// <summary>A number that the run's setting of the same name gives.</summary>
    public double Setting(string property, double value) => Keep(property, Given.Setting(property, value));

    /// <summary>A choice or a list that the run's setting of the same name gives.</summary>
    public T Choice<T>(string property, T value) => Keep(property, Given.Choice(property, value));
}
