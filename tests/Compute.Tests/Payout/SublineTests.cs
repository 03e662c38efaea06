using Keepscore.Compute.Eva;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Tests.Payout;

public class SublineTests
{
    private const int Year = SteadyInsurer.LastYear;

    private static readonly SteadyLine Property = new("5.1", 0.625, 3e8);
    private static readonly SteadyLine Liability = new("5.2", 0.25);
    private static readonly CompanyFilings Both = new SteadyInsurer("1", Property, Liability).Filings;

    [Theory]
    [InlineData(2015, "short_history")]
    [InlineData(Year, "own")]
    public void Each_line_gets_its_true_date_and_together_they_give_the_letters(int year, string source)
    {
        var run = new Scored(Both);
        SublinePaymentDates property = Dates(run, "1", year, "5.1");
        SublinePaymentDates liability = Dates(run, "1", year, "5.2");

        Assert.Equal(source, Names.Of(liability.Subline.Date.Source));
        Assert.Equal(Property.Date, property.Apd.Value, 0.01);
        Assert.Equal(Liability.Date, liability.Apd.Value, 0.03);
        Near.Equal(
            run.At<PaymentDates>("1", year, "E").Single().Apd.Value,
            (0.75 * property.Apd.Value) + (0.25 * liability.Apd.Value)
        );
    }

    [Fact]
    public void Each_line_earns_and_is_priced_about_as_on_a_triangle_of_its_own()
    {
        // Tax discounts all of a Schedule P line alike, which would hide the comparison.
        var settings = new Assumptions { TaxBasis = TaxBasis.Book };
        var shared = new Scored(Both, settings);
        foreach (SteadyLine line in (SteadyLine[])[Property, Liability])
        {
            var alone = new Scored(new SteadyInsurer("1", line).Filings, settings);
            double Provision(Scored run) =>
                run.At<ModelPrice>("1", 2019, line.Code)
                    .Single(price => price.Model == ProfitModel.Irr)
                    .Provision.Value;
            double Margin(Scored run) =>
                run.At<EvaSheet>("1", 2019, line.Code).Single()[EvaItem.InsuranceProfit].Value / line.Premium;

            Assert.Equal(Provision(alone), Provision(shared), 0.001);
            Assert.Equal(Margin(alone), Margin(shared), 0.001);
        }
    }

    [Fact]
    public void A_line_with_an_erratic_history_takes_the_industrys_date()
    {
        CompanyFilings small = new SteadyInsurer(
            "2",
            Property with
            {
                Premium = 3e4,
            },
            Liability with
            {
                Premium = 1e4,
            }
        ).Filings;
        IeeLine Released(IeeLine row) => row with { Figures = row.Figures.With((IeeColumn.LossesIncurred, -1)) };
        small = small with
        {
            Net = [.. small.Net.Select(row => row is { Year: 2019, Line.Code: "5.2" } ? Released(row) : row)],
        };
        var run = new Scored(FilingSet.Of(Both, small));

        SublineDate date = Dates(run, "2", Year, "5.2").Subline.Date;
        Assert.Equal(SublineDateSource.Industry, date.Source);
        Assert.Equal(Liability.Date, date.Years.Value, 0.001);
        Assert.Contains(run.Findings, finding => finding is { Code: "subline_undated", Entity: "2", Line.Code: "5.2" });
    }

    [Fact]
    public void A_supplied_pattern_and_a_weight_of_zero_are_not_bent()
    {
        var supplied = new Scored(FilingSet.Of(Both) with { Patterns = [new(LineCode.Of("E"), [0.5, 1], null)] });
        var unbent = new Scored(Both, new() { PayoutSublineWeight = 0 });

        Near.Equal(0.5, Dates(supplied, "1", Year, "5.2").Apd.Value);
        Near.Equal(
            unbent.At<PaymentDates>("1", Year, "E").Single().Apd.Value,
            Dates(unbent, "1", Year, "5.2").Apd.Value
        );
    }

    private static SublinePaymentDates Dates(Scored run, string entity, int year, string line) =>
        run.At<SublinePaymentDates>(entity, year, line).Single();
}
