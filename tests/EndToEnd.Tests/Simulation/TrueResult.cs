namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>What a company or a group really earned in a year, in one line or in all.</summary>
/// <param name="Year">The year in the simulation.</param>
/// <param name="NetIncome">Known only for the whole of a company or group.</param>
internal sealed record TrueResult(
    string Entity,
    int Year,
    string Line,
    double Earned,
    double EconomicProfit,
    double? NetIncome
);
