namespace Keepscore.Transform;

internal static class Dictionaries
{
    /// <summary>The value of a key, which is created and stored first if there is none.</summary>
    public static TValue GetOrAdd<TKey, TValue>(
        this IDictionary<TKey, TValue> values,
        TKey key,
        Func<TKey, TValue> create
    )
    {
        if (!values.TryGetValue(key, out TValue? value))
        {
            value = create(key);
            values[key] = value;
        }

        return value;
    }
}
