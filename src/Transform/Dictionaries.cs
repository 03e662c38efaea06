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

    /// <summary>The same for a plain dictionary, which spares the hot paths a call through the interface.</summary>
    public static TValue GetOrAdd<TKey, TValue>(
        this Dictionary<TKey, TValue> values,
        TKey key,
        Func<TKey, TValue> create
    )
        where TKey : notnull =>
        values.TryGetValue(key, out TValue? value) ? value : GetOrAdd((IDictionary<TKey, TValue>)values, key, create);
}
