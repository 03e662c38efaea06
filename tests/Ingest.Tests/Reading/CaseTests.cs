using System.Text.Json.Nodes;
using Keepscore.Ingest.Settings;

namespace Keepscore.Ingest.Tests;

/// <summary>Whole files that are easily misread, each beside its clean twin.</summary>
public sealed class CaseTests
{
    public static TheoryData<string> Readable =>
        [
            "accident-year-as-1-january",
            "as-of-date-splits-triangle",
            "dashes-older-triangle",
            "iee-titled-direct",
            "line-names-cannot-be-mapped",
            "parquet-v2-decimal",
            "row-numbers-read-as-lines",
            "three-digit-line-codes",
            "two-row-header-loses-first-age",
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
    public void What_is_in_doubt_is_named(string name, string code, string cause) =>
        Read(name, SettingsOf(name)).Found(code, cause);

    [Fact]
    public void The_setting_that_a_warning_names_settles_it()
    {
        JsonObject settings = SettingsOf("incremental-not-labelled");
        settings["input"]!["files"]![0]!["figure"] = "incremental_paid";
        Read("incremental-not-labelled", settings).SameAs(Clean("incremental-not-labelled"));
    }

    private static string PathTo(string name, string part) =>
        Repository.PathTo("tests", "Ingest.Tests", "Reading", "Cases", name, part);

    private static JsonObject SettingsOf(string name) =>
        File.Exists(PathTo(name, "input.json")) ? SettingsDocument.Load(PathTo(name, "input.json")) : [];

    private static Inputs Read(string name, JsonObject settings) =>
        Inputs.From(PathTo(name, "input"), RunSettings.Read(settings).Input);

    private static Inputs Clean(string name) => Inputs.From(PathTo(name, "clean"));
}
