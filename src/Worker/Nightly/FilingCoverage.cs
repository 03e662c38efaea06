using Keepscore.Domain;

namespace Keepscore.Worker.Nightly;

/// <summary>One company's exhibit for one period.</summary>
/// <param name="Quarter">Zero, but in quarterly figures.</param>
/// <param name="Part">The line of a triangle or the state of a page, since those often come in a file each.</param>
internal readonly record struct Filing(Exhibit Exhibit, int Year, int Quarter = 0, string? Part = null)
{
    /// <summary>A number that rises with time.</summary>
    public int Period => Year * 10 + Quarter;
}

/// <summary>Which company filed which exhibit for which year, as far as it was read and not rejected.</summary>
internal sealed class FilingCoverage
{
    private readonly Dictionary<string, Filing[]> _byCompany = [];
    private readonly Dictionary<Exhibit, SortedSet<int>> _periods = Enum.GetValues<Exhibit>()
        .ToDictionary(exhibit => exhibit, _ => new SortedSet<int>());

    public FilingCoverage(FilingSet filings, CancellationToken cancellation)
    {
        foreach (string company in filings.Companies)
        {
            cancellation.ThrowIfCancellationRequested();
            Filing[] filed = FilingsOf(filings.Load(company));
            if (filed.Length > 0)
            {
                _byCompany[company] = filed;
            }

            foreach (Filing filing in filed)
            {
                _periods[filing.Exhibit].Add(filing.Period);
            }
        }
    }

    public int Companies => _byCompany.Count;

    /// <summary>
    /// What a later reading lacks. A window that rolls forward loses nothing: for each period that an exhibit gains,
    /// its oldest may go. Even so, a company that filed it for the latest period must still file it for some period.
    /// </summary>
    public IEnumerable<(string Company, Filing Filing)> LostIn(FilingCoverage later)
    {
        Dictionary<Exhibit, HashSet<int>> rolledOut = _periods.Keys.ToDictionary(
            exhibit => exhibit,
            exhibit => RolledOut(exhibit, later)
        );
        foreach (var (company, filed) in _byCompany)
        {
            Filing[] filedLater = later._byCompany.GetValueOrDefault(company, []);
            foreach (Filing filing in filed.Except(filedLater))
            {
                bool wasLatest = filing.Period == _periods[filing.Exhibit].Max;
                bool isLeftOut = wasLatest && !filedLater.Any(other => other.Exhibit == filing.Exhibit);
                if (isLeftOut || !rolledOut[filing.Exhibit].Contains(filing.Period))
                {
                    yield return (company, filing);
                }
            }
        }
    }

    private static Filing[] FilingsOf(CompanyFilings company)
    {
        IEnumerable<Filing> filed =
        [
            .. company.Statements.Select(statement => new Filing(Exhibit.Statement, statement.Year)),
            .. company.Net.Select(row => new Filing(Exhibit.NetIee, row.Year)),
            .. company.Direct.Select(row => new Filing(Exhibit.DirectIee, row.Year)),
            .. company.Triangles.Select(triangle => new Filing(
                Exhibit.ScheduleP,
                triangle.ValuationYear,
                Part: triangle.Line.Code
            )),
            .. company.StatePages.Select(row => new Filing(Exhibit.StatePage, row.Year, Part: row.State)),
            .. company.Quarters.Select(row => new Filing(Exhibit.Quarterly, row.Year, row.Quarter)),
        ];
        return [.. filed.Distinct().Where(filing => !company.Rejections.Any(rejection => Takes(rejection, filing)))];
    }

    private static bool Takes(Rejection rejection, Filing filing)
    {
        bool isOtherTriangle =
            filing.Exhibit == Exhibit.ScheduleP && rejection.Line is { } line && line.Code != filing.Part;
        return rejection.Exhibit == filing.Exhibit
            && (rejection.Year ?? filing.Year) == filing.Year
            && !isOtherTriangle;
    }

    private HashSet<int> RolledOut(Exhibit exhibit, FilingCoverage later)
    {
        SortedSet<int> before = _periods[exhibit];
        int gained = later._periods[exhibit].Count(period => period > before.Min && !before.Contains(period));
        return [.. before.Take(gained)];
    }
}
