using Keepscore.Report.Runs;

namespace Keepscore.Report.Tests.Runs;

/// <summary>The steps of publishing are too quick for a kill to land between each two, so those states are built here.</summary>
public sealed class PublicationTests : IDisposable
{
    private static readonly DateTime Now = new(2025, 3, 1, 2, 0, 0, DateTimeKind.Utc);

    private readonly ScratchFolder _scratch = new();

    private OutputFolder Output => new(_scratch.PathTo("out"));

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_last_run_is_current_and_a_set_number_stay_in_order_though_the_clock_goes_back()
    {
        for (int run = 0; run < 5; run++)
        {
            Publish($"{run}", keep: 2, at: Now.AddHours(-run));
        }

        AssertRuns("2", "3", "4");
        Assert.Equal("3", Contents(Output.Find("previous")));
        Assert.Null(new DirectoryInfo(Output.CurrentPath).LinkTarget);
    }

    [Fact]
    public void An_abandoned_run_leaves_nothing()
    {
        Publish("old");
        using (var publication = Publication.Begin(Output, Now))
        {
            Stage(publication, "new");
        }

        AssertRuns("old");
    }

    [Fact]
    public void A_second_run_is_refused_while_the_first_holds_the_folder()
    {
        using var first = Publication.Begin(Output, Now);
        Stage(first, "first");
        Assert.Contains("Another run", Assert.Throws<OutputException>(() => Publication.Begin(Output, Now)).Message);
        first.Commit();
        AssertRuns("first");
    }

    [Theory]
    [InlineData("sealed", "old")]
    [InlineData("between two renames", "old")]
    [InlineData("swapped", "old", "new")]
    public void A_run_stopped_between_two_steps_is_put_in_order(string state, params string[] expected)
    {
        StoredRun old = Publish("old");
        Directory.Move(Output.CurrentPath, _scratch.PathTo("old"));
        Publish("new", at: Now.AddDays(1));
        Directory.CreateDirectory(Output.RunsPath);
        if (state != "swapped")
        {
            Directory.Move(Output.CurrentPath, Output.StagingPath);
        }

        Directory.Move(
            _scratch.PathTo("old"),
            state switch
            {
                "sealed" => Output.CurrentPath,
                "swapped" => Output.StagingPath,
                _ => Path.Combine(Output.RunsPath, old.Id),
            }
        );

        Assert.Equal(expected[^1], Contents(Output.Current()));
        Publication.Begin(Output, Now).Dispose();
        AssertRuns(expected);
    }

    [Fact]
    public void A_prune_that_was_stopped_is_finished_and_its_half_run_is_no_run()
    {
        Publish("a");
        Publish("b");
        StoredRun half = Output.Find("previous");
        File.Move(half.PathTo("run.json"), half.PathTo(".pruned.json"));
        Assert.Empty(Output.Earlier);
        Publish("c");
        Assert.False(Directory.Exists(half.Folder));
    }

