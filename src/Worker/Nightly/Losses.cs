using Keepscore.Domain;
using static Keepscore.Compute.Watch.Phrases;

namespace Keepscore.Worker.Nightly;

/// <summary>A filing that a night lost.</summary>
/// <param name="OfResults">Whether it is still read, but gives no results, as when its unit is wrong.</param>
internal sealed record Loss(Filed Filed, DateTimeOffset At, bool OfResults = false);

/// <summary>How much some lost filings come to, in companies and in premium.</summary>
internal sealed class Losses
{
    private const int Named = 5;

    private readonly Filed[] _lost;
    private readonly string _worstPlace = "";

    /// <param name="companies">How many there were before the losses.</param>
    /// <param name="whole">All that was filed before the losses.</param>
    public Losses(IEnumerable<Filed> lost, int companies, IEnumerable<Filed> whole)
    {
        _lost = [.. lost];
        Companies = companies;
        Losers = _lost.Where(filed => !filed.Filing.IsIeeLine()).DistinctBy(filed => filed.Company).Count();

        // The largest year is the measure, so that the first few filings of a new year do not pass for the industry.
        ILookup<Exhibit, double> totals = ByYear(whole).ToLookup(year => year.Key.Exhibit, year => year.Value);
        foreach (var ((exhibit, year), premium) in ByYear(_lost).Where(year => year.Value > 0))
        {
            double share = premium / totals[exhibit].Max();
            if (share > PremiumShare)
            {
                PremiumShare = share;
                _worstPlace = $"{NameOf(exhibit)} of {year}";
            }
        }
    }

    public bool IsEmpty => _lost.Length == 0;

    public int Companies { get; }

    /// <summary>The companies that lost more than some lines of the IEE.</summary>
    public int Losers { get; }

    public double CompanyShare => (double)Losers / Math.Max(Companies, 1);

    /// <summary>The share of the premium that was lost in the exhibit and year where that is highest.</summary>
    public double PremiumShare { get; }

    public int Affected => _lost.DistinctBy(filed => filed.Company).Count();

    /// <summary>The companies, with the one that lost most premium first.</summary>
    public string Who() =>
        Words.Some(
            [
                .. from filed in _lost
                group filed.Premium by filed.Company into company
                orderby company.Sum() descending, company.Key
                select company.Key,
            ],
            Named
        );

    public string What() =>
        string.Join(", ", _lost.GroupBy(filed => filed.Filing.Exhibit).OrderBy(lost => lost.Key).Select(Describe));

    public string HowMuch() =>
        PremiumShare > 0 ? $" That is {Percent(PremiumShare)} of the premium in {_worstPlace}." : "";

    private static IEnumerable<KeyValuePair<(Exhibit Exhibit, int Year), double>> ByYear(IEnumerable<Filed> filings) =>
        filings.AggregateBy(
            filed => (filed.Filing.Exhibit, filed.Filing.Year),
            0.0,
            (sum, filed) => sum + filed.Premium
        );

    private static string Describe(IGrouping<Exhibit, Filed> lost)
    {
        int first = lost.Min(filed => filed.Filing.Year);
        int last = lost.Max(filed => filed.Filing.Year);
        string years = first == last ? $"{first}" : $"{first} to {last}";
        var wholly = lost.Where(filed => filed.Filing.Part is null)
            .Select(filed => (filed.Company, filed.Filing.Year))
            .ToHashSet();
        string[] parts =
        [
            .. from filed in lost
            where !wholly.Contains((filed.Company, filed.Filing.Year))
            group filed.Premium by filed.Filing.Part! into part
            orderby part.Sum() descending, part.Key
            select part.Key,
        ];
        string noun = lost.Key == Exhibit.StatePage ? "state" : "line";
        string besides = wholly.Count > 0 ? "whole, or " : "";
        string which = parts.Length == 0 ? "" : $" ({besides}{noun} {Words.Some(parts, Named)})";
        return $"{NameOf(lost.Key)} of {years}{which}";
    }

    private static string NameOf(Exhibit exhibit) =>
        exhibit switch
        {
            Exhibit.Statement => "the statement",
            Exhibit.NetIee => "IEE Part II",
            Exhibit.DirectIee => "IEE Part III",
            Exhibit.ScheduleP => "Schedule P",
            Exhibit.StatePage => "state pages",
            Exhibit.Quarterly => "quarterly figures",
        };
}
