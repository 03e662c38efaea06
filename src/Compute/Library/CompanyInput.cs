namespace Keepscore.Compute.Library;

/// <summary>Checks a library user's figures, and turns them into the filings that the models read.</summary>
internal static class CompanyInput
{
    public const string Code = "1";

    private const int FirstYear = 1900;
    private const int LastYear = 2200;

    public static FilingSet ToFilings(CompanyFigures figures)
    {
        var company = new CompanyFilings(Code)
        {
            Statements = Sorted(figures.Statements.Select(ToStatement), row => (row.Year, LineCode.Total), "statement"),
            Net = Sorted(figures.Iee.Select(ToIeeLine), row => (row.Year, row.Line), "IEE row"),
            Triangles = Sorted(figures.Triangles.Select(ToTriangle), row => (row.ValuationYear, row.Line), "triangle"),
        };
        return FilingSet.Of(company) with
        {
            Rates = Sorted(figures.Yields.Select(ToRates), row => (row.Year, LineCode.Total), "set of yields"),
        };
    }

    private static T[] Sorted<T>(IEnumerable<T> rows, Func<T, (int Year, LineCode Line)> key, string what)
    {
        var seen = new HashSet<(int Year, LineCode Line)>();
        T[] sorted = [.. rows.OrderBy(row => key(row).Year).ThenBy(row => key(row).Line.Index)];
        foreach (var (year, line) in sorted.Select(key))
        {
            Require.Within(year, FirstYear, LastYear, $"The year of a {what}");
            if (!seen.Add((year, line)))
            {
                string ofLine = line.IsTotal ? "" : $" and line {line}";
                throw new ArgumentException($"There is more than one {what} for {year}{ofLine}.");
            }
        }

        return sorted;
    }

    private static Statement ToStatement(StatementFigures row) =>
        new(
            row.Year,
            Finite<StatementColumn>(
                $"the statement of {row.Year}",
                (StatementColumn.Surplus, row.Surplus),
                (StatementColumn.NetInvestmentIncome, row.NetInvestmentIncome),
                (StatementColumn.RealizedGains, row.RealizedGains),
                (StatementColumn.CapitalGainsTax, row.CapitalGainsTax),
                (StatementColumn.UnrealizedGains, row.UnrealizedGains),
                (StatementColumn.InvestedAssets, row.InvestedAssets),
                (StatementColumn.AgentsBalances, row.AgentsBalances),
                (StatementColumn.CededPremiumsPayable, row.CededPremiumsPayable),
                (StatementColumn.ContingentCommissionsPayable, row.ContingentCommissionsPayable),
                (StatementColumn.TaxesLicensesFeesPayable, row.TaxesLicensesFeesPayable),
                (StatementColumn.DividendsPayable, row.DividendsPayable)
            )
        );

    private static IeeLine ToIeeLine(IeeFigures row)
    {
        if (LineCode.Find(row.Line) is not { IsTotal: false, IsScheduleP: false } line)
        {
            throw new ArgumentException(
                $"'{row.Line}' in the IEE of {row.Year} is not an NAIC line code, such as 17.1."
            );
        }

        return new(
            row.Year,
            line,
            Finite<IeeColumn>(
                $"line {line} of the IEE of {row.Year}",
                (IeeColumn.PremiumsWritten, row.PremiumsWritten),
                (IeeColumn.PremiumsEarned, row.PremiumsEarned),
                (IeeColumn.LossesUnpaid, row.LossesUnpaid),
                (IeeColumn.UnearnedPremiums, row.UnearnedPremiums),
                (IeeColumn.LossesIncurred, row.LossesIncurred),
                (IeeColumn.AgentsBalances, row.AgentsBalances),
                (IeeColumn.PolicyholderDividends, row.PolicyholderDividends),
                (IeeColumn.DccIncurred, row.DccIncurred),
                (IeeColumn.AoIncurred, row.AoIncurred),
                (IeeColumn.DccUnpaid, row.DccUnpaid),
                (IeeColumn.AoUnpaid, row.AoUnpaid),
                (IeeColumn.Commissions, row.Commissions),
                (IeeColumn.TaxesLicensesFees, row.TaxesLicensesFees),
                (IeeColumn.OtherAcquisition, row.OtherAcquisition),
                (IeeColumn.GeneralExpenses, row.GeneralExpenses),
                (IeeColumn.OtherIncome, row.OtherIncome),
                (IeeColumn.CededPremiumsWritten, row.CededPremiumsWritten)
            )
        );
    }

    private static Figures<TColumn> Finite<TColumn>(string where, params ReadOnlySpan<(TColumn, double?)> amounts)
        where TColumn : struct, Enum
    {
        foreach (var (column, amount) in amounts)
        {
            Require.Finite(amount ?? 0, $"{column} in {where}");
        }

        return Figures<TColumn>.Of(amounts);
    }

    private static Triangle ToTriangle(TriangleFigures triangle)
    {
        if (LineCode.Find(triangle.Line) is not { IsScheduleP: true } line)
        {
            throw new ArgumentException($"'{triangle.Line}' is not a Schedule P letter, such as H1.");
        }

        string where = $"triangle {line} of {triangle.StatementYear}";
        int years = triangle.Paid.Count;
        if (years == 0 || (triangle.PremiumsEarned?.Count ?? years) != years)
        {
            throw new ArgumentException($"In {where}, Paid and PremiumsEarned need one entry for each accident year.");
        }

        foreach (double amount in (triangle.PremiumsEarned ?? []).Append(triangle.PriorReserve ?? 0))
        {
            Require.Finite(amount, $"A premium or the prior reserve in {where}");
        }

        return new(
            line,
            triangle.StatementYear,
            triangle.StatementYear - years + 1,
            Cells(triangle.Paid, years, $"Paid in {where}"),
            Cells(triangle.Incurred, years, $"Incurred in {where}"),
            Unknown(years * years),
            triangle.PremiumsEarned?.ToArray() ?? Unknown(years)
        )
        {
            PriorReserve = triangle.PriorReserve,
        };
    }

    private static double[] Cells(IReadOnlyList<IReadOnlyList<double>>? rows, int years, string name)
    {
        double[] cells = Unknown(years * years);
        if (rows is null)
        {
            return cells;
        }

        if (rows.Count != years || rows.Index().Any(row => row.Item.Count != years - row.Index))
        {
            throw new ArgumentException($"{name} must have {years} rows, from {years} cells down to one.");
        }

        for (int row = 0; row < years; row++)
        {
            for (int age = 0; age < rows[row].Count; age++)
            {
                Require.Finite(rows[row][age], name);
                cells[(row * years) + age] = rows[row][age];
            }
        }

        return cells;
    }

    private static double[] Unknown(int count) => [.. Enumerable.Repeat(double.NaN, count)];

    private static SuppliedRates ToRates(YearYields rates)
    {
        Require.Within(rates.AverageYield, -0.05, 0.5, $"AverageYield of {rates.Year}");
        Require.Within(rates.YearEndYield, -0.05, 0.5, $"YearEndYield of {rates.Year}");
        Require.Within(rates.TaxRate ?? 0, 0, 0.9, $"TaxRate of {rates.Year}");
        return new(rates.Year, rates.AverageYield, rates.YearEndYield, rates.TaxRate);
    }
}
