using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Tests;

public sealed class FileTests : IDisposable
{
    private const string Text = $"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Lock_files_hidden_files_and_output_folders_are_passed_over()
    {
        string[] wanted = [_folder.Write("a.csv", ""), _folder.Write(Path.Join("deep", "er", "b.csv"), "")];
        foreach (
            string name in "~$a.xlsx .~lock.a.csv# .DS_Store .git/config Thumbs.db old/.keepscore old/current/eva.parquet new/x.csv".Split(
                ' '
            )
        )
        {
            _folder.Write(name, "");
        }

        Assert.Equal(wanted, InputFiles.Find([_folder.Root, wanted[0]], _folder.PathTo("new")));
    }

    [Fact]
    public void A_path_that_does_not_exist_is_refused() =>
        Assert.Contains(
            "nowhere.csv",
            Assert.Throws<InputException>(() => InputFiles.Find([_folder.PathTo("nowhere.csv")])).Message
        );

    [Fact]
    public void Each_file_is_hashed_as_it_is_read_and_progress_adds_up()
    {
        _folder.Write("a.txt", "abc");
        File.Copy(FormatTests.Xls, _folder.PathTo("b.xls"));
        File.WriteAllBytes(_folder.PathTo("c.zip"), Formats.Zip(("c.csv", System.Text.Encoding.UTF8.GetBytes(Text))));
        long progress = 0;
        Reading reading = FilingReader.Read([_folder.Root], new(), progress: bytes =>
            Interlocked.Add(ref progress, bytes)
        );
        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", reading.Files[0].Sha256);
        Assert.All(reading.Files, file => Assert.Equal(InputFile.Of(file.Path), file.File));
        Assert.Equal(reading.Files.Sum(file => file.Bytes), progress);
    }

    [Fact]
    public void A_locked_file_is_read_once_it_is_let_go()
    {
        using FileStream holder = File.Open(
            _folder.Write("iee.csv", Text),
            FileMode.Open,
            FileAccess.Write,
            FileShare.None
        );
        Assert.Single(Read(whileWaiting: holder.Dispose).Only.Net);
    }

    [Fact]
    public void A_file_that_stays_locked_is_reported_and_the_others_are_read()
    {
        using FileStream holder = File.Open(
            _folder.Write("locked.csv", Text),
            FileMode.Open,
            FileAccess.Write,
            FileShare.None
        );
        _folder.Write("other.csv", Text);
        Inputs read = Read(whileWaiting: () => { });
        read.Found("busy_file", "locked.csv");
        Assert.Single(read["86"].Net);
    }

    [Fact]
    public void A_file_that_is_still_being_written_is_read_when_it_is_whole()
    {
        string path = _folder.Write("iee.csv", Text[..^1]);
        var rest = new Queue<string>(["00", "0\n"]);
        Assert.Equal(
            4000,
            Read(whileWaiting: () => File.AppendAllText(path, rest.TryDequeue(out string? next) ? next : ""))
                .Only.Net[0]
                .UnearnedPremiums
        );
    }

    [Fact]
    public void A_file_that_keeps_growing_is_reported_and_none_of_it_used()
    {
        string path = _folder.Write("iee.csv", Text);
        Inputs read = Read(whileWaiting: () => File.AppendAllText(path, "\n"));
        read.Found("busy_file", "still being written");
        Assert.Empty(read.Companies);
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            FilingReader.Read(
                [_folder.Write("iee.csv", Text)],
                new(),
                progress: _ => cancellation.Cancel(),
                cancellation: cancellation.Token
            )
        );
    }

    private Inputs Read(Action whileWaiting) =>
        new(
            FilingReader.Read(
                InputFiles.Find([_folder.Root]),
                new ReadingRules(new()),
                new RetryOptions(TimeSpan.FromMinutes(30), 3, new SkippedWaits(whileWaiting)),
                1,
                null,
                CancellationToken.None
            )
        );

    /// <summary>A clock on which every wait ends at once, after something has happened meanwhile.</summary>
    private sealed class SkippedWaits(Action meanwhile) : TimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            meanwhile();
            return base.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
