namespace Keepscore.Compute.Library;

/// <summary>The main lines of Woll's Expected Value Accounting for one line, in dollars.</summary>
public sealed class LineEva
{
    internal LineEva() { }

    /// <summary>The statement year.</summary>
    public int Year { get; internal init; }

    /// <summary>The NAIC line code, or TOTAL.</summary>
    public string Line { get; internal init; } = "";

    /// <summary>The profit after tax of the year's own business, on estimated losses where Schedule P gives them.</summary>
    public double? EstimatedEconomicProfit { get; internal init; }

    /// <summary>The same on booked losses. In both, every payment is at present value.</summary>
    public double? EconomicProfit { get; internal init; }

    /// <summary>The premium, expense and loss funds at year-end, at present value.</summary>
    public double? EvaFunds { get; internal init; }

    /// <summary>Earned premium less losses and the expenses that belong to it, before tax.</summary>
    public double? UnderwritingProfit { get; internal init; }

    /// <summary>The risk-free interest that belongs to the year's business.</summary>
    public double? InvestmentCredit { get; internal init; }

    /// <summary>Tax, by Woll's formulas 61 and 62.</summary>
    public double? IncomeTax { get; internal init; }

    /// <summary>Underwriting profit plus the investment credit, less tax.</summary>
    public double? InsuranceProfit { get; internal init; }

    /// <summary>The year's whole profit after tax, with the actual portfolio's gain. It needs a statement.</summary>
    public double? TotalProfit { get; internal init; }
}
