using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Payout;

internal enum SublineDateSource
{
    /// <summary>The line's own McClenahan date.</summary>
    Own,

    /// <summary>Its own reserve ratio of one or two years, with the growth of its Schedule P line.</summary>
    ShortHistory,

    /// <summary>The industry's date of the same line.</summary>
    Industry,

    /// <summary>It has no date, and keeps the pattern of its Schedule P line.</summary>
    None,
}

/// <summary>The date that a line's reserves imply, which may be unknown.</summary>
internal readonly record struct SublineDate(Term Years, SublineDateSource Source);

/// <summary>An IEE line's place among those that share its Schedule P line.</summary>
/// <param name="Letter">The payout of the Schedule P line.</param>
/// <param name="Weight">The line's share of their recent losses.</param>
/// <param name="IsBent">Whether its pattern differs from the Schedule P line's.</param>
internal sealed record Subline(LinePayout Letter, LetterAccounts Accounts, Term Weight, SublineDate Date, bool IsBent);

/// <summary>The IEE rows of all the lines that share a Schedule P line, added up.</summary>
/// <param name="ActiveClosing">The rows of the lines that earned premium, and so have a current accident year.</param>
/// <param name="ActiveOpening">The same lines' rows of the year before.</param>
internal sealed record LetterAccounts(
    LineAccounts Closing,
    LineAccounts? Opening,
    LineAccounts ActiveClosing,
    LineAccounts? ActiveOpening
)
{
    public static LetterAccounts Of(LineCode letter, LineHistory[] lines)
    {
        LineAccounts closing = Sum(letter, lines, 0);
        LineAccounts? opening = lines[0].Opening is null ? null : Sum(letter, lines, 1);
        LineHistory[] active = [.. lines.Where(line => line.Closing.PremiumsEarned > 0)];
        if (active.Length == lines.Length || active.Length == 0)
        {
            return new(closing, opening, closing, opening);
        }

        return new(closing, opening, Sum(letter, active, 0), opening is null ? null : Sum(letter, active, 1));
    }

    private static LineAccounts Sum(LineCode letter, LineHistory[] lines, int yearsBack)
    {
        LineAccounts sum = LineAccounts.Zero(lines[0].Year - yearsBack, letter);
        for (int i = 0; i < lines.Length; i++)
        {
            sum = sum.Plus(lines[i].YearsBack(yearsBack)!);
        }

        return sum;
    }
}
