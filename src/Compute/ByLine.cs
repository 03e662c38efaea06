namespace Keepscore.Compute;

/// <summary>
/// One kind of a model's results for one year. Adding a result publishes it. A model that needs another's results takes
/// this as an argument, so it cannot run before them.
/// </summary>
/// <param name="rows">The entity's rows of all years so far.</param>
internal sealed class ByLine<T>(List<Row<T>> rows, string entity, int year)
    where T : class
{
    private readonly int _first = rows.Count;
    private int _end = rows.Count;

    public List<Row<T>> Rows => rows[_first.._end];

    public IEnumerable<T> All => Rows.Select(row => row.Value);

    /// <summary>The line's result, or null if it has none.</summary>
    public T? this[LineCode line] => Find(line, static _ => true);

    public void Add(LineCode line, params ReadOnlySpan<T> results)
    {
        foreach (T result in results)
        {
            rows.Add(new(entity, year, line, result));
        }

        _end = rows.Count;
    }

    /// <summary>One among several results of a line.</summary>
    public T? Find(LineCode line, Func<T, bool> which)
    {
        for (int i = _end - 1; i >= _first; i--)
        {
            if (rows[i].Line == line && which(rows[i].Value))
            {
                return rows[i].Value;
            }
        }

        return null;
    }
}
