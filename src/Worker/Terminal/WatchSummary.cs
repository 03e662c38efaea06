using Keepscore.Compute;
using Keepscore.Compute.Watch;
using Keepscore.Domain;
using Keepscore.Report.Text;
using Keepscore.Transform.Payout;

namespace Keepscore.Worker.Terminal;

/// <summary>The top of the latest year's watch list, each company with its weightiest reason.</summary>
internal static class WatchSummary
{
    private const int MostNamed = 5;

    public static void Print(TextWriter output, Results industry, IReadOnlyList<Row<WatchRank>> allYears)
    {
        // State pages and IEE Part III raise no signal, so a run of those alone has no list to speak of.
        int? year = industry
            .Rows<PaymentDates>()
            .Select(row => (int?)row.Year)
            .Concat(allYears.Select(row => (int?)row.Year))
            .Max();
        if (year is null)
        {
            return;
        }

        Row<WatchRank>[] listed = [.. allYears.Where(row => row.Year == year)];
        string count = listed.Length == 0 ? "no company" : Words.Count(listed.Length, "company", "companies");
        output.WriteLine($"The watch list for {year} has {count}{(listed.Length == 0 ? "." : ". Look first at:")}");
        foreach (var (entity, _, _, watched) in listed.Take(MostNamed))
        {
            string name = watched.Name is null ? entity : $"{watched.Name} ({entity})";
            output.WriteLine(Cells.OneLine($"  {watched.Rank}. {name}: {watched.Codes}"));
            Paragraph.Print(output, watched.Signals[0].Message, indent: 5);
        }

        output.WriteLine();
    }
}
