using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Keepscore.Ingest.Settings;

namespace Keepscore.Ingest.Tests.Settings;

public sealed class SettingsTests : IDisposable
{
    private const string Everything = """
        {
          "gain": "risk_free", "tax_rate": 0.3, "tax_basis": "book", "premium_pattern": [1, 2], "peer_size_limits": [], "keep_runs": 2,
          "lines": { "17": { "beta": 1, "tax_basis": null }, "17.2": { "target_return": 0.2 } },
          "input": { "unit": "millions", "headers": { "Net Prem. Earned": "premiums_earned" }, "files": [{ "match": "a*", "company_code": 86, "year": 2020, "negative_costs": true }] }
        }
        """;

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_type_of_value_is_read_and_survives_being_written()
    {
        RunSettings read = Load(Everything);
        foreach (RunSettings settings in new[] { read, Load(read.ToJson().ToJsonString()) })
        {
            Assumptions run = settings.Assumptions;
            Assert.Equal(
                (GainBasis.RiskFree, 0.3, TaxBasis.Book, 2),
                (run.Gain, run.TaxRate, run.TaxBasis, settings.KeepRuns)
            );
            Assert.Equal([1, 2], run.PremiumPattern!);
            Assert.Empty(run.PeerSizeLimits);
            Assumptions line = run.For(LineCode.Of("17.2"));
            Assert.Equal((1, 0.2, null, 0.3), (line.Beta, line.TargetReturn, line.TaxBasis, line.TaxRate));
            Assert.Equal(
                (Unit.Millions, "premiums_earned"),
                (settings.Input.Unit, settings.Input.Headers["Net Prem. Earned"])
            );
            Assert.Equal(
                new FileRule
                {
                    Match = "a*",
                    CompanyCode = "86",
                    Year = 2020,
                    NegativeCosts = true,
                },
                Assert.Single(settings.Input.Files)
            );
        }
    }

    [Fact]
    public void Every_default_is_within_its_own_range()
    {
        JsonObject defaults = new RunSettings().ToJson();
        Assert.Equal(defaults.ToJsonString(), RunSettings.Read(defaults).ToJson().ToJsonString());
        Assert.Equal(0.08, SettingsReader.Read<Policy>(SettingsWriter.Write(Policy.Defaults)).NewMoneyYield);
    }

    [Fact]
    public void A_line_takes_the_run_then_broader_lines_then_its_own_in_any_order_of_writing()
    {
        Assumptions run = Load(
            """{ "lines": { "17.2": { "beta": 2 }, "17": { "beta": 1, "target_return": 0.2 } }, "beta": 0.5 }""",
            "clifford_return=0.01"
        ).Assumptions;
        (double, double?, double) Of(string code) =>
            (
                run.For(LineCode.Of(code)).Beta,
                run.For(LineCode.Of(code)).TargetReturn,
                run.For(LineCode.Of(code)).CliffordReturn
            );
        Assert.Equal((2, 0.2, 0.01), Of("17.2"));
        Assert.Equal((1, 0.2, 0.01), Of("17.1"));
        Assert.Equal((0.5, null, 0.01), Of("16"));
    }

    [Fact]
    public void Assignments_win_over_the_file_and_leave_its_other_keys()
    {
        RunSettings settings = Load(
            Everything,
            "tax_rate=.1",
            "tax_rate = 0.2",
            "gain=STATUTORY",
            "lines.17.2.beta=-.5",
            "input.headers.Co. No.=company_code",
            "premium_pattern=null"
        );
        Assumptions line = settings.Assumptions.For(LineCode.Of("17.2"));
        Assert.Equal(
            (0.2, GainBasis.Statutory, -0.5, 0.2, null),
            (line.TaxRate, line.Gain, line.Beta, line.TargetReturn, line.PremiumPattern)
        );
        Assert.Equal(["Net Prem. Earned", "Co. No."], settings.Input.Headers.Keys);
    }

    [Fact]
    public void An_assignment_wins_where_the_file_spells_the_line_another_way()
    {
        Assumptions line = Load("""{ "lines": { "wkcomp": { "beta": 1, "target_return": 0.2 } } }""", "lines.D.beta=2")
            .Assumptions.For(LineCode.Of("D"));
        Assert.Equal((2, 0.2), (line.Beta, line.TargetReturn));
    }

