using Keepscore.Transform.Audit;

namespace Keepscore.Transform.Filers;

/// <summary>
/// What takes a pass over every company: the industry's own filings, the groups, and the files that are in the wrong
/// unit.
/// </summary>
internal sealed class Industry
{
    public static readonly FindingKind GroupBesideMembers = new(
        "group_beside_members",
        Severity.Note,
        "A code that stands for a whole group was left out of the industry, because its members' own filings are there."
    );

    private readonly FilingSet _filings;
    private readonly Assumptions _assumptions;
    private readonly IReadOnlySet<string> _misscaledFiles;
    private readonly HashSet<string> _failed = [];
    private readonly FileScales _scales = new();

    // The companies in which the survey found nothing wrong, and whose units need not be tested again.
    private HashSet<string> _sound = [];

    private Industry(FilingSet filings, Assumptions assumptions, IReadOnlySet<string> misscaledFiles)
    {
        _filings = filings;
        _assumptions = assumptions;
        _misscaledFiles = misscaledFiles;
    }

    public Filer Filer { get; private set; } = new(Entity.Industry);

    public Groups Groups { get; } = new();

    public StateWriters StateWriters { get; } = new();

    /// <summary>
    /// Whether the state pages are all of one state, as in that state's own extract, and so cannot add up to Part III.
    /// </summary>
    public bool HasOneState { get; private set; }

    public static Industry Survey(
        FilingSet filings,
        Assumptions assumptions,
        int threads,
        Action? companyDone,
        CancellationToken cancellation
    )
    {
        var industry = new Industry(filings, assumptions, new HashSet<string>());
        industry.AddCompanies(threads, companyDone, cancellation);
        if (industry._scales.Misscaled() is { Count: > 0 } files)
        {
            industry = new Industry(filings, assumptions, files);
            industry.AddCompanies(threads, null, cancellation);
        }

        return industry;
    }

    public UsableFilings Usable(string company) =>
        new(_filings.Load(company), _misscaledFiles, _sound.Contains(company));

    public Filer FilerOf(Group group)
    {
        var sum = new FilerSum(group.Entity);
        foreach (var (company, years) in group.Members.Where(member => !_failed.Contains(member.Company)))
        {
            // The industry's sum has reported what is left out.
            var unreported = new FindingLog(company, []);
            Filer member = WithoutMembersFilings(CompanyFiler.Of(Usable(company), _assumptions), unreported);
            sum.Add(member, year => years.Contains(year));
        }

        return sum.ToFiler();
    }

    private void AddCompanies(int threads, Action? companyDone, CancellationToken cancellation)
    {
        var sum = new FilerSum(Entity.Industry);
        List<Finding> findings = [];
        List<string> filedAsGroups = [];
        HashSet<string> sound = [];
        var surveys = InOrder.Map(_filings.Companies, code => (code, TrySurvey(code)), threads, cancellation);
        foreach (var (code, company) in surveys)
        {
            companyDone?.Invoke();
            if (company is null)
            {
                _failed.Add(code);
                continue;
            }

            if (company.IsSound)
            {
                sound.Add(code);
            }

            _scales.Add(company.ScaleTests);
            Groups.Add(code, company.Membership);
            if (company.Filer.Entity.FilesAsGroup)
            {
                filedAsGroups.Add(code);
                continue;
            }

            sum.Add(company.Filer, _ => true);
            StateWriters.Add(company.Filer);
        }

        _sound = sound;
        Filer FilerOfCode(string code) => ShareOfIndustry(Usable(code));
        foreach (Filer filer in InOrder.Map(filedAsGroups, FilerOfCode, threads, cancellation))
        {
            Filer rest = WithoutMembersFilings(filer, new FindingLog(filer.Entity.Id, findings));
            sum.Add(rest, _ => true);
            StateWriters.Add(rest);
        }

        Filer industry = sum.ToFiler();
        Filer = industry with
        {
            Findings = [.. industry.Findings, .. findings, .. _failed.Order(StringComparer.Ordinal).Select(LeftOut)],
        };
        HasOneState = Filer.StatePages.All(row => row.State == Filer.StatePages[0].State);
    }

    private static Finding LeftOut(string company) =>
        AccountsHistorySum.MembersLeftOut.With(
            $"Company {company} failed, and is in neither the industry nor its group."
        ) with
        {
            Entity = Entity.Industry.Id,
            Severity = Severity.Warning,
        };

    // A failure here recurs in the company's own turn, which reports it.
    private Surveyed? TrySurvey(string code)
    {
        try
        {
            UsableFilings usable = Usable(code);
            return new(
                ShareOfIndustry(usable),
                Groups.MembershipOf(usable.Company),
                usable.ScaleTests,
                IsSound: usable.Findings.Count == 0
            );
        }
        catch (Exception failure) when (Failures.IsOfOneEntity(failure))
        {
            return null;
        }
    }

    // A triangle that was likely misread would move the patterns of every company.
    private Filer ShareOfIndustry(UsableFilings usable)
    {
        Filer filer = CompanyFiler.Of(usable, _assumptions);
        var suspects = usable.Company.SuspectTriangles;
        if (suspects.Count == 0)
        {
            return filer;
        }

        return filer with
        {
            Experience = [.. filer.Experience.Where(triangle => !suspects.Contains((triangle.Year, triangle.Line)))],
        };
    }

    // What a code that stands for a whole group adds to its members' own filings.
    private Filer WithoutMembersFilings(Filer whole, FindingLog log)
    {
        if (!whole.Entity.FilesAsGroup || Groups.Find(whole.Entity.Id) is not { } group)
        {
            return whole;
        }

        var filed = new HashSet<(Exhibit Exhibit, int Year, LineCode? Line)>();
        foreach (var (company, years) in group.Members.Where(member => member.Company != whole.Entity.Id))
        {
            filed.UnionWith(Usable(company).Usable.Where(exhibit => years.Contains(exhibit.Year)));
        }

        T[] Others<T>(IEnumerable<T> rows, Exhibit exhibit, Func<T, int> year, Func<T, LineCode>? line = null)
        {
            ILookup<bool, T> twice = rows.ToLookup(row => filed.Contains((exhibit, year(row), line?.Invoke(row))));
            foreach (T row in twice[true])
            {
                log.AddRecurring(
                    GroupBesideMembers,
                    year(row),
                    line?.Invoke(row),
                    "The code stands for a group, and was not added to the industry where its members' own filings are there."
                );
            }

            return [.. twice[false]];
        }

        Filer rest = whole with
        {
            Years = Others(whole.Years, Exhibit.NetIee, history => history.Year),
            Direct = Others(whole.Direct, Exhibit.DirectIee, direct => direct.Year),
            Experience = Others(
                whole.Experience,
                Exhibit.ScheduleP,
                triangle => triangle.Year,
                triangle => triangle.Line
            ),
            StatePages = Others(whole.StatePages, Exhibit.StatePage, row => row.Year),
            Quarters = Others(whole.Quarters, Exhibit.Quarterly, row => row.Year),
        };
        log.Flush();
        return rest;
    }

    private sealed record Surveyed(
        Filer Filer,
        IReadOnlyList<(int Year, Statement Statement)> Membership,
        IReadOnlyList<ScaleTest> ScaleTests,
        bool IsSound
    );
}
