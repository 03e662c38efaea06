using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Rows;

/// <summary>What tables of shares, rates and yields have in common.</summary>
internal abstract class RatioTable(TableContext context) : TableReader(context)
{
    // Of the bare numbers under a percent sign, those too large for fractions less those that are not.
    private long _clearPercents;

    public override void Finish()
    {
        base.Finish();
        Context.Evidence.BareNumbersArePercents = _clearPercents > 0;
        if (Context.Plan.BarePercents && Context.Rule.BarePercents is null)
        {
            Context.Reading.Inferences.Add(new("bare_percents", true, "the size of most of the numbers"));
        }
    }

    /// <summary>Reads a rate or a share. Empty is NaN.</summary>
    protected bool TryRatio(int column, out WrittenNumber number)
    {
        if (
            Context.Contents.Patterns.Count + Context.Contents.Rates.Count + Context.Contents.Yields.Count
            > Limits.LooseRows
        )
        {
            throw FileRefusal.OverLimit(
                $"it has more than {Messages.Number(Limits.LooseRows)} shares, rates and yields"
            );
        }

        number = WrittenNumber.Parse(Sheet[column]);
        return number.Form != NumberForm.Invalid || Fail(InputFindings.BadNumber, column, "is not a number");
    }

    /// <summary>Reads a fraction, or a percentage that says it is one.</summary>
    protected bool TryFraction(int column, double least, double most, out double value)
    {
        bool isNumber = TryRatio(column, out WrittenNumber number);
        bool isPercent = number.IsPercent || Layout.Headers[column].Contains('%');
        value = number.AsRatio;
        if (!isNumber)
        {
            return false;
        }

        bool isBare = isPercent && !number.IsPercent && value > 0;
        if (isBare)
        {
            _clearPercents += value > most ? 1 : -1;
        }

        if (isBare && value <= most && !(Context.Rule.BarePercents ?? Context.Plan.BarePercents))
        {
            return Fail(
                InputFindings.AmbiguousNumber,
                column,
                "could be a percentage or a fraction. Add a percent sign to the cell, or take it out of the heading"
            );
        }

        value = isPercent && Math.Abs(value) < Limits.Dollars ? (double)((decimal)value / 100) : value;
        if (double.IsNaN(value) || (value >= least && value <= most))
        {
            return true;
        }

        string unread = Layout.Unread.Count > 0 ? $", which {Messages.Quote(Layout.Unread[0])} is not known to be" : "";
        string triangleHint = Layout.IsWide
            ? $". The table was read as a pattern; a triangle needs a column headed accident_year{unread}"
            : "";
        return !isPercent && value > most && value <= most * 100
            ? Fail(
                InputFindings.PercentForFraction,
                column,
                $"looks like a percentage. Write the fraction, {Messages.Number(value / 100)}, or add a percent sign"
            )
            : Fail(
                InputFindings.BadNumber,
                column,
                $"is not a fraction from {Messages.Number(least)} to {Messages.Number(most)}{triangleHint}"
            );
    }
}
