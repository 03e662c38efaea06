using Keepscore.Transform;
using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Markets;

/// <summary>Adds a market's premiums up by company, or by the group that owned each company in the year.</summary>
internal sealed class Owners(IReadOnlyList<string> companies, Groups groups)
{
    private readonly int[] _themselves = [.. Enumerable.Range(0, companies.Count)];
    private readonly Dictionary<string, int> _places = companies
        .Index()
        .ToDictionary(company => company.Item, company => company.Index);
    private readonly Dictionary<int, int[]> _ownersByYear = [];

    // Where each owner stands in the list that is being added up, counted from 1; all zero between calls.
    private readonly int[] _positions = new int[companies.Count];

    public List<double> ByCompany(LineWriters[] lines) => AddUp(lines, _themselves);

    public List<double> ByGroup(LineWriters[] lines, int year) => AddUp(lines, _ownersByYear.GetOrAdd(year, OwnersIn));

    // A group goes by the place of its first member.
    private int[] OwnersIn(int year)
    {
        int[] owners = [.. _themselves];
        foreach (Group group in groups.All)
        {
            int[] members =
            [
                .. group.Members.Where(member => member.Years.Contains(year)).Select(member => _places[member.Company]),
            ];
            foreach (int member in members)
            {
                owners[member] = members[0];
            }
        }

        return owners;
    }

    private List<double> AddUp(LineWriters[] lines, int[] owners)
    {
        List<double> sums = [];
        foreach (LineWriters line in lines)
        {
            for (int i = 0; i < line.Companies.Count; i++)
            {
                int owner = owners[line.Companies[i]];
                if (_positions[owner] == 0)
                {
                    sums.Add(0);
                    _positions[owner] = sums.Count;
                }

                sums[_positions[owner] - 1] += line.Premiums[i];
            }
        }

        Array.Clear(_positions);
        return sums;
    }
}
