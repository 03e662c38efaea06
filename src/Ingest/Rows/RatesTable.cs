using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a year's yields and tax rate from each row.</summary>
internal sealed class RatesTable(TableContext context) : RatioTable(context)
{
    // Two-year Treasuries have never paid 17%, so more than a quarter is a percentage: 0.45 for 0.45%.
    private const double LowestYield = -0.05;
    private const double HighestYield = 0.25;
    private const double HighestTaxRate = 0.99;

    protected override bool TryAccept()
    {
        if (Keys.Year is not { } year)
        {
            return Fail(Key.Year);
        }

        double[] rates = [double.NaN, double.NaN, double.NaN];
        foreach (AmountColumn column in Layout.Columns)
        {
            int amount = column.Amount!.Value;
            bool isYield = Layout.Schema.Required.Contains(amount);
            double least = isYield ? LowestYield : 0;
            double most = isYield ? HighestYield : HighestTaxRate;
            if (!TryFraction(column.Index, least, most, out rates[amount]))
            {
                return false;
            }

            if (isYield && double.IsNaN(rates[amount]))
            {
                return Fail(
                    InputFindings.MissingFigure,
                    column.Index,
                    "gives no yield. Fill it in, or remove the row to use the built-in yields"
                );
            }
        }

        double average = rates[(int)RateColumn.AverageYield];
        double yearEnd = rates[(int)RateColumn.YearEndYield];
        double? taxRate = Arithmetic.OrNull(rates[(int)RateColumn.TaxRate]);
        Context.Contents.Rates.Add(new(year, average, yearEnd, taxRate) { Source = Source });
        return true;
    }
}
