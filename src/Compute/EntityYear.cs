using Keepscore.Compute.Eva;
using Keepscore.Transform;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute;

/// <summary>One year of one entity: what it filed, and where the models' rows go.</summary>
internal sealed class EntityYear
{
    private readonly Dictionary<LinePayout, Term> _paces = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<LinePayout, OwnYear?> _ownYears = new(ReferenceEqualityComparer.Instance);

    public EntityYear(EntityContext entity, int year)
    {
        Entity = entity;
        Year = year;
        History = entity.Filer.HistoryOf(year);
        Lines = History is null ? [] : LineHistory.Of(History);
        Triangles = Array.FindAll(entity.Filer.Experience, triangle => triangle.Year == year);
    }

    public EntityContext Entity { get; }

    public int Year { get; }

    /// <summary>The year's IEE and statement with the years before them; null with Schedule P alone.</summary>
    public AccountsHistory? History { get; }

    /// <summary>The lines of the IEE, in the order of the blank.</summary>
    public LineHistory[] Lines { get; }

    public LossExperience[] Triangles { get; }

    /// <summary>The triangles of business that no line of the IEE holds.</summary>
    public IEnumerable<LossExperience> TrianglesWithoutIee =>
        Triangles.Where(triangle => !Lines.Any(line => line.Line.Overlaps(triangle.Line)));

    public RunContext Run => Entity.Run;

    public FindingLog Log => Entity.Log;

    public YearRates Rates => Run.Rates[Year];

    /// <summary>That of the errors in any two Schedule P lines' estimates.</summary>
    public Term LineCorrelation =>
        Given.Setting(
            nameof(Assumptions.ReserveLineCorrelation),
            Run.Assumptions(LineCode.Total).ReserveLineCorrelation
        );

    /// <summary>The patterns, at both ends of the year, of the companies that its accounts are built from.</summary>
    public PayoutSelector MembersPayouts => field ??= Entity.Payouts.OfMembersIn(Year);

    /// <summary>Each year with an IEE or a Schedule P, oldest first.</summary>
    public static int[] YearsOf(Filer filer) =>
        [
            .. filer
                .Years.Select(history => history.Year)
                .Union(filer.Experience.Select(triangle => triangle.Year))
                .Order(),
        ];

    /// <summary>Whether a triangle that holds some of the line's business was probably misread.</summary>
    public bool HasSuspectTriangle(LineCode line) => Entity.Filer.HasSuspectTriangle(Year, line);

    public LinePayout PayoutOf(LineCode line) => Entity.Payouts.For(line, Year);

    /// <summary>The discount on a dollar of the year's own losses, paid at the pace that they show.</summary>
    public Term OwnYearDiscount(LinePayout payout)
    {
        LinePayout letter = payout.Subline?.Letter ?? payout;
        Term pace = _paces.GetOrAdd(letter, _ => LatestYearPace.Of(this, letter));
        return CurveDiscounting.OfLosses(payout, pace, Rates.AverageCurve);
    }

    /// <summary>The own losses of a line, with those of any others that earned premium under its Schedule P line.</summary>
    public OwnYear? OwnYearOf(LineHistory line, LinePayout payout)
    {
        if (payout.Subline?.Letter is not { } letter)
        {
            return payout.Experience is null ? null : OwnYear.Of([line], payout.Experience);
        }

        return _ownYears.GetOrAdd(letter, _ =>
        {
            List<LineHistory> lines = LineHistory.Within(History!, letter.Line);
            lines.RemoveAll(other => other.Closing.PremiumsEarned <= 0);
            using var place = Tracing.At(Year, letter.Line);
            return letter.Experience is null ? null : OwnYear.Of(lines, letter.Experience);
        });
    }

    public void Add<T>(LineCode line, T value) => Entity.Add(Year, line, value);

    public void AddEach<T>(LineCode line, T[] values) => Entity.Add<T>(Year, line, values);

    /// <summary>Begins results that a later model needs.</summary>
    public ByLine<T> NewResults<T>()
        where T : class => Entity.NewResults<T>(Year);
}
