using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Tests;

public sealed class SwappedFeedTests : IDisposable
{
    private static readonly DateTime LongAgo = new(2024, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_feed_that_is_swapped_between_two_files_is_read_anew_though_sizes_and_times_stay()
    {
        Feed(surplus: 100, companies: [1, 2, 3]);

        Assert.Equal([200, 200, 200], SurplusesRead(meanwhile: () => Feed(surplus: 200, companies: [1, 2, 3])));
    }

    [Fact]
    public void A_file_of_filings_that_arrives_late_is_read_too()
    {
        Feed(surplus: 100, companies: [1, 2]);

        Assert.Equal([100, 100, 300], SurplusesRead(meanwhile: () => Feed(surplus: 300, companies: [3])));
    }

    [Fact]
    public void A_file_that_has_been_read_and_then_goes_is_left_out()
    {
        Feed(surplus: 100, companies: [1, 2]);

        Assert.Equal([100], SurplusesRead(meanwhile: () => File.Delete(_folder.PathTo("1.csv"))));
    }

    [Fact]
    public void A_log_that_is_written_meanwhile_is_no_change()
    {
        Feed(surplus: 100, companies: [1]);
        string[] paths = [_folder.PathTo("1.csv")];
        var check = new FeedCheck(paths);
        Reading reading = FilingReader.Read(paths, new());

        string[] now = [.. paths, _folder.Write("feed.log", "Fetching.")];

        Assert.Null(
            check.FirstChange(reading, now, others => FilingReader.Read(others, new()), CancellationToken.None)
        );
    }

    private void Feed(int surplus, int[] companies)
    {
        foreach (int company in companies)
        {
            string draft = _folder.Write(
                ".draft",
                $"company_code,year,surplus,net_investment_income\n{company},2024,{surplus},5\n"
            );
            File.SetLastWriteTimeUtc(draft, LongAgo);
            File.Move(draft, _folder.PathTo($"{company}.csv"), overwrite: true);
        }
    }

    /// <param name="meanwhile">Happens once the first file's bytes have been read.</param>
    private double[] SurplusesRead(Action meanwhile)
    {
        var pending = new Queue<Action>([meanwhile]);
        void Progress(long bytes)
        {
            if (pending.TryDequeue(out Action? change))
            {
                change();
            }
        }

        FilingSet filings = FilingReader.Read([_folder.Root], new(), threads: 1, progress: Progress).Filings;
        return [.. filings.Companies.Select(company => filings.Load(company).Statements.Single().Surplus)];
    }
}
