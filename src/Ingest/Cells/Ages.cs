namespace Keepscore.Ingest.Cells;

internal enum AgeScale
{
    /// <summary>The accident year itself is age 1.</summary>
    Years,
    YearsFromZero,
    Months,
    Quarters,
}

/// <summary>Turns a table's development ages into years from 1, and works out from all of them how they are counted.</summary>
/// <param name="hasInterim">Whether ages in months between the year-ends are to be expected.</param>
internal sealed class Ages(AgeScale scale, bool hasInterim)
{
    private const int MonthsInYear = 12;
    private const int QuartersInYear = 4;

    private long _all;
    private long _zeros;
    private long _ones;
    private long _dozens;
    private long _pastTen;
    private int _oldest;

    public bool AreAny => _all > 0;

    /// <summary>Whether, taken as months, some are year-ends and most are not.</summary>
    public bool AreMostlyInterim => _dozens > 0 && _dozens * 2 <= _all;

    public string Expected =>
        scale == AgeScale.Months ? "an age of 12, 24, 36 or more months" : $"an age from 1 to {Limits.Age} years";

    /// <summary>Most ages decide, so that one mistyped age is rejected and does not shift the others.</summary>
    /// <param name="words">The table's titles and captions.</param>
    /// <param name="accidentYears">How many it spans. Words about quarters count only beside ages that run far beyond that.</param>
    public AgeScale Evident(string words, int accidentYears)
    {
        bool Says(string word) =>
            _oldest > accidentYears + 1 && words.Contains(word, StringComparison.OrdinalIgnoreCase);

        bool areMostlyDozens = _dozens * 2 > _all;
        if (areMostlyDozens || (_zeros + _ones == 0 && _pastTen * 2 > _all))
        {
            return AgeScale.Months;
        }

        if (Says("quarter") || Says("qtr") || Says("Q1"))
        {
            return _ones > 0 ? AgeScale.Quarters : AgeScale.Months;
        }

        if (Says("month") && _dozens > 0)
        {
            return AgeScale.Months;
        }

        return _zeros > 0 && _zeros >= _ones * 0.9 ? AgeScale.YearsFromZero : AgeScale.Years;
    }

    /// <summary>Whether an age falls between two year-ends, in a table that is meant to have such ages.</summary>
    public bool IsInterim(int written) =>
        (scale == AgeScale.Quarters && written % QuartersInYear != 0)
        || (scale == AgeScale.Months && hasInterim && written % MonthsInYear != 0);

    public int? InYears(int written)
    {
        _all++;
        _zeros += written == 0 ? 1 : 0;
        _ones += written == 1 ? 1 : 0;
        _pastTen += written > 10 ? 1 : 0;
        _dozens += written > 0 && written % MonthsInYear == 0 ? 1 : 0;
        _oldest = Math.Max(_oldest, written);
        int age = scale switch
        {
            AgeScale.Months => written % MonthsInYear == 0 ? written / MonthsInYear : 0,
            AgeScale.Quarters => written % QuartersInYear == 0 ? written / QuartersInYear : 0,
            AgeScale.YearsFromZero => written + 1,
            AgeScale.Years => written,
        };
        return age is >= 1 and <= Limits.Age ? age : null;
    }
}
