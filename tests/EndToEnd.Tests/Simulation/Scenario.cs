using Keepscore.EndToEnd.Tests.Simulation.Model;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>Some made-up insurers in an economy.</summary>
internal sealed record Scenario(string Name, Economy Economy, params Insurer[] Insurers)
{
    /// <summary>One company, with one line and a full Schedule P.</summary>
    public Scenario(string name, Economy economy, Book book)
        : this(name, economy, new Insurer(book)) { }

    /// <summary>A year in which the program is handed a false pattern, and so cannot know the truth.</summary>
    public int? MisledYear { get; init; }

    public bool HasScheduleP => Insurers.Any(insurer => insurer.TriangleYears > 0);

    public IEnumerable<string> Letters => Insurers.SelectMany(insurer => insurer.Books).Select(book => book.Letter);

    public Scenario WithoutScheduleP() =>
        this with
        {
            Name = $"{Name}, without Schedule P",
            Insurers = [.. Insurers.Select(insurer => insurer with { TriangleYears = 0 })],
        };
}
