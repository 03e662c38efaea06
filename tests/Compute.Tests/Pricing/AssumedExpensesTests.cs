using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.Tests.Pricing;

public class AssumedExpensesTests
{
    [Theory]
    [InlineData("B", "published_line", 0.082 + 0.021 + 0.004, 0.068 + 0.0463)]
    [InlineData("J", "published_line", 0.082 + 0.021 + 0.004, 0.068 + 0.0463)]
    [InlineData("A", "published_line", 0.121 + 0.025 + 0.004, 0.071 + 0.046)]
    [InlineData("C", "published_all_lines", 0.107 + 0.025 + 0.006, 0.076 + 0.069)]
    public void Without_an_IEE_in_the_run_a_line_takes_its_published_ratios(
        string line,
        string source,
        double variable,
        double @fixed
    )
    {
        var run = new Scored(Books.With("1", Books.Triangle(line, 1e6, 0.6)));
        LineExperience experience = run.Only<PricingInputs>("1", line).Experience;
        Assert.Equal(source, Names.Of(experience.AssumedFrom!.Value));
        Near.Equal(variable, experience.VariableExpenseRatio.Value);
        Near.Equal(@fixed, experience.FixedExpenseRatio.Value);
        Assert.All(run.At<ModelPrice>("1", 2024, line), price => Assert.True(price.ExpensesAssumed));
    }

    [Theory]
    [InlineData("3")]
    [InlineData("19.4")]
    [InlineData("21.2")]
    public void A_commercial_line_does_not_take_the_ratios_of_a_personal_line_beside_it(string line) =>
        Assert.Equal(AssumedSource.PublishedAllLines, PublishedExpenses.For(LineCode.Of(line), 2024).Source);

    [Fact]
    public void The_runs_own_IEEs_of_the_line_and_the_nearest_year_come_before_published_ratios()
    {
        Scored run = Beside(
            new(),
            Books.Iee(2019, "19.2", 1e6, 0.7, 0.3),
            Books.Iee(2022, "19.2", 1e6, 0.7, 0.2),
            Books.Iee(2024, "16", 1e6, 0.7, 0.01)
        );
        LineExperience experience = run.Only<PricingInputs>("1", "B").Experience;
        Assert.Equal(AssumedSource.RunIee, experience.AssumedFrom);
        Near.Equal(0.2, experience.VariableExpenseRatio.Value);
        Near.Equal(0.05, experience.FixedExpenseRatio.Value);
        Near.Equal(0.66, experience.LossRatio.Value);
        Near.Equal(0.4, experience.UnearnedToEarned.Value);
        Assert.DoesNotContain(run.At<ModelPrice>("2", 2024, "16"), price => price.ExpensesAssumed);
    }

    [Fact]
    public void An_IEE_that_no_going_concern_could_have_is_passed_over() =>
        Assert.Equal(
            AssumedSource.PublishedLine,
            Beside(new(), Books.Iee(2024, "19.2", 1e6, 0.7, 3)).Only<PricingInputs>("1", "B").Experience.AssumedFrom
        );

    [Fact]
    public void A_setting_replaces_its_own_ratio_only()
    {
        Scored run = Beside(new() { AssumedGeneralExpenseRatio = 0.09 }, Books.Iee(2024, "19.2", 1e6, 0.7));
        LineExperience experience = run.Only<PricingInputs>("1", "B").Experience;
        Near.Equal(0.15, experience.VariableExpenseRatio.Value);
        Near.Equal(0.09, experience.FixedExpenseRatio.Value);
    }

    [Fact]
    public void The_ratios_that_release_1_stored_with_every_run_still_apply_to_every_line()
    {
        var stored = new Assumptions
        {
            AssumedCommissionRatio = 0.107,
            AssumedTaxesRatio = 0.025,
            AssumedOtherAcquisitionRatio = 0.076,
            AssumedGeneralExpenseRatio = 0.069,
            AssumedDividendRatio = 0.006,
            AssumedAoToLoss = 0.12013,
        };
        LineExperience experience = Beside(stored, Books.Iee(2024, "19.2", 1e6, 0.7))
            .Only<PricingInputs>("1", "B")
            .Experience;
        Assert.Equal(AssumedSource.Setting, experience.AssumedFrom);
        Near.Equal(0.138, experience.VariableExpenseRatio.Value);
        Near.Equal(0.145, experience.FixedExpenseRatio.Value);
        Near.Equal(0.6 * 1.12013, experience.LossRatio.Value);
    }

    private static Scored Beside(Assumptions assumptions, params IeeLine[] othersIee) =>
        new(FilingSet.Of(Books.With("1", Books.Triangle("B", 1e6, 0.6)), new("2") { Net = othersIee }), assumptions);
}
