namespace Keepscore.Compute.Library;

/// <summary>One year's company-wide figures from the annual statement, in dollars.</summary>
public sealed class StatementFigures
{
    /// <summary>The statement year.</summary>
    public required int Year { get; init; }

    /// <summary>Surplus as regards policyholders at year-end.</summary>
    public required double Surplus { get; init; }

    /// <summary>Net investment income earned.</summary>
    public required double NetInvestmentIncome { get; init; }

    /// <summary>Realized capital gains, net of their tax.</summary>
    public double RealizedGains { get; init; }

    /// <summary>The tax that was netted out of realized gains.</summary>
    public double CapitalGainsTax { get; init; }

    /// <summary>The year's change in unrealized gains.</summary>
    public double UnrealizedGains { get; init; }

    /// <summary>Invested assets at year-end.</summary>
    public double? InvestedAssets { get; init; }

    /// <summary>Agents' balances, which are spread over the lines that do not give their own.</summary>
    public double? AgentsBalances { get; init; }

    /// <summary>Ceded reinsurance premiums payable.</summary>
    public double CededPremiumsPayable { get; init; }

    /// <summary>Contingent commissions payable.</summary>
    public double ContingentCommissionsPayable { get; init; }

    /// <summary>Taxes, licenses and fees payable.</summary>
    public double TaxesLicensesFeesPayable { get; init; }

    /// <summary>Policyholder dividends declared and unpaid.</summary>
    public double DividendsPayable { get; init; }
}
