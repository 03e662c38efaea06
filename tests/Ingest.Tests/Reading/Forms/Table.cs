using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Tests;

/// <summary>An amount in a table's unit, as against a key that happens to be a number.</summary>
internal readonly record struct Amount(decimal Value);

/// <summary>Filings laid out as rows, before any choice of how to write them. A cell is text, a whole number, an amount or null.</summary>
internal sealed record Table(string Name, string[] Header, List<object?[]> Rows)
{
    public static IEnumerable<Table> Of(IReadOnlyList<CompanyFilings> companies, decimal unit)
    {
        object? Of(double? dollars) => dollars is { } known ? new Amount((decimal)known / unit) : null;
        object?[] All<T>(Figures<T> figures)
            where T : struct, Enum => [.. Enum.GetValues<T>().Select(column => Of(figures[column]))];
        Table Lay(
            string name,
            string keys,
            IEnumerable<string> amounts,
            Func<CompanyFilings, IEnumerable<object?[]>> rows
        ) =>
            new(
                name,
                ["company_code", .. keys.Split(' '), .. amounts],
                [.. companies.SelectMany(company => rows(company).Select(row => (object?[])[company.Code, .. row]))]
            );

        yield return Lay(
            "statement",
            "company_name group_code group_name year",
            Names.All<StatementColumn>(),
            company =>
                company.Statements.Select(row =>
                    (object?[])[company.Name, row.GroupCode, row.GroupName, row.Year, .. All(row.Figures)]
                )
        );
        yield return Lay("iee", "year line basis", Names.All<IeeColumn>(), company =>
            company
                .Net.Select(row => (Row: row, Basis: "net"))
                .Concat(company.Direct.Select(row => (Row: row, Basis: "direct")))
                .Select(part =>
                    (object?[])
                        [
                            part.Row.Year,
                            part.Row.Line.IsTotal ? "35" : part.Row.Line.Code,
                            part.Basis,
                            .. All(part.Row.Figures),
                        ]
                )
        );
        yield return Lay("states", "year state line", Names.All<StateColumn>(), company =>
            company.StatePages.Select(row => (object?[])[row.Year, row.State, row.Line.Code, .. All(row.Figures)])
        );
        yield return Lay("quarters", "year quarter line", ["premiums_earned", "losses_incurred"], company =>
            company.Quarters.Select(row =>
                (object?[])[row.Year, row.Quarter, row.Line.Code, Of(row.PremiumsEarned), Of(row.LossesIncurred)]
            )
        );
        yield return Lay(
            "triangles",
            "statement_year line accident_year development_year",
            ["paid", "incurred", "bulk", "premiums_earned"],
            company =>
                from triangle in company.Triangles
                from year in Enumerable.Range(
                    triangle.FirstAccidentYear,
                    triangle.LastAccidentYear - triangle.FirstAccidentYear + 1
                )
                from age in Enumerable.Range(1, triangle.ValuationYear - year + 1)
                select (object?[])
                    [
                        triangle.ValuationYear,
                        triangle.Line.Code,
                        year,
                        year + age - 1,
                        Of(triangle.Paid(year, age)),
                        Of(triangle.Incurred(year, age)),
                        Of(triangle.Bulk(year, age)),
                        Of(triangle.PremiumsEarned(year)),
                    ]
        );
    }

    /// <summary>How many columns come before the first amount.</summary>
    public int Keys => Array.FindIndex(Header, name => Schema.All.Any(schema => schema.Amounts.Contains(name)));

    /// <summary>One row for each figure.</summary>
    public Table Long()
    {
        int keys = Keys;
        return new(
            Name,
            [.. Header[..keys], "figure", "value"],
            [
                .. from row in Rows
                from column in Enumerable.Range(keys, Header.Length - keys)
                where row[column] is not null
                select (object?[])[.. row[..keys], Header[column], row[column]],
            ]
        );
    }

    /// <summary>The triangles with one row for each accident year and figure, and a column for each of the headings.</summary>
    /// <param name="heading">Gives the column of an accident year and a development year.</param>
    public Table Wide(Func<int, int, int> heading)
    {
        int Across(object?[] cell) => heading((int)cell[3]!, (int)cell[4]!);
        int[] across = [.. Rows.Select(Across).Distinct().Order()];
        return new(
            Name,
            [.. Header[..4], "premiums_earned", "figure", .. across.Select(number => $"{number}")],
            [
                .. from year in Rows.GroupBy(row => (row[0], row[1], row[2], row[3]))
                from column in Enumerable.Range(5, 3)
                select (object?[])
                    [
                        .. year.First()[..4],
                        year.First()[8],
                        Header[column],
                        .. across.Select(number => year.FirstOrDefault(cell => Across(cell) == number)?[column]),
                    ],
            ]
        );
    }

    /// <summary>The triangles with each cell's own payments in place of cumulative paid.</summary>
    public Table Incremental() =>
        new(
            Name,
            [.. Header.Select(name => name == "paid" ? "incremental_paid" : name)],
            [
                .. Rows.Select(
                    (row, index) =>
                        Equals(row[3], row[4])
                            ? row
                            :
                            [
                                .. row[..5],
                                new Amount(((Amount)row[5]!).Value - ((Amount)Rows[index - 1][5]!).Value),
                                .. row[6..],
                            ]
                ),
            ]
        );

    public Table With(string column, object? value) =>
        new(Name, [.. Header, column], [.. Rows.Select(row => (object?[])[.. row, value])]);

    public Table Shuffled(Random random)
    {
        int[] order = [.. Enumerable.Range(0, Header.Length)];
        object?[][] rows = [.. Rows];
        random.Shuffle(order);
        random.Shuffle(rows);
        return new(
            Name,
            [.. order.Select(index => Header[index])],
            [.. rows.Select(row => order.Select(index => row[index]).ToArray())]
        );
    }
}
