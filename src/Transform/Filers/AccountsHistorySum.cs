using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Filers;

/// <summary>
/// Builds one year of a group or the industry from its most complete members: those usable at both year-ends if
/// there are any, so that an acquisition or a rejected filing does not distort the means.
/// </summary>
internal sealed class AccountsHistorySum(int year)
{
    public static readonly FindingKind MembersLeftOut = new(
        "members_left_out",
        Severity.Note,
        "A group's or the industry's year leaves out members that lack a usable IEE and statement at both year-ends, or leaves out a member's rejected exhibit. It is a warning if a filing was rejected, or if the members left out wrote over a tenth of the premium."
    );

    /// <summary>The share of the premium whose writers must have filed a year for it to be in a history.</summary>
    public const double MostOfPremium = 0.9;

    private readonly Dictionary<Completeness, Members> _byCompleteness = [];
    private int _rejected;

    /// <summary>The Schedule P, at both ends of the year, of the members that it is built from.</summary>
    public LossExperience[] Triangles => Chosen?.Triangles.ToArray() ?? [];

    private Members? Chosen =>
        _byCompleteness
            .OrderBy(members => members.Key.HasOpening)
            .ThenBy(members => members.Key.HasStatements)
            .Select(members => members.Value)
            .LastOrDefault();

    public void Add(Filer company, AccountsHistory member)
    {
        bool hasStatements =
            member.Closing.Statement is not null && (member.Opening is null || member.Opening.Statement is not null);
        var completeness = new Completeness(member.Opening is not null, hasStatements);
        _byCompleteness.GetOrAdd(completeness, _ => new Members(year)).Add(company, member);
    }

    public void AddRejected() => _rejected++;

    public AccountsHistory? ToHistory(FindingLog log)
    {
        Members[] all = [.. _byCompleteness.Values];
        Members? chosen = Chosen;
        int filed = _rejected + all.Sum(members => members.Companies.Count);
        int leftOut = filed - (chosen?.Companies.Count ?? 0);
        if (leftOut > 0)
        {
            bool material = _rejected > 0 || chosen!.Premium < MostOfPremium * all.Sum(members => members.Premium);
            string message =
                $"{leftOut} of {filed} members were left out of {year}: {_rejected} rejected, and {leftOut - _rejected} without an IEE and statement at both year-ends.";
            log.Add(
                MembersLeftOut.With(message) with
                {
                    Year = year,
                    Severity = material ? Severity.Warning : Severity.Note,
                }
            );
        }

        return chosen?.ToHistory();
    }

    // Last year's IEE counts for more than the statements do.
    private readonly record struct Completeness(bool HasOpening, bool HasStatements);

    // Each member brings its own earlier years, so that the history is of the same companies whenever they joined.
    private sealed class Members(int year)
    {
        private readonly List<AnnualAccountsSum> _years = [];

        public List<string> Companies { get; } = [];

        public MemberTriangles Triangles { get; } = new(year);

        public double Premium => _years[0].Weight;

        public void Add(Filer company, AccountsHistory member)
        {
            Companies.Add(company.Entity.Id);
            Triangles.Add(company.Experience);
            double premium = member.Closing.Lines.Sum(line => Math.Max(0, line.PremiumsWritten));
            for (int back = 0; back < member.Years.Length; back++)
            {
                if (back == _years.Count)
                {
                    _years.Add(new(year - back));
                }

                _years[back].Add(member.Years[back], premium);
            }
        }

        // The history goes back as far as members with most of the premium have one.
        public AccountsHistory ToHistory()
        {
            AnnualAccounts closing = _years[0].ToAccounts();
            IEnumerable<AnnualAccounts> earlier = _years
                .Skip(1)
                .TakeWhile(sum => sum.Weight >= MostOfPremium * Premium)
                .Select(sum => sum.ToAccounts());
            return new([closing, .. earlier.Select(accounts => accounts.RestatedTo(closing.Lines))])
            {
                Members = Companies,
            };
        }
    }
}