    [Theory]
    [InlineData(
        """{ "target_retrun": 0.1 }""",
        "a.json: 'target_retrun' is not a setting. Did you mean 'target_return'?"
    )]
    [InlineData("""{ "line": {} }""", "Did you mean 'lines'?")]
    [InlineData(
        """{ "target_return": 12 }""",
        "'target_return' must be a number from 0 to 1, not 12. Rates are fractions"
    )]
    [InlineData("""{ "beta": "1" }""", "'beta' must be a number")]
    [InlineData("""{ "beta": null }""", "'beta' must be a number")]
    [InlineData("""{ "peer_minimum_premium": 1e999 }""", "'peer_minimum_premium' must be a number from 0 up")]
    [InlineData("""{ "gain": 1 }""", "'gain' must be one of statutory, with_unrealized, risk_free")]
    [InlineData("""{ "keep_runs": 1.5 }""", "'keep_runs' must be a whole number")]
    [InlineData("""{ "expense_pattern": [0, 0] }""", "with a positive sum")]
    [InlineData("""{ "expense_pattern": [2, -1] }""", "'expense_pattern' must be a list of numbers from 0 up")]
    [InlineData("""{ "lines": { "99": {} } }""", "'lines.99' is not a line")]
    [InlineData("""{ "lines": { "TOTAL": {} } }""", "'lines.TOTAL' is not a line")]
    [InlineData("""{ "lines": { "16": 1 } }""", "'lines.16' must be an object")]
    [InlineData("""{ "lines": { "16": { "gain": "risk_free" } } }""", "'lines.16.gain' cannot be set for one line")]
    [InlineData("""{ "lines": { "16": { "beta": 9 } } }""", "'lines.16.beta' must be a number from -3 to 3")]
    [InlineData("""{ "input": { "files": [{}, { "yaer": 1 }] } }""", "'input.files[1].yaer' is not a setting")]
    [InlineData("""{ "beta": 1, "beta": 2 }""", "beta")]
    [InlineData("""{ "gain": "\ud800" }""", "not valid JSON")]
    [InlineData("""{ "\ud800": 1 }""", "not valid JSON")]
    [InlineData("{\n\"beta\": 1\n\"gain\": 2 }", "a.json, line 3: not valid JSON")]
    [InlineData("[]", "one JSON object")]
    public void A_fault_is_named(string json, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Load(json)).Message);

    [Theory]
    [InlineData("beta", "--set takes KEY=VALUE")]
    [InlineData("beta=0,5", "'beta' must be a number")]
    [InlineData("tax_rate=21%", "'tax_rate' must be a number from 0 to 0.9, not \"21%\". Rates are fractions")]
    public void A_wrong_assignment_does_not_blame_the_file(string assignment, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Load("{}", assignment)).Message);

    [Fact]
    public void A_policy_needs_its_loss_and_pattern() =>
        Assert.StartsWith(
            "'loss_pattern' is required",
            Assert.Throws<InputException>(() => SettingsReader.Read<Policy>(new() { ["loss"] = 1 })).Message
        );

    [Fact]
    public void A_file_saved_as_utf_16_is_read()
    {
        File.WriteAllText(_scratch.PathTo("a.json"), """{ "beta": 1 }""", Encoding.Unicode);
        Assert.Equal(1, RunSettings.Load(_scratch.PathTo("a.json"), []).Assumptions.Beta);
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_but_never_crashes()
    {
        var edits = Gen.Select(Gen.Int[0, Everything.Length - 1], Gen.Char["{}[]\",:.-e019 \\/*xé"]).Array[1, 3];
        int refused = 0;
        edits.ForAll(
            damage =>
            {
                char[] text = Everything.ToCharArray();
                Array.ForEach(damage, edit => text[edit.Item1] = edit.Item2);
                Exception? problem = Record.Exception(() => Load(new(text)).ToJson());
                Assert.True(problem is null or InputException, $"{new string(text)}\n{problem}");
                refused += problem is null ? 0 : 1;
            },
            2000
        );

        Assert.InRange(refused, 1, 1999);
    }

    private RunSettings Load(string json, params string[] assignments) =>
        RunSettings.Load(_scratch.Write("a.json", json), assignments);
}
