namespace Keepscore.Ingest.Tests;

/// <summary>Small made-up tables that behave as real ones do, for tests to write in other forms.</summary>
internal static class Examples
{
    public const string Ages = "12,24,36,48,60";
    public const string Paid =
        "2020,1200,2500,3300,3750,3950\n2021,1350,2700,3650,4100,\n2022,1400,2950,3900,,\n2023,1550,3150,,,\n2024,1700,,,,";
    public const string Increments =
        "2020,1200,1300,800,450,200\n2021,1350,1350,950,450,\n2022,1400,1550,950,,\n2023,1550,1600,,,\n2024,1700,,,,";
    public const string Incurred =
        "2020,4000,4150,4200,4220,4230\n2021,4400,4500,4600,4620,\n2022,4700,4850,4900,,\n2023,5100,5200,,,\n2024,5500,,,,";
    public const string Wide = $"AY,{Ages}\n{Paid}";

    public const string Statements =
        "company_code,year,surplus,net_investment_income\n86,2023,52000,3100\n86,2024,56500,3450";
    public const string Iee =
        $"{Inputs.IeeHeader}\n86,2023,4,11,12,13,14\n86,2023,16,21,22,23,24\n86,2024,4,31,32,33,34\n86,2024,16,41,42,43,44";

    public static InputSettings OneTriangle { get; } = Inputs.Rule(new() { CompanyCode = "86", Line = "D" });

    public static Inputs PaidTriangle => Inputs.Read($"Paid\n{Wide}", OneTriangle);

    /// <summary>The rows with some cells put in front of each.</summary>
    public static string Keyed(string keys, string rows) =>
        string.Join('\n', rows.Split('\n').Select(row => $"{keys},{row}"));
}
