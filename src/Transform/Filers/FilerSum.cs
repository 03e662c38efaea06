using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Filers;

/// <summary>
/// Adds members' filings into a group or the industry. Members must come in a fixed order, for the sums to be
/// reproducible.
/// </summary>
internal sealed class FilerSum(Entity entity)
{
    // Kneuer's unpredictability is fitted to twenty quarters.
    private const int YearsOfQuarters = 5;

    private readonly SortedDictionary<int, AccountsHistorySum> _years = [];
    private readonly SortedDictionary<int, (LineSum Direct, LineSum? Net)> _direct = [];
    private readonly Dictionary<YearLine, LossExperience> _experience = [];
    private readonly Dictionary<YearLine, TypicalLosses> _typical = [];
    private readonly MemberRows<StateLine, StatePageSum> _states = new(ReserveHistory.FewestYears);
    private readonly MemberRows<QuarterLine, QuarterSum> _quarters = new(YearsOfQuarters);
    private readonly SortedDictionary<(int Year, Exhibit Exhibit), int> _rejected = [];

    /// <summary>Adds the member's filings of the years in which it belongs.</summary>
    public void Add(Filer member, Func<int, bool> belongs)
    {
        foreach (AccountsHistory year in member.Years.Where(year => belongs(year.Year)))
        {
            YearSum(year.Year).Add(member, year);
        }

        foreach (var (exhibit, year) in member.Lost.Where(lost => belongs(lost.Year)))
        {
            if (exhibit == Exhibit.NetIee)
            {
                YearSum(year).AddRejected();
            }
            else
            {
                _rejected[(year, exhibit)] = _rejected.GetValueOrDefault((year, exhibit)) + 1;
            }
        }

        foreach (DirectYear year in member.Direct.Where(year => belongs(year.Year)))
        {
            var (direct, net) = _direct.GetOrAdd(year.Year, key => (new LineSum(key), new LineSum(key)));
            direct.Add(year.Direct);
            net?.Add(year.Net ?? []);
            _direct[year.Year] = (direct, year.Net is null ? null : net);
        }

        foreach (LossExperience experience in member.Experience.Where(experience => belongs(experience.Year)))
        {
            var place = new YearLine(experience.Year, experience.Line);
            _experience.GetOrAdd(place, key => new(key.Line, key.Year)).Add(experience);
            if (entity.Type == EntityType.Industry)
            {
                _typical.GetOrAdd(place, key => new(key.Line, key.Year)).Add(experience);
            }
        }

        _states.Add(member.StatePages, belongs);
        _quarters.Add(member.Quarters, belongs);
    }

    public Filer ToFiler()
    {
        List<Finding> findings = [];
        var log = new FindingLog(entity.Id, findings);
        foreach (var ((year, exhibit), members) in _rejected)
        {
            string what = exhibit switch
            {
                Exhibit.DirectIee => "IEE Part III",
                Exhibit.ScheduleP => "Schedule P",
                Exhibit.StatePage => "state pages",
                Exhibit.Quarterly => "quarterly rows",
                Exhibit.NetIee => "IEE Part II",
                Exhibit.Statement => "statement",
            };
            log.Add(
                AccountsHistorySum.MembersLeftOut.With(
                    $"The sum for {year} lacks the rejected {what} of {members} of its members."
                ) with
                {
                    Year = year,
                    Severity = Severity.Warning,
                }
            );
        }

        LossExperience[] triangles = [.. _experience.Values.OrderBy(triangle => (triangle.Year, triangle.Line.Index))];
        Array.ForEach(triangles, triangle => MissingAccidentYears.ReportOfSum(triangle, log));
        return new(entity)
        {
            Years = [.. _years.Values.Select(sum => sum.ToHistory(log)).OfType<AccountsHistory>()],
            Typical = [.. _typical.Values],
            Direct =
            [
                .. _direct.Select(year => new DirectYear(
                    year.Key,
                    year.Value.Direct.ToLines(),
                    year.Value.Net?.ToLines()
                )),
            ],
            Experience = triangles,
            StatePages = _states.ToRows(),
            Quarters = _quarters.ToRows(),
            MemberHistories = new(
                _years.ToDictionary(year => year.Key, year => year.Value.Triangles),
                _states.ToHistories(),
                _quarters.ToHistories()
            ),
            Findings = findings,
        };
    }

    private AccountsHistorySum YearSum(int year) => _years.GetOrAdd(year, key => new(key));
}
