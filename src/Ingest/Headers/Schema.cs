using Keepscore.Domain;

namespace Keepscore.Ingest.Headers;

/// <summary>The amounts of a Schedule P cell, before they are laid out as a triangle.</summary>
internal enum TriangleColumn
{
    Paid,
    IncrementalPaid,
    Incurred,
    Bulk,
    PremiumsEarned,
}

/// <summary>The columns of one kind of input, and what their absence means.</summary>
internal sealed class Schema
{
    private Schema(
        InputKind kind,
        string title,
        Key[] requiredKeys,
        Key[] optionalKeys,
        IEnumerable<string> amounts,
        string required,
        string costs = ""
    )
    {
        (Kind, Title, RequiredKeys, Amounts) = (kind, title, requiredKeys, [.. amounts]);
        Keys =
        [
            .. requiredKeys,
            .. optionalKeys,
            .. IsFiling ? [Key.CompanyName, Key.Unit, Key.Figure, Key.Value] : Array.Empty<Key>(),
        ];
        (Required, Costs) = (Ordinals(required), Ordinals(costs));
        EmptyAmounts = Array.ConvertAll(Amounts, amount =>
            kind is InputKind.Iee or InputKind.StatePage && !amount.StartsWith("filed_", StringComparison.Ordinal)
                ? 0
                : double.NaN
        );
    }

    public static Schema Statement { get; } =
        new(
            InputKind.Statement,
            "statement",
            [Key.CompanyCode, Key.Year],
            [Key.GroupCode, Key.GroupName],
            Names.All<StatementColumn>(),
            required: "surplus net_investment_income",
            costs: "losses_incurred lae_incurred underwriting_expenses policyholder_dividends"
        );

    public static Schema Iee { get; } =
        new(
            InputKind.Iee,
            "IEE",
            [Key.CompanyCode, Key.Year, Key.Line],
            [Key.Basis],
            Names.All<IeeColumn>(),
            required: "premiums_written premiums_earned losses_unpaid unearned_premiums",
            costs: "policyholder_dividends losses_incurred dcc_incurred ao_incurred commissions taxes_licenses_fees other_acquisition general_expenses"
        );

    public static Schema ScheduleP { get; } =
        new(
            InputKind.ScheduleP,
            "Schedule P",
            [Key.CompanyCode, Key.Line, Key.AccidentYear, Key.DevelopmentYear],
            [Key.Year, Key.Age, Key.Single],
            Names.All<TriangleColumn>(),
            required: "paid",
            costs: "paid incremental_paid incurred"
        );

    public static Schema StatePage { get; } =
        new(
            InputKind.StatePage,
            "state page",
            [Key.CompanyCode, Key.Year, Key.State, Key.Line],
            [],
            Names.All<StateColumn>(),
            required: "premiums_earned losses_incurred",
            costs: "policyholder_dividends losses_incurred dcc_incurred commissions taxes_licenses_fees"
        );

    public static Schema Quarterly { get; } =
        new(
            InputKind.Quarterly,
            "quarterly",
            [Key.CompanyCode, Key.Line, Key.Year, Key.Quarter],
            [],
            ["premiums_earned", "losses_incurred"],
            required: "premiums_earned losses_incurred",
            costs: "losses_incurred"
        );

    public static Schema Patterns { get; } =
        new(
            InputKind.Patterns,
            "patterns",
            [Key.Line, Key.Age],
            [Key.CompanyCode, Key.Year],
            ["cumulative_paid", "tail_rate"],
            required: "cumulative_paid"
        );

    public static Schema Rates { get; } =
        new(
            InputKind.Rates,
            "rates",
            [Key.Year],
            [],
            ["average_yield", "year_end_yield", "tax_rate"],
            required: "average_yield year_end_yield"
        );

    public static Schema Yields { get; } =
        new(InputKind.Rates, "Treasury download", [Key.Date], [], ["two_year_yield"], required: "two_year_yield");

    /// <summary>Where a header fits two equally well, the earlier wins.</summary>
    public static IReadOnlyList<Schema> All { get; } =
    [ScheduleP, Quarterly, StatePage, Iee, Statement, Patterns, Rates, Yields];

    public InputKind Kind { get; }

    public string Title { get; }

    public Key[] RequiredKeys { get; }

    public Key[] Keys { get; }

    /// <summary>The amount columns. Everywhere else an amount is known by its place here.</summary>
    public string[] Amounts { get; }

    public int[] Required { get; }

    public int[] Costs { get; }

    /// <summary>What an empty cell of each amount means: zero, or NaN for unknown.</summary>
    public double[] EmptyAmounts { get; }

    /// <summary>Whether it holds companies' amounts, as against shares and rates.</summary>
    public bool IsFiling => Kind is not (InputKind.Patterns or InputKind.Rates);

    public bool HasAges => Kind is InputKind.ScheduleP or InputKind.Patterns;

    /// <summary>The optional amounts that results are made of, as against those that are only checked.</summary>
    public IEnumerable<int> Addends =>
        Enumerable
            .Range(0, Kind == InputKind.Statement ? (int)StatementColumn.PremiumsWritten : Amounts.Length)
            .Where(amount =>
                Kind == InputKind.Statement ? amount != (int)StatementColumn.InvestedAssets : EmptyAmounts[amount] == 0
            )
            .Except(Required);

    public static Schema Of(InputKind kind) => All.First(schema => schema.Kind == kind);

    public int Ordinal(string amount) => Array.IndexOf(Amounts, amount);

    private int[] Ordinals(string amounts) =>
        Array.ConvertAll(amounts.Split(' ', StringSplitOptions.RemoveEmptyEntries), Ordinal);
}
