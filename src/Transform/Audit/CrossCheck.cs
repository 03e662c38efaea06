using System.Globalization;

namespace Keepscore.Transform.Audit;

/// <summary>One figure that should equal another, and the warning that follows when it does not.</summary>
/// <param name="Cells">
/// How many filed cells the two figures are made of, each of which may have been rounded to thousands.
/// </param>
internal readonly record struct CrossCheck(string Column, double? Filed, double? Expected, double Cells)
{
    private const double Rounding = 500;

    /// <summary>Whether the two are about a thousandfold apart; null if either is zero or unknown.</summary>
    public bool? IsThousandfold
    {
        get
        {
            if (Filed is null or 0 || Expected is null or 0)
            {
                return null;
            }

            double? ratio = Filed / Expected;
            return ratio is (>= 500 and <= 2000) or (>= 1 / 2000.0 and <= 1 / 500.0);
        }
    }

    public static bool Agree(double one, double other, double cells) => Math.Abs(one - other) <= Rounding * cells;

    public static string Dollars(double? amount) =>
        amount?.ToString("$#,0;-$#,0;$0", CultureInfo.InvariantCulture) ?? "unknown";

    /// <summary>Warns if both figures are known and differ by more than rounding.</summary>
    /// <param name="kind">The kind of mismatch.</param>
    /// <param name="where">The row in which the filed figure stands.</param>
    /// <param name="filedIn">What holds the filed figure, as in "the statement".</param>
    /// <param name="expectedFrom">
    /// What gives the expected figure, with its verb, as in "the IEE's lines add up to".
    /// </param>
    /// <param name="log">Takes the warning.</param>
    public void Report(
        FindingKind kind,
        (int Year, LineCode Line, SourceRow Source) where,
        string filedIn,
        string expectedFrom,
        FindingLog log
    )
    {
        if (Filed is { } filed && Expected is { } expected && !Agree(filed, expected, Cells))
        {
            string message =
                $"{Column} is {Dollars(filed)} in {filedIn}, but {expectedFrom} {Dollars(expected)}: a difference of {Dollars(filed - expected)}.";
            log.Add(
                kind.With(message) with
                {
                    Year = where.Year,
                    Line = where.Line,
                    Source = where.Source,
                    Column = Column,
                    Filed = filed,
                    Expected = expected,
                }
            );
        }
    }
}
