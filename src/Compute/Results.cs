using System.Collections;

namespace Keepscore.Compute;

/// <summary>
/// One step of a run's output: all the rows of one entity, or a slice of the rows that span entities. Rows are kept by
/// their type, and each type is one table.
/// </summary>
internal sealed class Results
{
    private readonly Dictionary<Type, IList> _rows = [];

    /// <summary>In a run's first step, how many entities will follow.</summary>
    public int EntitiesToCome { get; init; }

    /// <summary>The entity that these are the results of, or else those known only from a finding.</summary>
    public List<Entity> Entities => All<Entity>();

    public List<Finding> Findings => All<Finding>();

    /// <summary>The types of which there are rows.</summary>
    public IEnumerable<Type> RowTypes => _rows.Where(rows => rows.Value.Count > 0).Select(rows => rows.Key);

    /// <summary>The rows of a result that is keyed by entity, year and line.</summary>
    public List<Row<T>> Rows<T>() => All<Row<T>>();

    public List<TRow> All<TRow>()
    {
        if (!_rows.TryGetValue(typeof(TRow), out IList? rows))
        {
            rows = new List<TRow>();
            _rows[typeof(TRow)] = rows;
        }

        return (List<TRow>)rows;
    }

    /// <summary>Like <see cref="All"/>, but safe while other threads read too.</summary>
    public IReadOnlyList<TRow> Read<TRow>() => _rows.GetValueOrDefault(typeof(TRow)) as List<TRow> ?? [];
}

/// <summary>The group that a company belonged to in a year.</summary>
internal sealed record GroupMember(string Entity, int Year, string Group);
