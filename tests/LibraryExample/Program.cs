using Keepscore.Compute.Library;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Transform.Payout;

// General liability in 1985, from Woll's Exhibit VIII.
var pattern = new PayoutPattern([.078, .183, .309, .442, .569, .669, .748, .798, .839, .873], tailRate: 0.20);
Console.WriteLine(
    $"Paid after {pattern.AveragePaymentDate:F1} years, which earns {1 - pattern.PresentValue(0.047):P0}"
);
Console.WriteLine(
    $"By the reserve ratio alone: {McClenahan.AveragePaymentDate(3.33, lossGrowth: 0.158, reportDelay: 0.75):F1} years"
);

var policy = new Policy
{
    Loss = 70,
    FixedExpense = 10,
    VariableExpenseRatio = 0.2,
    LossPattern = QuarterlyPatterns.Losses(pattern),
    NewMoneyYield = 0.04,
    TaxRate = 0.21,
};
foreach (ProfitProvision price in ProfitModels.Price(policy))
{
    Console.WriteLine($"{price.Model}: provision {price.Provision:P1}, premium {price.Premium:F2}");
}

// A made-up company with one line, which writes the same business every year.
StatementFigures Statement(int year) =>
    new()
    {
        Year = year,
        Surplus = 100,
        NetInvestmentIncome = 20,
    };
IeeFigures Liability(int year) =>
    new()
    {
        Year = year,
        Line = "17.1",
        PremiumsWritten = 100,
        PremiumsEarned = 100,
        UnearnedPremiums = 50,
        LossesIncurred = 75,
        LossesUnpaid = 300,
        Commissions = 26,
    };

CompanyResults results = CompanyAnalysis.Run(
    new() { Statements = [Statement(2023), Statement(2024)], Iee = [Liability(2023), Liability(2024)] }
);
Console.WriteLine($"IEE total profit: {results.Allocations[0].TotalProfit:F0}");
Console.WriteLine($"EVA insurance profit: {results.Eva[0].InsuranceProfit:F1}");
Console.WriteLine($"The pattern comes from: {results.Patterns[0].Source}");
