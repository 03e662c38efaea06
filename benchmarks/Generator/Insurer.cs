using System.Globalization;

namespace Keepscore.Generator;

/// <summary>
/// One made-up company: who it is, how it behaves and what it writes. Of every six companies the first three or four
/// form a group, in which the first owns the second.
/// </summary>
internal sealed class Insurer
{
    public const int YearOfSale = 2020;
    public const int YearOfNewLine = 2019;
    public const int YearOfRunOff = 2018;

    private const int Block = 6;
    private const double MedianPremium = 120e6;

    private static readonly string[] Prefixes =
    [
        "Fictive",
        "Imaginary",
        "Notional",
        "Pretend",
        "Fabled",
        "Invented",
        "Mythical",
    ];
    private static readonly string[] Places =
    [
        "Harbor",
        "Prairie",
        "Summit",
        "Canyon",
        "Orchard",
        "Lantern",
        "Meadow",
        "Quarry",
        "Anchor",
        "Beacon",
        "Heron",
    ];
    private static readonly string[] Trades =
    [
        "Insurance",
        "Casualty",
        "Indemnity",
        "Assurance",
        "Mutual",
        "Specialty",
    ];

    private readonly int _index;

    public Insurer(MadeUpIndustry industry, int index)
    {
        _index = index;
        var dice = new Dice(industry.Seed, index);
        double size = dice.Bell();
        var story = Story.Of(index);
        Speed = dice.Factor(.13);
        LossLevel = dice.Factor(.05) * story.LossLevel;
        ExpenseLevel = dice.Factor(.15);
        double usualMargin = .03 + (.04 * dice.Bell());
        ReserveMargin = story.ReserveMargin ?? usualMargin;
        Leverage = dice.Factor(.2) * story.Leverage;
        YieldLevel = dice.Factor(.1);
        Retention = Math.Min(.97, dice.Between(.72, .92) + (.04 * size));

        // Larger companies write more lines in more states.
        double breadth = Math.Exp(.25 * size);
        StateCount = (int)Math.Round(industry.MeanStates * breadth * dice.Between(.4, 1.4));
        var products = LineProfile
            .Products.Where(product => dice.Chance(product.Popularity * breadth * industry.Breadth))
            .ToList();
        while (products.Count < 2)
        {
            products = [.. products.Append(LineProfile.Products[dice.Below(LineProfile.Products.Length)]).Distinct()];
        }

        var lines = products
            .SelectMany(product =>
            {
                double emphasis = dice.Factor(.6);
                return product.Lines.Select(line =>
                    (Profile: line, Weight: line.Volume * emphasis * dice.Factor(.15), Changes: product == products[^1])
                );
            })
            .ToList();
        double premium = MedianPremium * Math.Exp(1.5 * size) / lines.Sum(line => line.Weight);
        PriceCutLine = story.CutsPrices ? lines.MaxBy(line => line.Weight).Profile : null;
        Portfolios =
        [
            .. lines
                .OrderBy(line => line.Profile.Line.Index)
                .Select(line => new LinePortfolio(
                    this,
                    line.Profile,
                    premium * line.Weight,
                    firstYear: line.Changes && index % 10 == 3 ? YearOfNewLine : Economy.FirstAccidentYear,
                    lastYear: line.Changes && index % 10 == 7 ? YearOfRunOff - 1 : Economy.LastYear,
                    dice
                )),
        ];
    }

    public string Code => CodeOf(_index);

    public string Name =>
        $"{FamilyName(_index % Block < 3 ? _index - (_index % Block) : _index)} {Trades[_index % Block]}";

    public bool OwnsNextCompany => _index % Block == 0;

    /// <summary>How fast it settles claims, against the industry's 1.</summary>
    public double Speed { get; }

    public double LossLevel { get; }

    public double ExpenseLevel { get; }

    /// <summary>The share by which its reserves usually exceed what will be paid.</summary>
    public double ReserveMargin { get; }

    public double Leverage { get; }

    public double YieldLevel { get; }

    /// <summary>The share of its premium that it usually keeps from reinsurers.</summary>
    public double Retention { get; }

    public int StateCount { get; }

    /// <summary>The line in which it buys growth, if it does.</summary>
    public LineProfile? PriceCutLine { get; }

    public IReadOnlyList<LinePortfolio> Portfolios { get; }

    public static string CodeOf(int index) => (900_001 + index).ToString(CultureInfo.InvariantCulture);

    /// <summary>Its group in a year, if any. One company in thirty is sold to the group before its own.</summary>
    public (string Code, string Name)? Group(int year)
    {
        int block = (_index / Block) - (_index % 30 == 8 && year >= YearOfSale ? 1 : 0);
        return _index % Block < 3 + (block % 2)
            ? ((9001 + block).ToString(CultureInfo.InvariantCulture), $"{FamilyName(block * Block)} Group")
            : null;
    }

    /// <summary>The portfolios that are open in a year, under the codes of that year's blank.</summary>
    public IEnumerable<IGrouping<LineCode, LinePortfolio>> Lines(int year) =>
        Portfolios
            .Where(portfolio => portfolio.FirstYear <= year)
            .GroupBy(portfolio => portfolio.Profile.FiledAs(year));

    private static string FamilyName(int index)
    {
        int round = index / (Prefixes.Length * Places.Length);
        return FormattableString.Invariant(
            $"{Prefixes[index % Prefixes.Length]} {Places[index % Places.Length]}{(round == 0 ? "" : $" {round + 1}")}"
        );
    }
}
