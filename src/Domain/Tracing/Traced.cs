namespace Keepscore.Domain;

/// <summary>A value that is not a number, such as a choice or a pattern, with its trace.</summary>
internal readonly record struct Traced<T>(T Value, Trace? Trace)
{
    public Traced<T> Named(string name, string reference) => new(Value, Trace?.Named(name, Value, reference));
}
