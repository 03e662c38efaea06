namespace Keepscore.Transform.Filers;

/// <summary>Which company belonged to which group in each year.</summary>
internal sealed class Groups
{
    private readonly Dictionary<string, Group> _groups = [];

    /// <summary>Shorter codes first, which for numbers is by value.</summary>
    public IEnumerable<Group> All =>
        _groups.Values.OrderBy(group => group.Code.Length).ThenBy(group => group.Code, StringComparer.Ordinal);

    /// <summary>
    /// The group that each year's statement names. A year whose statement was rejected, or that has an IEE without one,
    /// stays with the year before's.
    /// </summary>
    public static IReadOnlyList<(int Year, Statement Statement)> MembershipOf(CompanyFilings company)
    {
        var years = new SortedDictionary<int, Statement>(company.Statements.ToDictionary(statement => statement.Year));
        IEnumerable<int> rejected = company
            .Rejections.Where(lost => lost.Exhibit == Exhibit.Statement)
            .Select(lost => lost.Year)
            .OfType<int>();
        foreach (int year in rejected.Union(company.Net.Select(row => row.Year)).Order())
        {
            if (!years.ContainsKey(year) && years.TryGetValue(year - 1, out Statement? last))
            {
                years[year] = last;
            }
        }

        return [.. years.Where(year => year.Value.GroupCode is not null).Select(year => (year.Key, year.Value))];
    }

    public Group? Find(string code) => _groups.GetValueOrDefault(code);

    public void Add(string company, IReadOnlyList<(int Year, Statement Statement)> membership)
    {
        foreach (var years in membership.GroupBy(year => year.Statement.GroupCode!))
        {
            _groups.GetOrAdd(years.Key, code => new(code)).Add(company, years);
        }
    }
}

internal sealed class Group(string code)
{
    private readonly List<(string Company, int[] Years)> _members = [];
    private (int Year, string? Name) _latest;

    public string Code { get; } = code;

    public Entity Entity => new(Entity.GroupId(Code), EntityType.Group, _latest.Name);

    public IReadOnlyList<(string Company, int[] Years)> Members => _members;

    public void Add(string company, IEnumerable<(int Year, Statement Statement)> years)
    {
        _members.Add((company, [.. years.Select(year => year.Year)]));
        foreach (var (year, statement) in years)
        {
            if (statement.GroupName is not null && year > _latest.Year)
            {
                _latest = (year, statement.GroupName);
            }
        }
    }
}
