namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>A cost that is a share of a policy's premium. Its timings count from the policy's start.</summary>
internal sealed record Charge(double Share, Timing Booked, Timing Paid);

/// <summary>One line of business of a made-up insurer.</summary>
/// <param name="Line">Its code in the IEE.</param>
/// <param name="Letter">Its line in Schedule P.</param>
/// <param name="ClaimsOf">When an accident year's losses are paid, counted from each accident.</param>
internal sealed record Book(string Line, string Letter, Func<int, Timing> ClaimsOf)
{
    public const double StandardPremium = 100_000_000;

    public Book(string line, string letter, Timing claims)
        : this(line, letter, _ => claims) { }

    /// <summary>The yearly rate at which premium is being written on a date.</summary>
    public Func<double, double> WritingOn { get; init; } = _ => StandardPremium;

    /// <summary>The share of a year's policies that start in January, beyond an even spread.</summary>
    public double JanuaryRenewals { get; init; }

    public Timing Earning { get; init; } = Timing.Evenly(12);

    public Timing Collection { get; init; } = Timing.After(3);

    public Func<int, double> LossRatioIn { get; init; } = _ => 0.75;

    /// <summary>Adjusting and other expense as a share of losses. It is reserved and paid along with them.</summary>
    public double Adjusting { get; init; }

    /// <summary>The share by which a year-end review raises the unpaid losses of earlier accident years.</summary>
    public Func<int, double> StrengtheningIn { get; init; } = _ => 0;

    /// <summary>The one accident year that a review concerns, or null for all.</summary>
    public int? StrengthenedYear { get; init; }

    /// <summary>Whether a review moves the adjusting expense along with the losses.</summary>
    public bool AdjustingIsReviewed { get; init; } = true;

    public Charge Commissions { get; init; } = new(0.12, Timing.AtOnce, Timing.AtOnce);

    public Charge ContingentCommissions { get; init; } = new(0, Timing.AtOnce, Timing.AtOnce);

    public Charge PremiumTaxes { get; init; } = new(0.03, Timing.AtOnce, Timing.After(4));

    public Charge OtherAcquisition { get; init; } = new(0.05, Timing.AtOnce, Timing.AtOnce);

    /// <summary>Half is spent on issuing a policy, and half on serving it.</summary>
    public Charge General
    {
        get
        {
            Timing spent = Timing.AtOnce.MixedWith(0.5, Earning);
            return new(0.06, spent, spent);
        }
    }

    public Charge Dividends { get; init; } = new(0, Timing.AtOnce, Timing.AtOnce);

    /// <summary>A dividend that no policy was promised, declared and paid in a year's December.</summary>
    public Func<int, double> SpecialDividendIn { get; init; } = _ => 0;

    public Charge[] Charges => [Commissions, ContingentCommissions, PremiumTaxes, OtherAcquisition, General, Dividends];

    public double WrittenIn(int month)
    {
        double share = (1 - JanuaryRenewals) / 12;
        if (month % 12 == 0)
        {
            share += JanuaryRenewals;
        }

        return share * WritingOn(Months.Middle(month));
    }
}
