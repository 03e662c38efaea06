using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>One observation of the Treasury yield for a term in years, in percent as it is published.</summary>
internal readonly record struct DailyYield(DateOnly Date, double Years, double Percent, SourceRow Source);

/// <summary>Reads a download from the Federal Reserve's H.15, FRED or the Treasury.</summary>
internal sealed class YieldTable(TableContext context) : RatioTable(context)
{
    private readonly bool _dayFirst = context.Rule.DayFirst ?? context.Plan.DayFirst;
    private long _onlyDayFirst;
    private long _earlyJanuary;
    private long _dates;

    // The H.15's own header goes on with rows such as "Multiplier:", which have numbers in them.
    public override bool HasKeysOrAmounts => !Keys.Text(Key.Date).EndsWith(':') && base.HasKeysOrAmounts;

    // The H.15 repeats its header, with nothing between the two.
    protected override bool MayBeEmpty => true;

    public override void Finish()
    {
        base.Finish();

        // The first of each month, written day first, reads as the first twelve days of January.
        bool isMonthly = _earlyJanuary >= 12 && _earlyJanuary == Rows;
        Context.Evidence.DatesAreDayFirst = _onlyDayFirst * 3 > _dates || isMonthly;
        if (_dayFirst && Context.Rule.DayFirst is null)
        {
            Context.Reading.Inferences.Add(new("day_first", true, "the dates themselves"));
        }
    }

    protected override bool TryAccept()
    {
        string text = Keys.Text(Key.Date);
        _dates++;
        if (Dates.Date(text, _dayFirst) is not { Year: >= Dates.FirstYear and <= Dates.LastYear } date)
        {
            _onlyDayFirst += Dates.Date(text, dayFirst: true) is null ? 0 : 1;
            return Fail(Key.Date);
        }

        _earlyJanuary += date is { Month: 1, Day: <= 12 } ? 1 : 0;
        return Layout.Columns.TrueForAll(column =>
            TryYield(date, column.Index, YieldSchema.YearsOf(column.Amount!.Value))
        );
    }

    protected override void Reject(RowIdentity row)
    {
        if (Dates.Date(Keys.Text(Key.Date), _dayFirst) is { } date)
        {
            Context.Contents.SpoiltYieldYears.Add(date.Year);
        }
    }

    private bool TryYield(DateOnly date, int column, double years)
    {
        if (!TryRatio(column, out WrittenNumber number))
        {
            return false;
        }

        double percent = number.AsRatio;
        if (percent is < -5 or > 25)
        {
            return Fail(InputFindings.BadNumber, column, "is not a yield from -5 to 25 percent");
        }

        // A dash is no yield of zero, but a day without trading.
        if (!double.IsNaN(percent) && Sheet[column].ContainsAnyInRange((byte)'0', (byte)'9'))
        {
            Context.Contents.Yields.Add(new(date, years, percent, Source));
        }

        return true;
    }
}
