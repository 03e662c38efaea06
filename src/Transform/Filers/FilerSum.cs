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
    private readonly SortedDictionary<int, AccountsHistorySum> _years = [];
    private readonly LossHistorySum _losses = new(entity.Type == EntityType.Industry);
    private readonly SortedDictionary<int, (LineSum Direct, LineSum? Net)> _direct = [];
    private readonly Dictionary<(int Year, LineCode Line), LossExperience> _experience = [];
    private readonly Dictionary<(int Year, int Line, string State), double[]> _states = [];
    private readonly Dictionary<(int Year, int Quarter, int Line), (double Premiums, double Losses)> _quarters = [];
    private readonly SortedDictionary<(int Year, Exhibit Exhibit), int> _rejected = [];

    /// <summary>Adds the member's filings of the years in which it belongs.</summary>
    public void Add(Filer member, Func<int, bool> belongs)
    {
        foreach (AccountsHistory year in member.Years.Where(year => belongs(year.Year)))
        {
            YearSum(year.Year).Add(member.Entity.Id, year);
        }

        _losses.Add(member.Losses, belongs);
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
            _experience.GetOrAdd((experience.Year, experience.Line), key => new(key.Line, key.Year)).Add(experience);
        }

        foreach (StateLine row in member.StatePages.Where(row => belongs(row.Year)))
        {
            var key = (row.Year, row.Line.Index, row.State);
            row.Figures.AddTo(_states.GetOrAdd(key, _ => new double[Figures<StateColumn>.Count]));
        }

        foreach (QuarterLine row in member.Quarters.Where(row => belongs(row.Year)))
        {
            var key = (row.Year, row.Quarter, row.Line.Index);
            var sum = _quarters.GetValueOrDefault(key);
            _quarters[key] = (sum.Premiums + row.PremiumsEarned, sum.Losses + row.LossesIncurred);
        }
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

        return new(entity)
        {
            Years = [.. _years.Values.Select(sum => sum.ToHistory(log)).OfType<AccountsHistory>()],
            Losses = _losses.Sums,
            Typical = _losses.Typical,
            Direct =
            [
                .. _direct.Select(year => new DirectYear(
                    year.Key,
                    year.Value.Direct.ToLines(),
                    year.Value.Net?.ToLines()
                )),
            ],
            Experience = [.. _experience.Values.OrderBy(experience => (experience.Year, experience.Line.Index))],
            StatePages =
            [
                .. _states
                    .OrderBy(row => row.Key.Year)
                    .ThenBy(row => row.Key.Line)
                    .ThenBy(row => row.Key.State, StringComparer.Ordinal)
                    .Select(row => new StateLine(
                        row.Key.Year,
                        row.Key.State,
                        LineCode.All[row.Key.Line],
                        Figures<StateColumn>.Own(row.Value)
                    )),
            ],
            Quarters =
            [
                .. _quarters
                    .OrderBy(row => row.Key)
                    .Select(row => new QuarterLine(
                        row.Key.Year,
                        row.Key.Quarter,
                        LineCode.All[row.Key.Line],
                        row.Value.Premiums,
                        row.Value.Losses
                    )),
            ],
            Findings = findings,
        };
    }

    private AccountsHistorySum YearSum(int year) => _years.GetOrAdd(year, key => new(key));
}
