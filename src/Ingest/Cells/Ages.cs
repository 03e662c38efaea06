namespace Keepscore.Ingest.Cells;

internal enum AgeScale
{
    /// <summary>The accident year itself is age 1.</summary>
    Years,
    YearsFromZero,
    Months,
}

/// <summary>Turns a table's development ages into years from 1, and works out from all of them how they are counted.</summary>
internal sealed class Ages(AgeScale scale)
{
    private long _all;
    private long _zeros;
    private long _ones;
    private long _dozens;
    private long _pastTen;

    public bool AreAny => _all > 0;

    /// <summary>Most ages decide, so that one mistyped age is rejected and does not shift the others.</summary>
    public AgeScale Evident
    {
        get
        {
            if (_dozens * 2 > _all || (_zeros + _ones == 0 && _pastTen * 2 > _all))
            {
                return AgeScale.Months;
            }

            return _zeros > 0 && _zeros >= _ones * 0.9 ? AgeScale.YearsFromZero : AgeScale.Years;
        }
    }

    public string Expected =>
        scale == AgeScale.Months ? "an age of 12, 24, 36 or more months" : $"an age from 1 to {Limits.Age} years";

    public int? InYears(int written)
    {
        _all++;
        _zeros += written == 0 ? 1 : 0;
        _ones += written == 1 ? 1 : 0;
        _pastTen += written > 10 ? 1 : 0;
        _dozens += written > 0 && written % 12 == 0 ? 1 : 0;
        int age = scale switch
        {
            AgeScale.Months => written % 12 == 0 ? written / 12 : 0,
            AgeScale.YearsFromZero => written + 1,
            AgeScale.Years => written,
        };
        return age is >= 1 and <= Limits.Age ? age : null;
    }
}
