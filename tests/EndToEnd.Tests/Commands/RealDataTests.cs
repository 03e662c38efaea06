using System.Text.Json;
using Keepscore.Report.Tables;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>The CAS loss reserving database, as the CAS issues it.</summary>
public class RealDataTests : OutputTest
{
    [RealDataFact]
    public void Every_company_line_gets_a_usable_pattern_and_prices_where_it_has_premium_and_losses()
    {
        string folder = RealData.PathTo("cas-schedule-p");
        Run(folder).Expect(0);
        JsonElement counts = Cli.Query(
            Out,
            $"""
            with filed as (
              select regexp_extract(filename, '([a-z]+)_pos', 1) as name, GRCODE::varchar as entity,
                sum(EarnedPremNet) filter (AccidentYear >= 1995) > 0 and sum(IncurLoss) filter (AccidentYear >= 1995) > 0 as priceable
              from read_csv('{folder}/*.csv', filename = true, header = false, skip = 1,
                names = ['GRCODE', 'GRNAME', 'AccidentYear', 'DevelopmentYear', 'Lag', 'IncurLoss', 'Paid', 'Bulk', 'Direct', 'Ceded', 'EarnedPremNet'])
              where DevelopmentYear = 1997 group by all),
            company_lines as (
              select * from filed join (values ('ppauto', 'B'), ('comauto', 'C'), ('wkcomp', 'D'), ('medmal', 'F2'), ('othliab', 'H1'), ('prodliab', 'R1')) letters(name, line) using (name)),
            patterns as (
              select entity, line from (select *, lag(cumulative_paid, 1, 0) over (partition by entity, line order by age) as before from payout_patterns)
              group by all having count(*) filter (cumulative_paid between before and 1) = 10),
            prices as (select entity, line, count(provision) as models from profit_provisions group by all)
            select count(*) as filed, count(patterns.entity) as patterns, count(*) filter (apd > 0 and apd < 15) as dates,
              count(*) filter (priceable) as priceable, count(*) filter (priceable and models = 8) as priced, count(*) filter (not priceable and models > 0) as priced_on_nothing
            from company_lines left join patterns using (entity, line) left join payment_dates using (entity, line) left join prices using (entity, line)
            """
        )[0];
        int Count(string name) => counts.GetProperty(name).GetInt32();
        Assert.Equal(
            (779, 779, 779, Count("priceable"), 0),
            (Count("filed"), Count("patterns"), Count("dates"), Count("priced"), Count("priced_on_nothing"))
        );
        Assert.InRange(Count("priceable"), 600, 779);

        IEnumerable<string> nonFinite =
            from table in Catalog.Tables
            from column in table.Columns
            where column.Type == ColumnType.Double
            select $"select 1 as found from {table.Name} where not isfinite({column.Name})";
        Assert.Empty(Cli.Query(Out, string.Join(" union all ", nonFinite)));

        // The industry's first factors, as chainladder-python 0.8.23 gives them.
        var factors = Cli.Query(Out, "select * from development_factors where entity = 'INDUSTRY' and age = 1")
            .ToDictionary(row => row.GetProperty("line").GetString()!);
        Near.Within(2.094982, factors["D"].GetProperty("factor_3_year").GetDouble(), 5e-7);
        Assert.All(
            new Dictionary<string, double>
            {
                ["D"] = 2.201173,
                ["C"] = 2.045051,
                ["F2"] = 5.856151,
                ["H1"] = 3.187375,
            },
            line => Near.Within(line.Value, factors[line.Key].GetProperty("factor_all_years").GetDouble(), 5e-7)
        );
    }

    [RealDataFact]
    public void The_cells_after_the_valuation_year_change_no_estimate()
    {
        // A finding names its file, so the findings are compared without their places.
        Dictionary<string, string> Tables(string input)
        {
            Run(input).Expect(0);
            Dictionary<string, string> hashes = Hashes(Current.Folder, "*.parquet");
            hashes["findings.parquet"] = string.Join(
                '\n',
                Cli.Query(Out, "select entity, year, line, code from findings order by all")
            );
            return hashes;
        }

        Assert.Equal(
            Tables(RealData.PathTo("cas-schedule-p")),
            Tables(RealData.PathTo("cas-other-layouts", "clrd.csv"))
        );
    }
}
