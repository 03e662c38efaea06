using System.Security.Cryptography;
using Keepscore.EndToEnd.Tests.Simulation.Model;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>Made-up lines of business, each writing a level $100 million a year, and ways to vary them.</summary>
internal static class Books
{
    /// <summary>Losses of 75%, paid after four years on average, and expenses of 26%.</summary>
    public static Book Liability { get; } = new("17.1", "H1", Timing.Claims(stages: 2, meanYears: 4));

    public static Book AutoDamage { get; } = new("21.1", "J", Timing.Claims(stages: 1, meanYears: 0.15));

    /// <summary>Six-month policies, sold direct and paid for by the month.</summary>
    public static Book PersonalAuto { get; } =
        new("19.2", "B", Timing.Claims(stages: 1, meanYears: 1.5))
        {
            Earning = Timing.Evenly(6),
            Collection = Timing.Evenly(5),
            LossRatioIn = _ => 0.70,
            Adjusting = 0.12,
            Commissions = new(0.02, Timing.AtOnce, Timing.AtOnce),
            OtherAcquisition = new(0.10, Timing.AtOnce, Timing.AtOnce),
        };

    /// <summary>Sold by agents, who get a contingent commission some months after a policy ends.</summary>
    public static Book CommercialAuto { get; } =
        new("19.4", "C", Timing.Claims(stages: 2, meanYears: 2.5))
        {
            LossRatioIn = _ => 0.68,
            Adjusting = 0.08,
            ContingentCommissions = new(0.02, Timing.Evenly(12), Timing.After(15)),
        };

    /// <summary>Paid for in advance. Most claims are for property, and a few for liability.</summary>
    public static Book Homeowners { get; } =
        new(
            "4",
            "A",
            Timing.Claims(stages: 1, meanYears: 0.3).MixedWith(0.12, Timing.Claims(stages: 2, meanYears: 2.5))
        )
        {
            Collection = Timing.After(1),
            LossRatioIn = _ => 0.62,
            Adjusting = 0.10,
        };

    /// <summary>A fifth of the losses are lifetime benefits, which leaves about 11% unpaid at age 10.</summary>
    public static Book Compensation { get; } =
        new("16", "D", Timing.Claims(stages: 1, meanYears: 2).MixedWith(0.2, Timing.Claims(stages: 1, meanYears: 15)))
        {
            Collection = Timing.Evenly(10),
            LossRatioIn = _ => 0.70,
            Adjusting = 0.08,
            Commissions = new(0.08, Timing.AtOnce, Timing.AtOnce),
        };

    /// <summary>Little is paid in the first two years, and two policies in five start in January.</summary>
    public static Book Medical { get; } =
        new("11.1", "F1", Timing.Claims(stages: 3, meanYears: 5)) { JanuaryRenewals = 0.35, LossRatioIn = _ => 0.85 };

    /// <summary>Half is paid in five years, and a fifth is still unpaid at age 10.</summary>
    public static Book Products { get; } = new("18.1", "R1", Timing.PowerTail(medianYears: 5, power: 2.2));

    /// <summary>Nearly two fifths are still unpaid at age 10.</summary>
    public static Book CasualtyReinsurance { get; } = new("32", "O", Timing.Claims(stages: 2, meanYears: 9));

    /// <summary>Level until the start of a year, and then changing by a share each year.</summary>
    public static Book Growing(this Book book, double yearly, int from) =>
        book with
        {
            WritingOn = date => book.WritingOn(date) * Math.Pow(1 + yearly, Math.Max(0, date - from)),
        };

    /// <summary>Each year's loss ratio strays at random by up to a twentieth of itself.</summary>
    public static Book Noisy(this Book book, int seed) =>
        book with
        {
            LossRatioIn = year => book.LossRatioIn(year) * (0.95 + (0.1 * Draw(seed, year))),
        };

    /// <summary>Nothing before a year, and then a quarter more each year.</summary>
    public static Book StartingIn(this Book book, int year) =>
        book with
        {
            WritingOn = date => date < year ? 0 : 0.2 * book.WritingOn(date) * Math.Pow(1.25, date - year),
        };

    // Between 0 and 1. Nearby seeds give Random nearby first draws, so they are hashed.
    private static double Draw(int seed, int year) =>
        BitConverter.ToUInt16(SHA256.HashData(BitConverter.GetBytes((seed * 10_000) + year))) / 65_536.0;
}
