namespace Keepscore.Transform.Filers;

/// <summary>
/// Adds members' state pages or quarters, so that each year has a history of its own members, whoever owned them before.
/// Members that filed and belonged in the same years are added once, as a cohort.
/// </summary>
/// <param name="yearsNeeded">The fewest years of which a history is of use.</param>
internal sealed class MemberRows<TRow, TSum>(int yearsNeeded)
    where TSum : IRowSum<TRow>, new()
{
    // The least share of a year's premium whose history may stand for all of it.
    private const double LeastShare = 0.25;

    private readonly OrderedDictionary<string, Cohort> _cohorts = [];

    // Then every year's members are the same, and the sum is its own history.
    private bool NeverChanges => _cohorts.Count == 1 && _cohorts.GetAt(0).Value.AlwaysBelonged;

    public void Add(TRow[] member, Func<int, bool> belongs)
    {
        int[] filedIn = [.. member.Select(TSum.YearOf).Distinct()];
        int[] belongedIn = [.. filedIn.Where(belongs)];
        if (belongedIn.Length > 0)
        {
            string key = $"{string.Join(',', filedIn)} {string.Join(',', belongedIn)}";
            _cohorts.GetOrAdd(key, _ => new(filedIn, belongedIn)).Add(member);
        }
    }

    /// <summary>Each year's rows of that year's members.</summary>
    public TRow[] ToRows() =>
        NeverChanges
            ? _cohorts.GetAt(0).Value.Rows
            : Sum(_cohorts.Values, (cohort, year) => cohort.BelongedIn.Contains(year));

    /// <summary>For each year, its members' rows of all years. It is empty if the members never change.</summary>
    public IReadOnlyDictionary<int, TRow[]> ToHistories()
    {
        var histories = new Dictionary<int, TRow[]>();
        if (NeverChanges)
        {
            return histories;
        }

        Cohort[] lastMembers = [];
        int lastFirstYear = 0;
        TRow[] rows = [];
        foreach (int year in _cohorts.Values.SelectMany(cohort => cohort.BelongedIn).Distinct().Order())
        {
            Cohort[] members = MembersWithHistory(year);
            int firstYear = FirstYearOfHistory(members, year);
            if (firstYear != lastFirstYear || !members.SequenceEqual(lastMembers))
            {
                rows = Sum(members, (_, rowYear) => rowYear >= firstYear);
                lastMembers = members;
                lastFirstYear = firstYear;
            }

            histories[year] = rows;
        }

        return histories;
    }

    // A history goes back as far as members with most of the premium have one.
    private static int FirstYearOfHistory(Cohort[] members, int year)
    {
        double premium = members.Sum(cohort => cohort.PremiumIn(year));
        bool MostFiledIn(int earlier)
        {
            Cohort[] filed = Array.FindAll(members, cohort => cohort.FiledIn.Contains(earlier));
            return filed.Length > 0
                && filed.Sum(cohort => cohort.PremiumIn(year)) >= AccountsHistorySum.MostOfPremium * premium;
        }

        int firstYear = year;
        while (MostFiledIn(firstYear - 1))
        {
            firstYear--;
        }

        return firstYear;
    }

    private static TRow[] Sum(IEnumerable<Cohort> cohorts, Func<Cohort, int, bool> counts)
    {
        var sum = new TSum();
        foreach (Cohort cohort in cohorts)
        {
            foreach (TRow row in cohort.Rows.Where(row => counts(cohort, TSum.YearOf(row))))
            {
                sum.Add(row);
            }
        }

        return sum.ToRows();
    }

    // A member that filed too few years would look like growth, so it is left out if enough is left without it.
    private Cohort[] MembersWithHistory(int year)
    {
        Cohort[] members = [.. _cohorts.Values.Where(cohort => cohort.BelongedIn.Contains(year))];
        IEnumerable<int> needed = Enumerable.Range(year - yearsNeeded + 1, yearsNeeded);
        Cohort[] established = Array.FindAll(members, cohort => needed.All(cohort.FiledIn.Contains));
        double share = RatioOrZero(
            established.Sum(cohort => cohort.PremiumIn(year)),
            members.Sum(cohort => cohort.PremiumIn(year))
        );
        return share >= LeastShare ? established : members;
    }

    private sealed class Cohort(int[] filedIn, int[] belongedIn)
    {
        private readonly TSum _sum = new();
        private Dictionary<int, double>? _premiums;

        public int[] FiledIn => filedIn;

        public int[] BelongedIn => belongedIn;

        public bool AlwaysBelonged => belongedIn.Length == filedIn.Length;

        /// <summary>The sums of all years. No member may be added once they have been read.</summary>
        public TRow[] Rows => field ??= _sum.ToRows();

        public void Add(TRow[] member)
        {
            for (int i = 0; i < member.Length; i++)
            {
                _sum.Add(member[i]);
            }
        }

        public double PremiumIn(int year)
        {
            _premiums ??= Rows.AggregateBy(TSum.YearOf, 0.0, (sum, row) => sum + Math.Max(0, TSum.PremiumOf(row)))
                .ToDictionary();
            return _premiums[year];
        }
    }
}
