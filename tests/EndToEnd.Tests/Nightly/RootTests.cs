using System.Diagnostics;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class RootTests
{
    [RootFact]
    public void Root_is_refused_in_another_users_folder_and_leaves_nothing_there()
    {
        using var site = new Site(companies: 1);
        site.Night(0);
        HandOver(site.Out);
        string[] Entries() => [.. Directory.GetFileSystemEntries(site.Out, "*", SearchOption.AllDirectories).Order()];
        string[] before = Entries();

        Ended[] refusals =
        [
            site.Once("--force"),
            Cli.Run("run", site.Inputs, "--out", site.Out),
            Cli.Run("rollback", "--out", site.Out),
        ];

        Assert.All(refusals, refused =>
            Assert.Contains("sudo -u nobody keepscore", refused.Expect(3).Error, StringComparison.Ordinal)
        );
        Assert.Equal(before, Entries());
        Assert.Equal(["published 1"], site.History());
    }

    [RootFact]
    public void A_night_that_fails_on_another_users_files_names_the_remedy()
    {
        using var site = new Site(companies: 1);
        site.Night(0);
        HandOver(site.Current!.Folder);

        // Without its special rights, root is as helpless before these files as a service's user is before root's.
        Ended Force()
        {
            using Cli night = Cli.StartUnder(
                ["setpriv", "--bounding-set", "-all"],
                "worker",
                "--config",
                site.Config,
                "--force"
            );
            return night.Wait();
        }

        string remedy = $"sudo chown -R root: '{site.Out}'";
        Assert.Contains(remedy, Force().Error, StringComparison.Ordinal);
        Assert.Contains(remedy, Force().Expect(3).Error, StringComparison.Ordinal);
        HandOver(site.Out, "root");
        Force().Expect(0);
    }

    private static void HandOver(string folder, string user = "nobody")
    {
        using var chown = Process.Start("chown", ["-R", user, folder]);
        chown.WaitForExit();
    }
}
