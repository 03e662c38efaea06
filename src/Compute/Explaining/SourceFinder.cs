using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Explaining;

/// <summary>Finds the files and rows behind a figure's inputs, among the filings of the entity or its members.</summary>
internal sealed class SourceFinder(Industry industry, FilingSet filings, string entity, int figureYear)
{
    public List<Source> Find(TraceInputs inputs)
    {
        List<OtherOrigin> found = [.. inputs.Others];
        foreach (string company in Members())
        {
            found.AddRange(RowsOf(industry.Usable(company), inputs.OwnFilings, ""));
        }

        string whose = entity == Entity.Industry.Id ? "" : "the industry's ";
        foreach (string company in inputs.IndustryFilings.Count > 0 ? filings.Companies : [])
        {
            found.AddRange(RowsOf(industry.Usable(company), inputs.IndustryFilings, whose));
        }

        return ByFile(found);
    }

    /// <summary>The entity's own rows behind each of these.</summary>
    public Dictionary<FilingOrigin, List<Source>> OfEach(FilingOrigin[] wanted)
    {
        var found = wanted.ToDictionary(origin => origin, _ => new List<OtherOrigin>());
        foreach (UsableFilings usable in Members().Select(industry.Usable))
        {
            foreach (var (origin, rows) in found)
            {
                rows.AddRange(RowsOf(usable, [origin], ""));
            }
        }

        return found.ToDictionary(entry => entry.Key, entry => ByFile(entry.Value));
    }

    private static List<Source> ByFile(List<OtherOrigin> found)
    {
        return
        [
            .. found
                .GroupBy(origin => (origin.What, origin.Rows?.File), origin => origin.Rows)
                .Select(rows => new Source(rows.Key.What, rows.Key.File, Joined(rows.OfType<SourceRows>())))
                .OrderBy(source => source.File is null)
                .ThenBy(source => source.What, StringComparer.Ordinal)
                .ThenBy(source => source.File, StringComparer.Ordinal),
        ];
    }

    private static string Caption(Exhibit exhibit) =>
        exhibit switch
        {
            Exhibit.Statement => "statement",
            Exhibit.NetIee => "IEE",
            Exhibit.DirectIee => "IEE Part III",
            Exhibit.ScheduleP => "Schedule P",
            Exhibit.StatePage => "state pages",
            Exhibit.Quarterly => "quarterly rows",
        };

    private static IEnumerable<SourceRows> Rows(UsableFilings usable, FilingOrigin wanted)
    {
        var (exhibit, year, line) = wanted;
        return exhibit switch
        {
            Exhibit.Statement => Stretches(
                usable.Statements.Values.Where(row => row.Year == year).Select(row => row.Source)
            ),
            Exhibit.NetIee => Stretches(IeeRows(usable.Net, year, line).Select(row => row.Source)),
            Exhibit.DirectIee => Stretches(IeeRows(usable.Direct, year, line).Select(row => row.Source)),
            Exhibit.ScheduleP => usable
                .Triangles.Where(triangle => triangle.ValuationYear == year && triangle.Line.Overlaps(line))
                .SelectMany(triangle => triangle.Sources),
            Exhibit.StatePage => Stretches(
                usable.StatePages.Where(row => row.Year == year && row.Line.Overlaps(line)).Select(row => row.Source)
            ),
            Exhibit.Quarterly => [],
        };
    }

    private static IEnumerable<IeeLine> IeeRows(SortedDictionary<int, IeeLine[]> years, int year, LineCode line) =>
        years.GetValueOrDefault(year, []).Where(row => row.Line.Overlaps(line));

    private static IEnumerable<SourceRows> Stretches(IEnumerable<SourceRow> rows) =>
        rows.Where(row => row.File is not null).Select(row => new SourceRows(row.File!, row.Row, row.Row));

    private static List<(int First, int Last)> Joined(IEnumerable<SourceRows> stretches)
    {
        var joined = new List<(int First, int Last)>();
        foreach (var (_, first, last) in stretches.OrderBy(rows => rows.First))
        {
            if (joined.Count > 0 && first <= joined[^1].Last + 1)
            {
                joined[^1] = (joined[^1].First, Math.Max(last, joined[^1].Last));
            }
            else
            {
                joined.Add((first, last));
            }
        }

        return joined;
    }

    private IEnumerable<OtherOrigin> RowsOf(UsableFilings usable, IEnumerable<FilingOrigin> wanted, string whose)
    {
        return from filing in wanted.SelectMany(filing => WithHeirs(usable, filing))
            from rows in Rows(usable, filing)
            select new OtherOrigin($"{whose}{Caption(filing.Exhibit)} {filing.Year}", rows);
    }

    // An IEE row under a code that was split later is shared out in proportion to the rows that carry it on.
    private IEnumerable<FilingOrigin> WithHeirs(UsableFilings usable, FilingOrigin filing)
    {
        yield return filing;
        if (filing.Exhibit != Exhibit.NetIee)
        {
            yield break;
        }

        foreach (
            IeeLine old in IeeRows(usable.Net, filing.Year, filing.Line).Where(row => !filing.Line.Contains(row.Line))
        )
        {
            for (int year = filing.Year + 1; year <= figureYear; year++)
            {
                yield return new(Exhibit.NetIee, year, old.Line);
            }
        }
    }

    // All the years behind a group's figure are built from the members of the figure's own year.
    private IEnumerable<string> Members()
    {
        if (entity == Entity.Industry.Id)
        {
            return filings.Companies;
        }

        Group? group = industry.Groups.All.FirstOrDefault(group => group.Entity.Id == entity);
        return group?.Members.Where(member => member.Years.Contains(figureYear)).Select(member => member.Company)
            ?? [entity];
    }
}
