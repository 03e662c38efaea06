using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Payout;

/// <summary>The premium and losses of one year, over the IEE rows that belong to a line.</summary>
/// <param name="Losses">The year's incurred loss and LAE.</param>
/// <param name="Reserves">The unpaid loss and LAE at its end.</param>
internal readonly record struct LineYear(double Written, double Earned, double Unearned, double Losses, double Reserves)
{
    /// <summary>How far after mid-year the mean accident falls: a sixth of a year when a line starts.</summary>
    public double Lateness => Math.Clamp(RatioOrZero(Written - Earned, Earned), -1, 1) / 6;

    /// <summary>Whether the year ends with unearned premium, and began with next to none.</summary>
    public bool IsFirstOfAll => Unearned > 0 && Unearned - (Written - Earned) < 0.05 * Unearned;

    /// <summary>
    /// A line's latest years, this one first. There are none where its reserves cannot show a pattern: in run-off, or
    /// without losses in the latest two years.
    /// </summary>
    public static LineYear[] ToFit(AccountsHistory history, LineCode line)
    {
        LineYear[] years = [.. history.Years.Take(ReserveHistory.MostYears).Select(year => Of(year, line))];
        bool isInRunOff = years[0].Earned <= 0 && years.Any(year => year.Earned > 0);
        return !isInRunOff && years is [{ Losses: > 0, Reserves: > 0 }, { Losses: > 0 }, ..] ? years : [];
    }

    /// <summary>Whether the years, the latest first, go back to the line's first business.</summary>
    public static bool ReachTheStart(LineYear[] years) =>
        years is [.., var first] && (first.IsFirstOfAll || first is { Earned: <= 0, Losses: 0, Reserves: 0 });

    private static LineYear Of(AnnualAccounts accounts, LineCode line)
    {
        var sum = default(LineYear);
        for (int i = 0; i < accounts.Lines.Length; i++)
        {
            LineAccounts row = accounts.Lines[i];
            if (line.Contains(row.Line))
            {
                sum = new(
                    sum.Written + row.PremiumsWritten,
                    sum.Earned + row.PremiumsEarned,
                    sum.Unearned + row.UnearnedPremiums,
                    sum.Losses + Math.Max(0, row.LossAndLaeIncurred ?? 0),
                    sum.Reserves + Math.Max(0, row.UndiscountedReserves)
                );
            }
        }

        return sum;
    }
}
