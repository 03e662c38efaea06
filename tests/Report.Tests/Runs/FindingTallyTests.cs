using Keepscore.Report.Runs;

namespace Keepscore.Report.Tests.Runs;

public sealed class FindingTallyTests
{
    [Fact]
    public void A_warning_is_not_counted_among_the_notes_of_the_same_code()
    {
        var tally = new FindingTally();
        tally.Add([
            new(Severity.Note, "members_left_out", "Slight."),
            new(Severity.Warning, "members_left_out", "Material."),
            new(Severity.Note, "members_left_out", "Slight."),
        ]);

        Assert.Equal((1, 2), (tally.Count(Severity.Warning), tally.Count(Severity.Note)));
        Assert.Equal("Material.", Assert.Single(tally.Kinds.First().First).Message);
    }
}
