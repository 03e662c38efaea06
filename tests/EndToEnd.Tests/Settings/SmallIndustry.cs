using System.Globalization;
using Keepscore.Ingest;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>Three years of five of the sample's companies, which between them give every setting something to move.</summary>
internal static class SmallIndustry
{
    /// <summary>A sound company, but for two changes to its 2024: its surplus falls, and its statement overstates unpaid LAE.</summary>
    public const string Sound = "900018";

    public const string UnderReserved = "900011";
    public const string ThinlyCapitalized = "900012";
    public const string Growing = "900023";

    /// <summary>It has only Schedule P, and state pages that show no DCC, commissions or dividends.</summary>
    public const string WithoutIee = "900030";

    private static readonly string[] WithIee = [Sound, UnderReserved, ThinlyCapitalized, Growing];

    private static readonly Dictionary<string, string>[] Statements =
    [
        .. Recent("statement.csv", WithIee).Select(WithChanges),
    ];

    private static readonly Dictionary<string, string>[] Iee =
    [
        .. Recent("iee.csv", WithIee).Where(row => row["line"] != "35"),
    ];

    private static readonly Dictionary<string, string>[] StatePages = [.. Recent("state-pages.csv", WithoutIee)];

    public static FilingSet Filings { get; } = Read();

    private static IEnumerable<Dictionary<string, string>> NetIee => Iee.Where(row => row["basis"] == "net");

    /// <summary>A figure of the sound company's statement.</summary>
    public static double InStatement(string column, string year = "2024") =>
        Sum(Statements.Where(row => row["company_code"] == Sound && row["year"] == year), column);

    /// <summary>A figure of the sound company's IEE of 2024, in dollars. Without a line, it is that of all lines.</summary>
    public static double InIee(string column, string? line = null) =>
        1000 * Sum(NetIee.Where(row => IsSoundIn2024(row) && (line is null || row["line"] == line)), column);

    /// <summary>A figure of the state pages of 2024.</summary>
    public static double InStatePages(string column, string line, string state) =>
        Sum(StatePages.Where(row => row["year"] == "2024" && row["line"] == line && row["state"] == state), column);

    private static FilingSet Read()
    {
        IEnumerable<Dictionary<string, string>> triangles = SampleFile
            .Read("schedule-p.csv")
            .Where(row => row["statement_year"] == "2024")
            .Where(row => row["company_code"] == WithoutIee || WithIee.Contains(row["company_code"]));

        using var folder = new ScratchFolder();
        SampleFile.Write(folder.PathTo("statement.csv"), Statements);
        SampleFile.Write(folder.PathTo("iee.csv"), Iee, without: "agents_balances");
        SampleFile.Write(folder.PathTo("schedule-p.csv"), triangles);
        SampleFile.Write(
            folder.PathTo("state-pages.csv"),
            StatePages,
            without: ["dcc_incurred", "dcc_unpaid", "commissions", "policyholder_dividends"]
        );
        return FilingReader.Read([folder.Root], new()).Filings;
    }

    private static IEnumerable<Dictionary<string, string>> Recent(string file, params string[] companies) =>
        SampleFile.Read(file).Where(row => companies.Contains(row["company_code"]) && Number(row["year"]) >= 2022);

    private static Dictionary<string, string> WithChanges(Dictionary<string, string> statement)
    {
        if (IsSoundIn2024(statement))
        {
            // Surplus was 301 million a year before. The overstatement is a tenth of the new surplus.
            statement["surplus"] = "290000000";
            statement["lae_unpaid"] = FormattableString.Invariant($"{Number(statement["lae_unpaid"]) + 29_000_000}");
        }

        return statement;
    }

    private static bool IsSoundIn2024(Dictionary<string, string> row) =>
        row["company_code"] == Sound && row["year"] == "2024";

    private static double Sum(IEnumerable<Dictionary<string, string>> rows, string column) =>
        rows.Sum(row => Number(row[column]));

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
