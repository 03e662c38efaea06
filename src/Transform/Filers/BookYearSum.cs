using Keepscore.Transform.Books;

namespace Keepscore.Transform.Filers;

/// <summary>
/// Builds one year of a group or the industry from its most complete members: those usable at both year-ends if
/// there are any, so that an acquisition or a rejected filing does not distort the means.
/// </summary>
internal sealed class BookYearSum(int year)
{
    public static readonly FindingKind MembersLeftOut = new(
        "members_left_out",
        Severity.Note,
        "A group's or the industry's year leaves out members that lack a usable IEE and statement at both year-ends. A warning if any was rejected, or if they wrote over a tenth of the premium.");

    // By completeness: this IEE alone; with this statement; with last year's IEE; with both years' IEE and statement.
    private readonly Members?[] _byCompleteness = new Members?[4];
    private int _rejected;

    public void Add(string company, BookYear book)
    {
        bool statements = book.Closing.Statement is not null && (book.Opening is null || book.Opening.Statement is not null);
        (_byCompleteness[(book.Opening is null ? 0 : 2) + (statements ? 1 : 0)] ??= new(year)).Add(company, book, statements);
    }

    public void AddRejected() => _rejected++;

    public BookYear? ToBookYear(FindingLog log)
    {
        Members[] all = [.. _byCompleteness.OfType<Members>()];
        Members? chosen = all.LastOrDefault();
        int filed = _rejected + all.Sum(members => members.Companies.Count);
        int leftOut = filed - (chosen?.Companies.Count ?? 0);
        if (leftOut > 0)
        {
            bool material = _rejected > 0 || chosen!.Premium < 0.9 * all.Sum(members => members.Premium);
            string message = $"{leftOut} of {filed} members were left out of {year}: {_rejected} rejected, and {leftOut - _rejected} without an IEE and statement at both year-ends.";
            log.Add(MembersLeftOut.With(message) with { Year = year, Severity = material ? Severity.Warning : Severity.Note });
        }

        return chosen?.ToBookYear();
    }

    private sealed class Members(int year)
    {
        private readonly LineSum _closing = new(year);
        private LineSum? _opening;
        private Statement? _closingStatement;
        private Statement? _openingStatement;

        public List<string> Companies { get; } = [];

        public double Premium { get; private set; }

        public void Add(string company, BookYear book, bool statements)
        {
            Companies.Add(company);
            Premium += book.Closing.Lines.Sum(line => line.PremiumsWritten);
            _closing.Add(book.Closing.Lines);
            _closingStatement = statements ? Consolidate(_closingStatement, book.Closing.Statement!) : null;
            if (book.Opening is not null)
            {
                (_opening ??= new(year - 1)).Add(book.Opening.Lines);
                _openingStatement = statements ? Consolidate(_openingStatement, book.Opening.Statement!) : null;
            }
        }

        public BookYear ToBookYear() =>
            new(new(year, _closing.ToLines(), _closingStatement), _opening is null ? null : new(year - 1, _opening.ToLines(), _openingStatement)) { Members = Companies };

        // Stock in affiliated insurers is their surplus over again, and its dividends their income over again.
        private static Statement Consolidate(Statement? sum, Statement member)
        {
            Figures<StatementColumn> figures = member.Figures.ZeroBut(StatementColumn.InvestedAssets).With(
                (StatementColumn.Surplus, member.Surplus - member.AffiliatedInsurerStock),
                (StatementColumn.InvestedAssets, member.InvestedAssets - member.AffiliatedInsurerStock),
                (StatementColumn.NetInvestmentIncome, member.NetInvestmentIncome - member.AffiliatedInsurerDividends));
            return new(member.Year, sum?.Figures.Plus(figures) ?? figures);
        }
    }
}
