using System.Globalization;
using System.Text;

namespace Keepscore.Generator;

/// <summary>Writes filings as the CSV files that keepscore reads: the IEE and Schedule P in thousands, the rest in dollars.</summary>
internal static class CsvExtract
{
    private const double Thousands = 1000;

    private static readonly (string Name, string Header, Action<StringBuilder, MadeUpCompany> Rows)[] Files =
    [
        (
            "statement.csv",
            $"company_code,company_name,group_code,group_name,year,{Columns<StatementColumn>()}",
            Statements
        ),
        ("iee.csv", $"company_code,year,line,basis,unit,{Columns<IeeColumn>()}", Iee),
        (
            "schedule-p.csv",
            "company_code,statement_year,line,unit,accident_year,development_year,paid,incurred,bulk,premiums_earned",
            Triangles
        ),
        ("state-pages.csv", $"company_code,year,state,line,{Columns<StateColumn>()}", States),
        ("quarterly.csv", "company_code,line,year,quarter,premiums_earned,losses_incurred", QuarterRows),
    ];

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static void Write(MadeUpIndustry industry, string folder) =>
        Write(
            Enumerable
                .Range(0, industry.Size)
                .Chunk(32)
                .SelectMany(batch =>
                    batch.AsParallel().AsOrdered().Select(index => Format(industry.Company(index))).ToList()
                ),
            folder
        );

    /// <summary>Writes companies that a test has picked or altered.</summary>
    public static void Write(IEnumerable<MadeUpCompany> companies, string folder) =>
        Write(companies.Select(Format), folder);

    // A file is made only if it has rows.
    private static void Write(IEnumerable<StringBuilder[]> companies, string folder)
    {
        Directory.CreateDirectory(folder);
        var writers = new StreamWriter?[Files.Length];
        try
        {
            foreach (
                var (file, rows) in companies.SelectMany(company => company.Index()).Where(part => part.Item.Length > 0)
            )
            {
                if (writers[file] is not { } writer)
                {
                    writer = writers[file] = new StreamWriter(
                        Path.Combine(folder, Files[file].Name),
                        append: false,
                        new UTF8Encoding(),
                        bufferSize: 1 << 16
                    );
                    writer.Write($"{Files[file].Header}\n");
                }

                writer.Write(rows);
            }
        }
        finally
        {
            Array.ForEach(writers, writer => writer?.Dispose());
        }
    }

    private static StringBuilder[] Format(MadeUpCompany company) => Array.ConvertAll(Files, file =>
        {
            var text = new StringBuilder();
            file.Rows(text, company);
            return text;
        });

    private static void Statements(StringBuilder text, MadeUpCompany company)
    {
        foreach (Statement row in company.Filings.Statements)
        {
            text.Append(
                    Invariant,
                    $"{company.Filings.Code},{Quote(company.Filings.Name)},{row.GroupCode},{Quote(row.GroupName)},{row.Year}"
                )
                .EndRow(row.Figures, 1);
        }
    }

    private static void Iee(StringBuilder text, MadeUpCompany company)
    {
        foreach (var (basis, rows) in new[] { ("net", company.Filings.Net), ("direct", company.Filings.Direct) })
        {
            foreach (IeeLine row in rows)
            {
                text.Append(
                        Invariant,
                        $"{company.Filings.Code},{row.Year},{(row.Line.IsTotal ? "35" : row.Line.Code)},{basis},thousands"
                    )
                    .EndRow(row.Figures, Thousands);
            }
        }
    }

    private static void Triangles(StringBuilder text, MadeUpCompany company)
    {
        var priorRows = company.PriorCells.ToLookup(cell => (cell.StatementYear, cell.Line));
        foreach (Triangle triangle in company.Filings.Triangles)
        {
            string key = string.Create(
                Invariant,
                $"{company.Filings.Code},{triangle.ValuationYear},{triangle.Line},thousands"
            );
            foreach (PriorCell cell in priorRows[(triangle.ValuationYear, triangle.Line)])
            {
                text.Append(Invariant, $"{key},prior,{cell.DevelopmentYear}")
                    .EndRow(Thousands, cell.Paid, cell.Incurred, null, null);
            }

            for (int year = triangle.FirstAccidentYear; year <= triangle.LastAccidentYear; year++)
            {
                for (int age = 1; age <= triangle.ValuationYear - year + 1; age++)
                {
                    text.Append(Invariant, $"{key},{year},{year + age - 1}")
                        .EndRow(
                            Thousands,
                            triangle.Paid(year, age),
                            triangle.Incurred(year, age),
                            triangle.Bulk(year, age),
                            triangle.PremiumsEarned(year)
                        );
                }
            }
        }
    }

    private static void States(StringBuilder text, MadeUpCompany company)
    {
        foreach (StateLine row in company.Filings.StatePages)
        {
            text.Append(Invariant, $"{company.Filings.Code},{row.Year},{row.State},{row.Line.Code}")
                .EndRow(row.Figures, 1);
        }
    }

    private static void QuarterRows(StringBuilder text, MadeUpCompany company)
    {
        foreach (QuarterLine row in company.Filings.Quarters)
        {
            text.Append(Invariant, $"{company.Filings.Code},{row.Line.Code},{row.Year},{row.Quarter}")
                .EndRow(1, row.PremiumsEarned, row.LossesIncurred);
        }
    }

    private static void EndRow<TColumn>(this StringBuilder text, Figures<TColumn> figures, double unit)
        where TColumn : struct, Enum
    {
        TColumn[] columns = Filed<TColumn>.Columns;
        Span<double?> amounts = stackalloc double?[columns.Length];
        for (int i = 0; i < amounts.Length; i++)
        {
            amounts[i] = figures[columns[i]];
        }

        text.EndRow(unit, amounts);
    }

    private static void EndRow(this StringBuilder text, double unit, params ReadOnlySpan<double?> amounts)
    {
        foreach (double? amount in amounts)
        {
            // Whole numbers format several times faster as integers, and without a sign on zero.
            _ = (amount / unit) switch
            {
                null => text.Append(','),
                { } whole when double.IsInteger(whole) => text.Append(Invariant, $",{(long)whole}"),
                { } exact => text.Append(Invariant, $",{exact}"),
            };
        }

        text.Append('\n');
    }

    private static string Columns<TColumn>()
        where TColumn : struct, Enum => string.Join(',', Filed<TColumn>.Columns.Select(Names.Of));

    private static string? Quote(string? name) =>
        name.AsSpan().ContainsAny(",\"\r\n") ? $"\"{name!.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;

    /// <summary>The columns that the made-up companies fill in.</summary>
    private static class Filed<TColumn>
        where TColumn : struct, Enum
    {
        public static readonly TColumn[] Columns =
        [
            .. Figures<TColumn>.Columns.Where(column =>
                column
                    is not (
                        IeeColumn.ReserveDiscount
                        or IeeColumn.FiledProfitOnInsurance
                        or StatementColumn.BondsCarryingValue
                        or StatementColumn.BondsFairValue
                    )
            ),
        ];
    }
}
