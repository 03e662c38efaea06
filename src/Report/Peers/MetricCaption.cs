using Keepscore.Compute.Peers;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Peers;

/// <summary>How a peer measure is headed and formatted, on the page and in the workbook.</summary>
internal readonly record struct MetricCaption(string Text, Unit Unit)
{
    public static MetricCaption Of(PeerMetric metric) =>
        metric switch
        {
            PeerMetric.EstimatedEconomicProfitRatio => new(
                "Economic profit to premium, on estimated losses",
                Unit.Fraction
            ),
            PeerMetric.CombinedRatio => new("Combined ratio", Unit.Fraction),
            PeerMetric.LossRatio => new("Loss ratio", Unit.Fraction),
            PeerMetric.ExpenseRatio => new("Expense ratio", Unit.Fraction),
            PeerMetric.OperatingMargin => new("Operating margin, before tax", Unit.Fraction),
            PeerMetric.ReturnOnSurplus => new("Return on surplus, before tax", Unit.Fraction),
            PeerMetric.ReturnOnBenchmarkSurplus => new("Return on benchmark surplus, before tax", Unit.Fraction),
            PeerMetric.EvaProfitRatio => new("EVA profit to premium, after tax", Unit.Fraction),
            PeerMetric.PaymentDate => new("Payment date, years", Unit.Years),
            PeerMetric.Leverage => new("Premium to surplus", Unit.None),
            PeerMetric.PremiumDeficiency => new("Premium deficiency (IRR)", Unit.Fraction),
            PeerMetric.EconomicProfitRatio => new("Economic profit to premium, on booked losses", Unit.Fraction),
            PeerMetric.EstimatedLossRatio => new("Estimated loss ratio, latest accident year", Unit.Fraction),
            PeerMetric.AccidentYearProfitRatio => new(
                "Economic profit to premium, latest accident year",
                Unit.Fraction
            ),
            PeerMetric.ReserveDeficiencyRatio => new("Reserve deficiency to booked reserves", Unit.Fraction),
            PeerMetric.DirectLossRatio => new("Direct loss ratio", Unit.Fraction),
            PeerMetric.DirectProfitRatio => new("Direct economic profit to premium", Unit.Fraction),
        };
}
