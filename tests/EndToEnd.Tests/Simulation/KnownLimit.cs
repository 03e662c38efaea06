namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>
/// Years in which a scenario misses the tolerance, because the selected payout pattern is not the true one. The limits
/// in docs/eva.md list them.
/// </summary>
/// <param name="Points">What the miss stays under, in points of earned premium.</param>
internal sealed record KnownLimit(string Scenario, int FirstYear, int LastYear, double Points)
{
    public static KnownLimit[] All { get; } =
    [
        // Two ages cannot show how payments go on.
        new("liability start-up", 2016, 2016, Points: 1.3),
        // Reserves give a payout's length, but not its shape.
        new("liability start-up, without Schedule P", 2016, 2019, Points: 2.5),
        new("steady compensation, without Schedule P", 2015, 2019, Points: 0.75),
        // With no other company in the line, the pattern changes only as the paid factors do.
        new("claims slow a little each year", 2018, 2019, Points: 0.85),
        new("claims quicken by a fifth", 2017, 2019, Points: 0.7),
        // Releases shorten the paid pattern, which is then applied to losses that are booked in full.
        new("reserves released by 3% each year", 2017, 2019, Points: 0.9),
    ];

    public bool Covers(string scenario, int year) => scenario == Scenario && year >= FirstYear && year <= LastYear;
}
