namespace Keepscore.Report.Tables;

/// <summary>Ready queries for dashboards. Each holds every dollar once: one level of entity, and no total rows.</summary>
internal static class ReadyViews
{
    /// <summary>The columns of the comparable line, for a query that has joined it to the lines table as l.</summary>
    public const string ComparableLine = "c.line AS comparable_line, c.name AS comparable_line_name";

    /// <summary>An outer join, since a restored run of release 1 has no comparable lines.</summary>
    public const string JoinComparable = "LEFT JOIN lines c ON c.line = l.comparable_line";

    // A code that files for a whole group, as in the CAS database, gives way in the lines that the group's members file themselves.
    private const string NotBesideItsMembers = """
        NOT EXISTS (SELECT 1 FROM group_members m JOIN payment_dates f ON f.entity = m.entity AND f.year = m.year
          WHERE e.files_as_group AND m.group_entity = 'G' || k.entity AND m.entity <> k.entity AND m.year = k.year AND f.line = k.line)
        """;

    private const string Companies = $"e.entity_type = 'company' AND {NotBesideItsMembers}";

    public static readonly View Scorecard = Scores(
        "scorecard",
        "Economic profit on estimated losses, and the other main results of each company by year and line, without group, industry or total rows. Premiums and underwriting profit can be added up; "
            + "a parent's surplus and investment gain include its insurer subsidiaries', so add those in group_scorecard.",
        Companies
    );

    public static readonly View GroupScorecard = Scores(
        "group_scorecard",
        "Economic profit on estimated losses, and the other main results by year and line, without total rows, for each group and for each company that belonged to no group in the year.",
        $"e.entity_type <> 'industry' AND {NotBesideItsMembers} AND NOT EXISTS (SELECT 1 FROM group_members m WHERE m.entity = k.entity AND m.year = k.year)"
    );

    public static readonly View IndustryByLine = Scores(
        "industry_by_line",
        "The industry's economic profit on estimated losses, and its other main results by year and line, without total rows.",
        "e.entity_type = 'industry'"
    );

    public static readonly View IndustryByState = new(
        "industry_by_state",
        "The industry's direct result by year, state and line, without total rows.",
        $"""
        SELECT s.year, s.state, s.line, l.name AS line_name, s.premiums_earned, s.losses_incurred, s.underwriting_profit,
          s.investment_credit, s.income_tax, s.insurance_profit, s.loss_ratio, s.insurance_profit_ratio,
          s.economic_profit, s.economic_profit_ratio, s.expenses_assumed, s.premiums_written, {ComparableLine}
        FROM state_profitability s JOIN lines l ON l.line = s.line {JoinComparable}
        WHERE s.entity = 'INDUSTRY' AND s.line <> 'TOTAL'
        """
    )
    {
        Key = ["year", "state", "line"],
    };

    public static readonly View AccidentYearScorecard = AccidentYears(
        "accident_year_scorecard",
        "Each company's estimated losses and economic profit by line and accident year, from the latest statement that has the accident year.",
        Companies
    );

    public static readonly View IndustryByAccidentYear = AccidentYears(
        "industry_by_accident_year",
        "The industry's estimated losses and economic profit by line and accident year, from the latest statement that has the accident year.",
        "e.entity_type = 'industry'"
    );

    public static readonly View ReserveScorecard = new(
        "reserve_scorecard",
        "Each company's booked and estimated reserves by year and line, without total rows. Reserves and deficiencies add up; quantiles do not.",
        $"""
        SELECT k.entity, e.name AS entity_name, k.year, k.line, l.name AS line_name, {ComparableLine},
          k.booked_reserves, k.estimated_reserves, k.deficiency, k.reserves_p05, k.reserves_p95, k.probability_deficient,
          k.expected_shortfall
        FROM reserve_adequacy k JOIN entities e ON e.entity = k.entity JOIN lines l ON l.line = k.line {JoinComparable}
        WHERE k.line <> 'TOTAL' AND {Companies}
        """
    );

    public static readonly View SegmentScorecard = Segments(
        "segment_scorecard",
        "Each company's subtotals by year and segment. A subtotal is null unless every line of it is known.",
        Scorecard
    );

    public static readonly View IndustryBySegment = Segments(
        "industry_by_segment",
        "The industry's subtotals by year and segment.",
        IndustryByLine
    );

