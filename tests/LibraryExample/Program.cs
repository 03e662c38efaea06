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