    [Fact]
    public void Pruning_deletes_only_what_keepscore_wrote()
    {
        StoredRun annotated = Publish("a");
        File.WriteAllText(annotated.PathTo("notes.txt"), "mine");
        Publish("b");
        Publish("c");
        Directory.Move(Output.Find("previous").Folder, _scratch.PathTo("out", "runs", "as filed"));
        string[] mine =
        [
            _scratch.Write("out/runs/20200101T000000.000Z/table.txt", "mine"),
            _scratch.Write("out/table.txt", "mine"),
        ];

        Publish("d", keep: 0);

        AssertRuns("d");
        Assert.Equal(
            "notes.txt",
            Path.GetFileName(Assert.Single(Directory.GetFileSystemEntries(Path.Combine(Output.RunsPath, annotated.Id))))
        );
        Assert.Equal("b", Contents(Output.Find("as filed")));
        Assert.All(mine, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("budget.xlsx", "mine", "is in the way")]
    [InlineData("run.json", "{ \"run_id\": \"../elsewhere\" }", "is in the way")]
    [InlineData("run.json", "{ \"run_id\": \"20200101T000000.000Z\", \"format_version\": 99 }", "A newer keepscore")]
    public void A_current_folder_that_is_not_ours_to_replace_is_left_alone(string name, string text, string message)
    {
        string file = _scratch.Write($"out/current/{name}", text);
        Assert.Contains(message, Assert.Throws<OutputException>(() => Publish("a")).Message);
        Assert.Equal(text, File.ReadAllText(file));
    }

    [Fact]
    public void A_reader_that_a_new_run_overtakes_starts_again()
    {
        Publish("old");
        int attempts = 0;
        Assert.Equal(
            ("new", "new"),
            Output.ReadCurrent(run =>
            {
                string first = Contents(run);
                if (attempts++ == 0)
                {
                    Publish("new");
                }

                return (first, Contents(run));
            })
        );
    }

    [Fact]
    public void A_run_that_a_reader_keeps_out_is_kept_and_becomes_current_once_it_lets_go()
    {
        var windows = new WindowsFolders { HeldOpen = Output.CurrentPath };
        Publish("old");
        using (var publication = Publication.Begin(Output, Now, windows.Folders))
        {
            Stage(publication, "new");
            Assert.True(Assert.Throws<OutputException>(publication.Commit).IsHeldOpen);
        }

        using (var publication = Publication.Begin(Output, Now, windows.Folders))
        {
            Assert.True(Assert.Throws<OutputException>(publication.StagePending).IsHeldOpen);
        }

        AssertRuns("old");
        Assert.Equal("new", Contents(new OutputFolder(Output.PendingPath).Current()));

        windows.HeldOpen = null;
        using (var publication = Publication.Begin(Output, Now, windows.Folders))
        {
            publication.StagePending();
            publication.Commit();
        }

        AssertRuns("old", "new");
        Assert.False(Directory.Exists(Output.PendingPath));
    }

    [Fact]
    public void The_staged_folder_is_synced_before_any_rename_and_both_parents_after_each()
    {
        Publish("old");
        var steps = new List<string>();
        void Move(string from, string to)
        {
            Directory.Move(from, to);
            steps.Add("move");
        }

        var folders = new Folders(Move, TrySwap: (_, _) => false, ReadersBlockMoves: false)
        {
            Sync = folder => steps.Add(Path.GetFileName(folder)),
        };
        using var publication = Publication.Begin(Output, Now, folders);
        Stage(publication, "new");
        publication.Commit();

        Assert.Matches("^.keepscore-staging (out )+move runs out move out", string.Join(' ', steps));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_commit_can_be_undone(bool onWindows)
    {
        Publish("old");
        using (var publication = Publication.Begin(Output, Now, onWindows ? new WindowsFolders().Folders : null))
        {
            Stage(publication, "new");
            publication.Commit();
            publication.Revert();
        }

        AssertRuns("old");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rollback_killed_after_any_rename_loses_no_run(bool canSwap)
    {
        StoredRun first = Publish("a");
        Publish("b");
        Publish("c");
        List<OutputFolder> asKilled = [];
        void Move(string from, string to)
        {
            asKilled.Add(CopyOfOutput(asKilled.Count));
            Directory.Move(from, to);
            asKilled.Add(CopyOfOutput(asKilled.Count));
        }

        var folders = new Folders(
            Move,
            canSwap ? Folders.OfThisSystem.TrySwap : (_, _) => false,
            ReadersBlockMoves: false
        );
        using (var publication = Publication.Begin(Output, Now, folders))
        {
            publication.StageEarlier(Output.Find(first.Id));
            publication.Commit();
        }

        AssertRuns("b", "c", "a");
        Assert.Equal(["a", "c"], asKilled.Select(output => Contents(output.Current())).Distinct().Order());
        Assert.All(asKilled, output =>
        {
            string current = Contents(output.Current());
            Publication.Begin(output, Now).Dispose();
            Assert.Equal(current, Contents(StoredRun.In(output.CurrentPath)!));
            Assert.Equal(["a", "b", "c"], output.Earlier.Select(Contents).Append(current).Order());
        });
    }

    [Fact]
    public void After_a_rollback_and_a_new_run_the_previous_one_is_the_restored_one_and_is_pruned_last()
    {
        Publish("good");
        Publish("bad");
        using (var publication = Publication.Begin(Output, Now))
        {
            publication.StageEarlier(Output.Find("previous"));
            publication.Commit();
        }

        Publish("mended", keep: 1);

        AssertRuns("good", "mended");
    }

    private static string Contents(StoredRun run) => File.ReadAllText(run.PathTo("table.txt"));

    private static void Stage(Publication publication, string contents)
    {
        File.WriteAllText(Path.Combine(publication.Folder, "table.txt"), contents);
        publication.Seal(new() { RunId = publication.Id });
    }

    private StoredRun Publish(string contents, int keep = 5, DateTime? at = null)
    {
        using var publication = Publication.Begin(Output, at ?? Now);
        Stage(publication, contents);
        publication.Commit();
        publication.Tidy(keep);
        return Output.Current();
    }

    private OutputFolder CopyOfOutput(int number)
    {
        var copy = new OutputFolder(_scratch.PathTo($"copy{number}"));
        foreach (
            string file in Directory.GetFiles(Output.Root, "*", SearchOption.AllDirectories).Except([Output.MarkerPath])
        )
        {
            _scratch.Write(Path.Combine(copy.Root, Path.GetRelativePath(Output.Root, file)), File.ReadAllText(file));
        }

        return copy;
    }

    private void AssertRuns(params string[] oldestFirst)
    {
        Assert.Equal(oldestFirst, Output.Earlier.Append(StoredRun.In(Output.CurrentPath)!).Select(Contents));
        Assert.False(Directory.Exists(Output.StagingPath));
    }
}
