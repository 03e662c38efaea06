using Keepscore.Domain;
using Keepscore.Ingest.Headers;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a year's yields and tax rate from each row.</summary>
internal sealed class RatesTable(TableContext context) : RatioTable(context)
{
    // Two-year Treasuries have never paid 17%, so more than a quarter is a percentage: 0.45 for 0.45%.
    private const double LowestYield = -0.05,
        HighestYield = 0.25,
        HighestTaxRate = 0.99;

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
            if (
                !TryFraction(
                    column.Index,
                    isYield ? LowestYield : 0,
                    isYield ? HighestYield : HighestTaxRate,
                    out rates[amount]
                )
            )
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

        Context.Contents.Rates.Add(new(year, rates[0], rates[1], Arithmetic.OrNull(rates[2])) { Source = Source });
        return true;
    }
}
