namespace Keepscore.Transform.Filers;

/// <summary>The companies that write one line in one state and year, and their written premiums, NaN where unknown.</summary>
internal sealed record LineWriters(LineCode Line)
{
    /// <summary>Each is a company's place in <see cref="StateWriters"/>.</summary>
    public List<int> Companies { get; } = [];

    public List<double> Premiums { get; } = [];
}

/// <summary>Gathers what every company writes in each state, which a rank in a market needs before any is calculated.</summary>
internal sealed class StateWriters
{
    private readonly Dictionary<(int Year, string State), LineWriters?[]> _pages = [];
    private readonly List<string> _companies = [];

    public IReadOnlyList<string> Companies => _companies;

    public void Add(Filer company)
    {
        int place = _companies.Count;
        _companies.Add(company.Entity.Id);
        foreach (StateLine row in company.StatePages)
        {
            LineWriters?[] lines = _pages.GetOrAdd((row.Year, row.State), _ => new LineWriters?[LineCode.All.Count]);
            LineWriters writers = lines[row.Line.Index] ??= new(row.Line);
            writers.Companies.Add(place);
            writers.Premiums.Add(row.PremiumsWritten ?? double.NaN);
        }
    }

    /// <summary>Hands out each state's lines, by year and then state, and lets go of them.</summary>
    public IEnumerable<(int Year, string State, LineWriters[] Lines)> TakeAll()
    {
        var keys = _pages.Keys.OrderBy(key => key.Year).ThenBy(key => key.State, StringComparer.Ordinal).ToList();
        foreach (var key in keys)
        {
            _pages.Remove(key, out LineWriters?[]? lines);
            yield return (key.Year, key.State, [.. lines!.OfType<LineWriters>()]);
        }
    }
}
