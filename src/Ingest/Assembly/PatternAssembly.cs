using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Assembly;

/// <summary>Puts the rows of all patterns files together as patterns. One with anything wrong is left out whole.</summary>
internal static class PatternAssembly
{
    public static List<SuppliedPattern> Of(IReadOnlyList<FileContents> files, CappedFindings log)
    {
        HashSet<PatternKey> spoilt = [.. files.SelectMany(file => file.SpoiltPatterns)];
        var patterns = new List<SuppliedPattern>();
        var byPattern = files
            .SelectMany(file => file.Patterns)
            .GroupBy(row => row.Key)
            .OrderBy(rows => rows.Key.Year)
            .ThenBy(rows => rows.Key.Line.Index)
            .ThenBy(rows => rows.Key.Company ?? "", Codes.Order);
        foreach (var rows in byPattern)
        {
            PatternKey key = rows.Key;
            PatternRow[] shares =
            [
                .. rows.Where(row => !double.IsNaN(row.CumulativePaid))
                    .DistinctBy(row => (row.Age, row.CumulativePaid))
                    .OrderBy(row => row.Age),
            ];
            PatternRow[] tails = [.. rows.Where(row => !double.IsNaN(row.TailRate)).DistinctBy(row => row.TailRate)];
            var fault = Fault(shares, tails);
            if (shares.Length == 0)
            {
                fault = (InputFindings.BadPattern, rows.First(), "it has no cumulative_paid");
            }
            else if (spoilt.Contains(key))
            {
                fault = (InputFindings.BadPattern, rows.First(), "one of its rows was rejected");
            }

            if (fault is var (kind, row, cause))
            {
                if (log.Admits(kind))
                {
                    log.List(
                        Messages.At(kind, row.Source, $"the pattern for line {key.Line} is not used, as {cause}.") with
                        {
                            Entity = key.Company,
                            Year = key.Year,
                            Line = key.Line,
                        }
                    );
                }

                continue;
            }

            patterns.Add(
                new(key.Line, [.. shares.Select(share => share.CumulativePaid)], tails.FirstOrDefault()?.TailRate)
                {
                    Company = key.Company,
                    Year = key.Year,
                    Sources =
                    [
                        .. rows.GroupBy(share => share.Source.File!, share => share.Source.Row)
                            .Select(file => new SourceRows(file.Key, file.Min(), file.Max())),
                    ],
                }
            );
        }

        return patterns;
    }

    private static (FindingKind Kind, PatternRow Row, string Cause)? Fault(PatternRow[] shares, PatternRow[] tails)
    {
        if (tails.Length > 1)
        {
            return (
                InputFindings.ConflictingRows,
                tails[1],
                $"tail_rate differs from that in {Messages.Place(tails[0].Source)}"
            );
        }

        for (int i = 0; i < shares.Length; i++)
        {
            if (shares[i].Age == i)
            {
                return (
                    InputFindings.ConflictingRows,
                    shares[i],
                    $"age {i} has another share in {Messages.Place(shares[i - 1].Source)}"
                );
            }

            if (shares[i].Age != i + 1)
            {
                return (InputFindings.BadPattern, shares[i], $"age {i + 1} is missing");
            }

            if (i > 0 && shares[i].CumulativePaid < shares[i - 1].CumulativePaid)
            {
                return (InputFindings.BadPattern, shares[i], $"it falls at age {i + 1}; shares must be cumulative");
            }
        }

        return null;
    }
}
