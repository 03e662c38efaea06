using Keepscore.Compute;
using Keepscore.Compute.Explaining;
using Keepscore.Compute.Pricing;
using Keepscore.Ingest;
using Keepscore.Report.Explain;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.EndToEnd.Tests.Commands;

public class EveryFigureTests
{
    private static readonly FilingSet Filings = FilingReader.Read([Cli.Sample], new()).Filings;
    private static readonly Results[] Run = [.. Analysis.Prepare(Filings, new(), 1).Run()];
    private static readonly Explainer Explainer = new(Filings, new(), 1);

    [Theory]
    [InlineData("900001")]
    [InlineData("G9001")]
    [InlineData("INDUSTRY")]
    public void Every_column_explains_itself_and_arrives_at_the_published_figure(string entity)
    {
        Check(IeeTables.IeeAllocation, entity, _ => null);
        Check(EvaTables.Eva, entity, _ => null);
        Check(PayoutTables.PaymentDates, entity, _ => null);
        Check(PricingTables.ProfitProvisions, entity, price => price.Model);
    }

    [Fact]
    public void A_price_lists_the_assumptions_behind_its_policy()
    {
        Explanation price = Explainer.Row(
            "900001",
            new(Topic.ProfitProvisions, 2024, LineCode.Of("4"), ProfitModel.Irr)
        )("provision")!;
        Assert.Contains(("premium_to_surplus", 2.0), price.Assumptions);
        Assert.Contains(("target_return_spread", 0.07), price.Assumptions);
        Assert.Contains(("tax_basis", null), price.Assumptions);
    }

    private static void Check<T>(Table<Row<T>> table, string entity, Func<T, ProfitModel?> model)
    {
        Row<T>[] year = [.. Run.SelectMany(table.RowsOf).Where(row => (row.Entity, row.Year) == (entity, 2024))];
        Assert.NotEmpty(year);
        foreach (Row<T> row in year.Where(row => row.Line == year[0].Line || row.Line.IsTotal))
        {
            Func<string, Explanation?> explain = Explainer.Row(
                entity,
                FigureKey
                    .Of($"{table.Name}.{table.Columns[^1].Name}", entity, 2024, row.Line, model(row.Value) ?? default)
                    .ExplainTarget
            );
            foreach (
                var (column, published) in table
                    .Columns.Zip(RowSet.Of(table, [row]).Rows.Single())
                    .Skip(table.Key.Count)
            )
            {
                Explanation explanation = explain(column.Name)
                    ?? throw new InvalidOperationException($"{table.Name}.{column.Name} has no workings.");
                Assert.Equal(published, ExplanationPrinter.Cell(explanation.Steps[0].Value));
                Assert.All(explanation.Steps, step =>
                    Assert.True(
                        step.Operands.Count > 0 || step.Formula == "null",
                        $"{step.Name} = {step.Formula} has no operands."
                    )
                );
                Assert.True(
                    published is null || explanation.Sources.Count > 0,
                    $"{table.Name}.{column.Name} has no sources."
                );

                // An operand that is a step's own figure has that step's value.
                Assert.All(
                    explanation
                        .Steps.SelectMany(step => step.Operands)
                        .Where(operand => operand.Step is { } step && explanation.Steps[step - 1].Value is double),
                    operand => Assert.Equal(explanation.Steps[operand.Step!.Value - 1].Value, operand.Value)
                );
            }
        }
    }
}
