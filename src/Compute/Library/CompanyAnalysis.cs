using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Library;

/// <summary>Runs the main job on one company's figures, with no files.</summary>
public static class CompanyAnalysis
{
    /// <summary>
    /// Cross-checks the figures, selects the payout patterns, and works out the IEE allocation and EVA, all on the
    /// default assumptions. There is no industry to lean on, so a pattern rests on the company's own triangle alone.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A line code is unknown, a key is repeated, an amount is not finite, a triangle has the wrong shape, or a yield is
    /// out of range.
    /// </exception>
    public static CompanyResults Run(CompanyFigures figures)
    {
        ArgumentNullException.ThrowIfNull(figures);
        Results[] run = [.. Analysis.Prepare(CompanyInput.ToFilings(figures), new(), threads: 1).Run()];
        Results company = run.Single(results => results.Entities.Exists(entity => entity.Id == CompanyInput.Code));
        IEnumerable<Finding> findings = run.SelectMany(results => results.Findings)
            .Where(finding => finding.Entity is null or CompanyInput.Code);
        return new()
        {
            Allocations = company.Rows<IeeAllocation>().ConvertAll(ToAllocation),
            Eva = company.Rows<EvaSheet>().ConvertAll(ToEva),
            Patterns = company.Rows<PaymentDates>().ConvertAll(ToPattern),
            Findings = [.. findings.Select(ToFinding)],
        };
    }

    private static LineAllocation ToAllocation(Row<IeeAllocation> row) =>
        new()
        {
            Year = row.Year,
            Line = row.Line.Code,
            MeanAllocatedSurplus = row.Value.MeanAllocatedSurplus.OrNull,
            InvestmentGainRatio = row.Value.InvestmentGainRatio.OrNull,
            InsuranceFunds = row.Value.InsuranceFunds.OrNull,
            PretaxProfit = row.Value.Trade.PretaxProfit.OrNull,
            GainOnInsuranceFunds = row.Value.GainOnInsuranceFunds.OrNull,
            GainOnSurplus = row.Value.GainOnSurplus.OrNull,
            TotalProfit = row.Value.TotalProfit.OrNull,
            ReturnOnSurplus = row.Value.ReturnOnSurplus.OrNull,
            CombinedRatio = row.Value.Trade.CombinedRatio.OrNull,
        };

    private static LineEva ToEva(Row<EvaSheet> row) =>
        new()
        {
            Year = row.Year,
            Line = row.Line.Code,
            EstimatedEconomicProfit = row.Value[EvaItem.EstimatedEconomicProfit].OrNull,
            EconomicProfit = row.Value[EvaItem.EconomicProfit].OrNull,
            EvaFunds = row.Value[EvaItem.EvaFunds].OrNull,
            UnderwritingProfit = row.Value[EvaItem.UnderwritingProfit].OrNull,
            InvestmentCredit = row.Value[EvaItem.InvestmentCredit].OrNull,
            IncomeTax = row.Value[EvaItem.IncomeTax].OrNull,
            InsuranceProfit = row.Value[EvaItem.InsuranceProfit].OrNull,
            TotalProfit = row.Value[EvaItem.TotalProfit].OrNull,
        };

    private static LinePattern ToPattern(Row<PaymentDates> row) =>
        new()
        {
            Year = row.Year,
            Line = row.Line.Code,
            Pattern = row.Value.Payout.Pattern,
            Source = Names.Of(row.Value.Payout.Source),
        };

    private static CompanyFinding ToFinding(Finding finding) =>
        new()
        {
            Severity = Names.Of(finding.Severity),
            Code = finding.Code,
            Year = finding.Year,
            Line = finding.Line?.Code,
            Message = finding.Message,
        };
}
