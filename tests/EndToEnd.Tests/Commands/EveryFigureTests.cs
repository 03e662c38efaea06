using Keepscore.Compute;
using Keepscore.Compute.Explaining;
using Keepscore.Compute.Peers;
using Keepscore.Ingest;
using Keepscore.Report.Explain;
using Keepscore.Report.Tables;

namespace Keepscore.EndToEnd.Tests.Commands;

public class EveryFigureTests
{
    private static readonly FilingSet Filings = FilingReader.Read([Cli.Sample], new()).Filings;
    private static readonly Results[] Run = [.. Analysis.Prepare(Filings, new(), 1).Run()];
    private static readonly Explainer Explainer = new(Filings, new(), 1);

    [Fact]
    public void Every_kind_of_result_is_published()
    {
        IEnumerable<Type> published = Catalog.Tables.Select(table => table.GetType().GenericTypeArguments[0]);

        // These only feed a later pass over all entities.
        Type[] passedOn = [typeof(Row<PeerMeasures>)];
        Assert.Empty(Run.SelectMany(results => results.RowTypes).Except([.. published, .. passedOn]));
    }

    [Fact]
    public void Every_table_is_fed_by_a_model()
    {
        IEnumerable<Type> published = Catalog.Tables.Select(table => table.GetType().GenericTypeArguments[0]);

        // The sample has no triangle of over ten ages.
        Assert.Equal(
            [typeof(Row<Transform.Payout.LatePayoutAge>)],
            published.Except(Run.SelectMany(results => results.RowTypes))
        );
    }

    [Slow]
    [Theory]
    [InlineData("900001")]
    [InlineData("G9001")]
    [InlineData("INDUSTRY")]
    public void Every_column_explains_itself_and_arrives_at_the_published_figure(string entity)
    {
        Results traced = Explainer.Trace(entity);
        Results published = Run.Single(results => results.Entities.Exists(known => known.Id == entity));
        TracedCell[] cells = [.. TracedCell.AllOf(published, 2024)];
        Assert.NotEmpty(cells);
        foreach (var (figure, value) in cells.GroupBy(cell => cell.Figure.Table).SelectMany(FirstLineAndTotal))
        {
            Explanation explanation = figure.Explain(Explainer, traced)!;
            Assert.Equal(value, ExplanationPrinter.Cell(explanation.Steps[0].Value));
            Assert.True(
                value is null || explanation.Sources.Count + explanation.Assumptions.Count > 0,
                $"{figure} rests on nothing."
            );
            Assert.All(explanation.Steps, step =>
                Assert.DoesNotMatch(@"nothing|[?{}!]|==|&&|[a-z][A-Z]", step.Formula)
            );

            // An operand that is a step's own figure has that step's value.
            Assert.All(
                explanation.Steps.SelectMany(step => step.Operands).Where(operand => operand.Step is not null),
                operand => Assert.Equal(explanation.Steps[operand.Step!.Value - 1].Value, operand.Value)
            );
        }
    }

    [Theory]
    [InlineData("iee_allocation")]
    [InlineData("eva")]
    [InlineData("payment_dates")]
    [InlineData("profit_provisions")]
    public void The_main_tables_explain_all_their_figures(string name)
    {
        Table table = Catalog.Tables.Single(table => table.Name == name);
        Assert.All(
            table.Columns.Where(column => !table.Key.Contains(column.Name) && column.Type != ColumnType.Boolean),
            column => Assert.True(column.IsTraced, column.Name)
        );
    }

    [Fact]
    public void A_price_lists_the_assumptions_that_move_it_and_no_others()
    {
        Explanation price = Explain("profit_provisions.provision", "4");
        Assert.Contains(("premium_to_surplus", 2.0), price.Assumptions);
        Assert.Contains(("target_return_spread", 0.07), price.Assumptions);
        Assert.Contains(("tax_basis", null), price.Assumptions);
        string[] ofOtherModels =
        [
            "beta",
            "clifford_return",
            "equity_to_surplus",
            "equity_balance",
            "reference_loss_pattern",
        ];
        Assert.Empty(price.Assumptions.Select(setting => setting.Key).Intersect(ofOtherModels));
    }

    [Fact]
    public void A_payment_date_lists_the_payout_settings()
    {
        string[] expected = ["payout_factor_lumps", "payout_recency", "payout_reserve_weight", "payout_speed_lumps"];
        Assert.Equal(expected, Explain("payment_dates.apd", "4").Assumptions.Select(setting => setting.Key));
    }

    private static Explanation Explain(string figure, string line) =>
        FigureKey
            .Of(figure, "900001", 2024, LineCode.Of(line), new Dictionary<string, object?> { ["model"] = "irr" })
            .Explain(Explainer, Explainer.Trace("900001"))!;

    private static IEnumerable<TracedCell> FirstLineAndTotal(IEnumerable<TracedCell> cells) =>
        cells.Where(cell => cell.Figure.Line == cells.First().Figure.Line || cell.Figure.Line.IsTotal);
}
