using Keepscore.EndToEnd.Tests.Simulation.Model;
using static Keepscore.EndToEnd.Tests.Simulation.Books;
using static Keepscore.EndToEnd.Tests.Simulation.Economies;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>Insurers with random losses that one event befalls in 2017, each with a twin that it spares.</summary>
internal static class OddEvents
{
    public static (Scenario Struck, Scenario Spared)[] Pairs { get; } = [.. Enumerable.Range(1, 2).SelectMany(PairsOf)];

    /// <summary>
    /// All earlier years' reserves are released, and their later payments fall with them. That misleads the payout pattern,
    /// so these are held to the truth before the discount, and to a stated limit after it.
    /// </summary>
    public static Scenario[] Releases { get; } =
    [
        .. from share in (double[])[0.2, 0.45]
        from movesAo in (bool[])[true, false]
        select new Scenario(
            FormattableString.Invariant($"{share:0%} of reserves released {(movesAo ? "with" : "without")} A&O"),
            Calm,
            Unreleased with
            {
                StrengtheningIn = year => year == 2017 ? -share : 0,
                AdjustingIsReviewed = movesAo,
            }
        ),
    ];

    public static Scenario NoRelease { get; } = new("no reserves released", Calm, Unreleased);

    public static Scenario[] Paired { get; } =
    [NoRelease, .. Pairs.SelectMany(pair => (Scenario[])[pair.Struck, pair.Spared])];

    public static Scenario[] All { get; } = [.. Paired, .. Releases];

    private static Book Unreleased => Compensation.Noisy(seed: 3);

    private static IEnumerable<(Scenario, Scenario)> PairsOf(int seed)
    {
        (Scenario, Scenario) Pair(string name, Book spared, Book struck) =>
            (new($"{name}, seed {seed}", Calm, struck), new($"spared {name}, seed {seed}", Calm, spared));

        Book homes = Homeowners.Noisy(seed);
        Book liability = Liability.Noisy(seed);
        Book compensation = Compensation.Noisy(seed);
        return
        [
            Pair(
                "a catastrophe",
                homes,
                homes with
                {
                    LossRatioIn = year => year == 2017 ? 3 : homes.LossRatioIn(year),
                }
            ),
            Pair("an old year's reserves tripled", compensation, Reviewed(compensation, 2010, share: 2)),
            Pair("a recent year's reserves raised by half", liability, Reviewed(liability, 2015, share: 0.5)),
        ];
    }

    private static Book Reviewed(Book book, int accidentYear, double share) =>
        book with
        {
            StrengtheningIn = year => year == 2017 ? share : 0,
            StrengthenedYear = accidentYear,
        };
}
