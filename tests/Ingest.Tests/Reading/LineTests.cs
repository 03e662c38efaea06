using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Tests;

public sealed class LineTests
{
    [Theory]
    [InlineData("010|021|191|0040", "1 2.1 4 19.1")]
    [InlineData("004|016|017.1", "4 16 17.1")]
    [InlineData("AR: Comm'l Multi Prl (Non-Liab)|Reins (NP Assmd Finl)|Oth Liab (Claims)", "5.1 17.2 33")]
    [InlineData("Total Private Passenger Auto|Total Commercial Multiple Peril", "5 19.1-19.2-21.1")]
    public void Vendors_codes_and_names_are_read(string cells, string codes) =>
        Assert.Equal(codes.Split(' '), Read(cells.Split('|')).Quiet().Only.Net.Select(row => row.Line.Code));

    [Theory]
    [InlineData("021|016", "'021' could be line 2.1 or line 21")]
    [InlineData("21|160|191", "'21' could be line 21 or line 2.1")]
    [InlineData("Commercial Auto", "physical damage")]
    public void What_could_be_two_lines_is_refused(string cells, string cause) =>
        Read(cells.Split('|')).Found("bad_key", cause, "input.lines");

    [Fact]
    public void A_setting_maps_or_ignores_any_name()
    {
        var lines = new Dictionary<string, string>
        {
            ["motor fleet"] = "19.4",
            ["21"] = "2.1",
            ["Life"] = "ignore",
            ["Unmapped"] = "",
        };
        Assert.Equal(
            ["2.1", "19.4"],
            Read(["Motor Fleet", "21", "Life"], new() { Lines = lines }).Quiet().Only.Net.Select(row => row.Line.Code)
        );
        lines["Unmapped"] = "motor";
        Assert.Contains(
            "input.lines",
            Assert.Throws<InputException>(() => Read(["4"], new() { Lines = lines })).Message
        );
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(40, 1)]
    public void A_subtotal_is_checked_and_not_added(int subtotal, int warnings)
    {
        Inputs read = Inputs.Read(
            "company_code,year,state,line,premiums_earned,losses_incurred\n86,2024,IL,19.2,10,5\n86,2024,IL,21.1,20,5\n86,2024,OH,21.1,7,5\n"
                + $"86,2024,IL,Total Private Passenger Auto,{subtotal},10"
        );
        Assert.Equal(37, read.Only.StatePages.Sum(row => row.PremiumsEarned));
        Assert.Equal(Enumerable.Repeat("subtotal_mismatch", warnings), read.Alarms.Select(alarm => alarm.Code));
    }

    [Fact]
    public void A_subtotal_of_unknown_lines_is_passed_over_with_a_warning()
    {
        Inputs read = Read(["4", "Total personal lines"]);
        read.Found("doubtful_reading", "'Total personal lines'");
        Assert.Single(read.Only.Net);
    }

    [Fact]
    public void Row_numbers_give_way_to_names_and_are_never_lines_of_a_triangle()
    {
        Inputs named = Inputs.Read(
            "company_code,year,Line No,Line of Business,NWP,NEP,losses_unpaid,UPR\n86,2024,1,Homeowners,1,2,3,4\n86,2024,2,Surety,1,2,3,4"
        );
        Assert.Equal(["4", "24"], named.Quiet().Only.Net.Select(row => row.Line.Code));
        Inputs counted = Inputs.Read(
            "Paid\ncompany_code,Line,AY,12,24,36\n86,1,2022,1,2,3\n86,2,2023,1,2,\n86,3,2024,1,,"
        );
        counted.Found("bad_key", "row 3", "only counts the rows");
        Assert.Empty(counted["86"].Triangles);
    }

    // Before pet insurance had its own line, inland marine was all of line 9; today it is 9.1.
    [RealDataFact]
    public void The_captions_of_vendors_and_the_NAIC_are_all_known()
    {
        foreach (string row in File.ReadLines(RealData.PathTo("reference", "line-captions.csv")).Skip(1))
        {
            string caption = row[(row.IndexOf(',') + 1)..row.LastIndexOf(',')].Trim('"');
            string codes = row[(row.LastIndexOf(',') + 1)..];
            LineCode? expected =
                codes == "total" ? LineCode.Total : LineCode.Joining(codes.Split('+').Select(LineCode.Of));
            expected = caption.EndsWith("Inland Marine", StringComparison.Ordinal) ? LineCode.Of("9.1") : expected;
            Assert.Equal(
                (caption, codes.Contains('+') || codes is "total" or "9" ? expected : LineCode.Of(codes)),
                (caption, LineLabel.Of(caption, isScheduleP: false).Line)
            );
        }
    }

    private static Inputs Read(string[] lines, InputSettings? settings = null) =>
        Inputs.Read(
            string.Join('\n', [Inputs.IeeHeader, .. lines.Select(line => $"86,2024,\"{line}\",1,2,3,4")]),
            settings
        );
}
