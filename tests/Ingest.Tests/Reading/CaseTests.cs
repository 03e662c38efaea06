using System.Text.Json.Nodes;
using Keepscore.Ingest.Settings;

namespace Keepscore.Ingest.Tests;

/// <summary>Whole files that are easily misread, each beside its clean twin.</summary>
public sealed class CaseTests
{
    public static TheoryData<string> Readable =>
        [
            "accident-year-as-1-january",
            "ages-down-years-across",
            "as-of-date-splits-triangle",
            "dashes-older-triangle",
            "dcc-mapped-replaces-loss",
            "folder-year-beats-column",
            "format-shows-thousands",
            "gross-ceded-net-stacked",
            "iee-titled-direct",
            "line-names-cannot-be-mapped",
            "parquet-v2-decimal",
            "part-1-premium-vanishes",
            "quarters-read-as-years",
            "row-numbers-read-as-lines",
            "ten-k-closing-rows",
            "three-digit-line-codes",
            "triangles-side-by-side",
            "two-row-header-loses-first-age",
            "unit-heading-spans-years",
            "unit-only-on-first-row",
            "unit-title-not-known",
            "unknown-accident-year-caption",
            "vendor-field-numbers-become-company",
        ];

    [Theory]
    [MemberData(nameof(Readable))]
    public void It_reads_as_its_clean_twin(string name) => Read(name, SettingsOf(name)).SameAs(Clean(name));

    [Theory]
    [MemberData(nameof(Readable))]
    public void With_the_saved_settings_it_reads_the_same_and_nothing_is_inferred(string name)
    {
        using var folder = new ScratchFolder();
        JsonObject given = SettingsOf(name);
        string saved = folder.Write("saved.json", SettingsDraft.Of(given, Read(name, given).Reading.Files));

        Inputs again = Read(name, SettingsDocument.Load(saved));

        again.SameAs(Clean(name));
        Assert.Empty(again.Reading.Files.SelectMany(file => file.Tables).SelectMany(table => table.Inferences));
    }

    [Theory]
    [InlineData("empty-losses-column", "empty_column", "losses_incurred")]
    [InlineData("case-incurred-read-as-incurred", "doubtful_reading", "'Case incurred'")]
    public void What_cannot_be_used_is_left_out_with_a_warning(string name, string code, string cause)
    {
        Inputs read = Read(name, SettingsOf(name));
        read.Found(code, cause);
        Assert.Equal(KnownFilings.Lines(Clean(name).Companies), KnownFilings.Lines(read.Clean().Companies));
    }

    [Theory]
    [InlineData("incremental-not-labelled", "implausible_triangle", "incremental_paid")]
    [InlineData("sparse-incremental-rows", "doubtful_reading", "give it as 0")]
    [InlineData("counts-under-two-title-lines", "ambiguous_header", "'counts'")]
    [InlineData("vendor-period-row-ignored", "missing_figure", "surplus")]
    [InlineData("dcc-in-own-columns", "unread_numbers", "'Paid DCC', 'Incurred DCC'")]
    [InlineData("gross-policy-year-in-columns", "conflicting_clues", "'Gross'")]
    [InlineData("gross-policy-year-in-columns", "conflicting_clues", "'Policy'")]
    [InlineData("mid-year-title-missed", "conflicting_clues", "'6/30/24'")]
    [InlineData("flag-discards-own-pattern", "implausible_triangle", "incurred leaps")]
    public void What_is_in_doubt_is_named(string name, string code, string cause) =>
        Read(name, SettingsOf(name)).Found(code, cause);

    [Theory]
    [InlineData("printed-blank-false-warnings")]
    [InlineData("printed-blank-without-line")]
    public void Schedule_P_is_read_as_it_is_printed(string name)
    {
        Triangle read = Assert.Single(Read(name, SettingsOf(name)).Quiet().Only.Triangles);
        Assert.Equal("D", read.Line.Code);
        Assert.Equal(16_800_000, Enumerable.Range(2020, 5).Sum(year => read.Paid(year, 2025 - year)));
        Assert.Equal(24_990_000, Enumerable.Range(2020, 5).Sum(year => read.Incurred(year, 2025 - year)));
    }

    [Fact]
    public void A_small_line_whose_unit_is_set_is_not_doubted() =>
        Read("small-line-false-alarm", SettingsOf("small-line-false-alarm")).Quiet();

    [Fact]
    public void A_doubt_of_incurred_leaves_the_payments_sound() =>
        Assert.Equal([(2024, LineCode.Of("D"))], Read("flag-discards-own-pattern", []).Only.SoundPayments);

    [Theory]
    [InlineData("incremental-not-labelled", "incremental_paid", """{"figure": "incremental_paid"}""")]
    [InlineData("claim-listing", "differ by 'claim_id' and add up, set add to true", """{"add": true}""")]
    [InlineData(
        "dcc-in-own-columns",
        "such as +paid",
        """{"headers": {"Paid DCC": "+paid", "Incurred DCC": "+incurred"}}"""
    )]
    public void Advice_that_is_followed_leads_to_the_clean_result(string name, string advice, string followed)
    {
        JsonObject settings = SettingsOf(name);
        Assert.Contains(Read(name, settings).Alarms, finding => finding.Message.Contains(advice));

        settings["input"] ??= new JsonObject();
        settings["input"]!["files"] ??= new JsonArray();
        settings["input"]!["files"]!.AsArray().Add(JsonNode.Parse(followed));
        Read(name, settings).SameAs(Clean(name));
    }

    private static string PathTo(string name, string part) =>
        Repository.PathTo("tests", "Ingest.Tests", "Reading", "Cases", name, part);

    private static JsonObject SettingsOf(string name) =>
        File.Exists(PathTo(name, "input.json")) ? SettingsDocument.Load(PathTo(name, "input.json")) : [];

    private static Inputs Read(string name, JsonObject settings) =>
        Inputs.From(PathTo(name, "input"), RunSettings.Read(settings).Input);

    private static Inputs Clean(string name) => Inputs.From(PathTo(name, "clean"));
}
