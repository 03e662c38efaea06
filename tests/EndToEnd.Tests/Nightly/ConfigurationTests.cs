using Keepscore.Ingest;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class ConfigurationTests
{
    [Fact]
    public void The_sample_configuration_names_the_sample_industry_and_six_scenarios()
    {
        var plan = WorkerPlan.Load(Repository.PathTo("deploy", "worker.json"), DateTimeOffset.UtcNow);

        Assert.Equal([Cli.Sample], plan.Inputs);
        Assert.Equal(6, plan.Scenarios.Count);
    }

    [Fact]
    public void A_grid_is_every_combination_laid_over_the_base_assumptions()
    {
        using var site = new Site(
            """ "assumptions": { "beta": 2, "lines": { "16": { "beta": 1 } } }, "grid": { "tax_basis": ["book", "code"], "lines.16.target_return": [0.1, 0.2] } """,
            companies: 0
        );
        var plan = WorkerPlan.Load(site.Config, DateTimeOffset.UtcNow);

        Assumptions[] points =
        [
            .. plan.Scenarios.Select(scenario => scenario.Over(plan.ReadAssumptions().ToJson()).Assumptions),
        ];

        Assert.Equal("tax_basis_book+lines.16.target_return_0.1", plan.Scenarios[0].Name);
        Assert.All(points, point => Assert.Equal((2, null), (point.Beta, point.TargetReturn)));
        Assert.Equal(
            [(TaxBasis.Book, 0.1, 1), (TaxBasis.Book, 0.2, 1), (TaxBasis.Code, 0.1, 1), (TaxBasis.Code, 0.2, 1)],
            points
                .Select(point => point.Lines.Values.Single())
                .Select(line => (line.TaxBasis!.Value, line.TargetReturn!.Value, line.Beta))
        );
    }

    [Theory]
    [InlineData(""" "timezone": "UTC" """, "Did you mean 'time_zone'?")]
    [InlineData(""" "time_zone": "Mars/Olympus" """, "time_zone 'Mars/Olympus' is not known")]
    [InlineData(""" "schedule": "nightly" """, "is not a cron expression")]
    [InlineData(""" "schedule": "0 0 30 2 *" """, "never comes due")]
    [InlineData(""" "inputs": [] """, "'inputs' must list")]
    [InlineData(""" "out": "" """, "'out' must name")]
    [InlineData(""" "max_lost_share": 20 """, "Rates are fractions")]
    [InlineData(""" "assumptions": "absent.json" """, "absent.json' cannot be read")]
    [InlineData(""" "scenarios": { "high": { "target_return": 12 } } """, "scenario 'high': 'target_return' must be")]
    [InlineData(""" "scenarios": { "../up": {} } """, "needs a name of up to")]
    [InlineData(""" "scenarios": { "Current": {} } """, "needs a name of its own")]
    [InlineData(""" "grid": { "beta": [1, 1] } """, "needs a name of its own")]
    [InlineData(""" "grid": { "beta": 1 } """, "'grid.beta' must be a list")]
    [InlineData(""" "postgres": { "password": "s3cret" } """, "'postgres' must be text.")]
    public void A_wrong_key_is_named_with_its_file(string keys, string complaint)
    {
        using var site = new Site(keys, companies: 0);

        string message = Assert
            .Throws<InputException>(() => WorkerPlan.Load(site.Config, DateTimeOffset.UtcNow))
            .Message;

        Assert.StartsWith(site.Config, message, StringComparison.Ordinal);
        Assert.Contains(complaint, message, StringComparison.Ordinal);
    }

    [Fact]
    public void Broken_json_ends_the_worker_with_code_2_and_the_line_but_not_the_password()
    {
        using var site = new Site(companies: 0);
        site.Write("worker.json", "{\n\"strict\": tru, \"postgres\": \"Password=s3cret\" }");

        string error = Cli.Run("worker", "--config", site.Config).Expect(2).Error;

        Assert.Contains("line 2: not valid JSON", error, StringComparison.Ordinal);
        Assert.DoesNotContain("s3cret", error, StringComparison.Ordinal);
    }
}