    private static View Segments(string name, string meaning, View byLine)
    {
        string[] amounts =
        [
            "estimated_economic_profit",
            "economic_profit",
            "premiums_written",
            "premiums_earned",
            "underwriting_profit",
            "profit_on_insurance",
            "total_profit",
        ];

        // In a fixed order, every engine gets the same last digit.
        var sums = amounts.Select(amount =>
            $"CASE WHEN count(k.{amount}) = count(*) THEN sum(k.{amount} ORDER BY l.sort_order) END AS {amount}"
        );
        return new(
            name,
            meaning,
            $"""
            SELECT k.entity, k.entity_name, k.year, l.segment, {string.Join(", ", sums)}
            FROM {byLine.Name} k JOIN lines l ON l.line = k.line
            GROUP BY k.entity, k.entity_name, k.year, l.segment
            """
        )
        {
            Key = ["entity", "year", "segment"],
        };
    }

    private static View AccidentYears(string name, string meaning, string whose) =>
        new(
            name,
            meaning,
            $"""
            SELECT k.entity, e.name AS entity_name, k.accident_year, k.line, l.name AS line_name, {ComparableLine},
              k.year AS statement_year, k.premiums_earned, k.paid, k.booked_incurred, k.estimated_incurred, k.incurred_p05, k.incurred_p95,
              k.economic_profit, k.economic_profit_p05, k.economic_profit_p95, k.expenses_assumed, k.unreliable
            FROM (SELECT *, max(year) OVER (PARTITION BY entity, line, accident_year) AS latest_year FROM accident_years) k
            JOIN entities e ON e.entity = k.entity JOIN lines l ON l.line = k.line {JoinComparable}
            WHERE k.year = k.latest_year AND {whose}
            """
        )
        {
            Key = ["entity", "accident_year", "line"],
        };

    // A line without an IEE has its headline from Schedule P.
    private static string Headline(string ending)
    {
        string column = $"estimated_economic_profit{ending}";
        return $"CASE WHEN v.line IS NULL THEN r.{column} ELSE v.{column} END AS {column}";
    }

    private static View Scores(string name, string meaning, string whose) =>
        new(
            name,
            meaning,
            $"""
            SELECT k.entity, e.name AS entity_name, k.year, k.line, l.name AS line_name, l.sort_order AS line_order,
              a.premiums_written, a.premiums_earned, a.underwriting_profit, a.profit_on_insurance, a.total_profit, a.mean_allocated_surplus,
              v.insurance_profit AS eva_insurance_profit, a.combined_ratio, a.operating_margin, a.return_on_surplus,
              coalesce(s.apd, d.apd) AS apd, coalesce(s.investment_credit_ratio, d.investment_credit_ratio) AS investment_credit_ratio,
              i.premium AS priced_premium, p.provision AS irr_provision, p.premium_deficiency_ratio AS irr_premium_deficiency_ratio,
              i.variable_expense_ratio_source = 'assumed' AS expenses_assumed,
              v.economic_profit, v.economic_profit_ratio, p.unreliable AS price_unreliable, a.return_unreliable, {ComparableLine},
              {Headline("")}, {Headline("_p05")}, {Headline("_p95")}, {Headline("_ratio")},
              coalesce(v.losses_estimated, r.estimated_economic_profit IS NOT NULL) AS losses_estimated,
              v.line IS NULL AND coalesce(r.profit_unreliable, false) AS profit_unreliable
            FROM (SELECT entity, year, line FROM eva UNION SELECT entity, year, line FROM pricing_inputs) k
            JOIN entities e ON e.entity = k.entity
            JOIN lines l ON l.line = k.line {JoinComparable}
            LEFT JOIN iee_allocation a ON a.entity = k.entity AND a.year = k.year AND a.line = k.line
            LEFT JOIN eva v ON v.entity = k.entity AND v.year = k.year AND v.line = k.line
            LEFT JOIN reserve_adequacy r ON r.entity = k.entity AND r.year = k.year AND r.line = k.line
            LEFT JOIN payment_dates d ON d.entity = k.entity AND d.year = k.year AND d.line = l.schedule_p_line
            LEFT JOIN subline_payment_dates s ON s.entity = k.entity AND s.year = k.year AND s.line = k.line
            LEFT JOIN pricing_inputs i ON i.entity = k.entity AND i.year = k.year AND i.line = k.line
            LEFT JOIN profit_provisions p ON p.entity = k.entity AND p.year = k.year AND p.line = k.line AND p.model = 'irr'
            WHERE k.line <> 'TOTAL' AND {whose}
            """
        );
}
