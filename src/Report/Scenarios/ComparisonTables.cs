using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Scenarios;

/// <summary>The declaration of the tables that compare scenarios.</summary>
internal static class ComparisonTables
{
    /// <summary>The name under which the run without overrides stands among the scenarios.</summary>
    public const string Base = "base";

    private static readonly Column Scenario = Text(
        "scenario",
        $"The scenario's name, or {Base} for the run that the scenarios depart from."
    );

    /// <summary>The figures that are compared: those that the assumptions move most.</summary>
    public static IReadOnlyList<Measure> Measures { get; } =
    [
        new("profit_on_insurance", IeeTables.IeeAllocation, "profit_on_insurance"),
        new("total_profit", IeeTables.IeeAllocation, "total_profit"),
        new("return_on_surplus", IeeTables.IeeAllocation, "return_on_surplus"),
        new("operating_margin", IeeTables.IeeAllocation, "operating_margin"),
        new("eva_investment_credit", EvaTables.Eva, "investment_credit"),
        new("eva_insurance_profit", EvaTables.Eva, "insurance_profit"),
        .. Enum.GetValues<ProfitModel>()
            .Select(model => new Measure(
                $"{Names.Of(model)}_provision",
                PricingTables.ProfitProvisions,
                "provision",
                model
            )),
        new(
            "irr_premium_deficiency_ratio",
            PricingTables.ProfitProvisions,
            "premium_deficiency_ratio",
            ProfitModel.Irr
        ),
        new("irr_achieved_return", PricingTables.ProfitProvisions, "achieved_return", ProfitModel.Irr),
        new("estimated_economic_profit", EvaTables.Eva, "estimated_economic_profit"),
    ];

    public static Table Scenarios { get; } =
        new QueriedTable(
            "scenarios",
            "The runs that scenario_comparison was drawn from.",
            [Scenario.Name],
            [
                Scenario,
                Text("run_id", "The scenario's run, as its run.json names it."),
                Text("overrides", "The assumptions that the scenario sets, as JSON."),
            ]
        );

    public static Table Comparison { get; } =
        new QueriedTable(
            "scenario_comparison",
            "The main results of every scenario, each with its change from the base run.",
            [Scenario.Name, .. Keys.And()],
            [
                Scenario,
                .. Keys.Columns<object>(),
                ReferenceTables.Entities.Columns.Single(column => column.Name == "entity_type"),
                .. Measures.SelectMany(ColumnsOf),
            ]
        );

    public static IReadOnlyList<Table> All { get; } = [Scenarios, Comparison];

    private static QueriedColumn Text(string name, string meaning) => new(name, ColumnType.String, Unit.None, meaning);

    private static Column[] ColumnsOf(Measure measure)
    {
        Column source = measure.Table.Columns.Single(column => column.Name == measure.Column);
        string model = measure.Model is { } chosen ? $" for the model {Names.Of(chosen)}" : "";
        string meaning = $"From {measure.Table.Name}.{source.Name}{model}. {source.Meaning}";
        return
        [
            source with
            {
                Name = measure.Name,
                Meaning = $"{meaning} This is its value in the scenario.",
            },
            source with
            {
                Name = measure.ChangeName,
                Meaning = $"{meaning} This is its value in the scenario, less that in the base run.",
            },
        ];
    }

    private sealed record QueriedColumn(string Name, ColumnType Type, Unit Unit, string Meaning)
        : Column(Name, Type, Unit, Meaning);

    private sealed class QueriedTable(
        string name,
        string meaning,
        IReadOnlyList<string> key,
        IReadOnlyList<Column> columns
    ) : Table(name, meaning, key)
    {
        public override IReadOnlyList<Column> Columns => columns;

        public override T Accept<T>(ITableVisitor<T> visitor) =>
            throw new NotSupportedException($"The rows of {Name} come from SQL, not from a run's results.");
    }
}

/// <summary>A column of a run's table, under the name that it has in the comparison.</summary>
internal sealed record Measure(string Name, Table Table, string Column, ProfitModel? Model = null)
{
    public string ChangeName => $"{Name}_change";
}
