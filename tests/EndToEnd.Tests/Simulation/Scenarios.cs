using Keepscore.EndToEnd.Tests.Simulation.Model;
using static Keepscore.EndToEnd.Tests.Simulation.Books;
using static Keepscore.EndToEnd.Tests.Simulation.Economies;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>The made-up insurers against whose true profit the program is held. They file for 2014 to 2019.</summary>
internal static class Scenarios
{
    /// <summary>Nothing about these ever changes.</summary>
    public static Scenario[] Steady { get; } =
    [
        .. WithAndWithoutScheduleP(
            new("steady liability", Calm, Liability),
            new("steady auto damage", Calm, new Insurer(AutoDamage) { TriangleYears = 2 }),
            new("steady personal auto", Calm, PersonalAuto),
            new("steady commercial auto", Calm, CommercialAuto),
            new("steady homeowners", Calm, Homeowners),
            new("steady compensation", Calm, Compensation),
            new("steady medical", Calm, Medical),
            new("steady products", Calm, Products),
            new("steady casualty reinsurance", Calm, CasualtyReinsurance)
        ),
        new("steady, with two lines under one letter", Calm, MultiplePeril()),
        new("steady, with yearly dividends", Calm, Participating()),
        new("steady liability at high yields", HighYields, Liability),
        new("steady compensation at high yields", HighYields, Compensation),
    ];

    public static Scenario[] All { get; } =
    [.. Steady, .. Volumes(), .. StartUps(), .. Rates(), .. Patterns(), .. Groups(), .. Events(), .. OddEvents.Paired];

    private static IEnumerable<Scenario> WithAndWithoutScheduleP(params Scenario[] scenarios) =>
        scenarios.Concat(scenarios.Select(scenario => scenario.WithoutScheduleP()));

    private static IEnumerable<Scenario> Volumes() =>
        WithAndWithoutScheduleP(
            new("liability growing 10% a year", Calm, Liability.Growing(0.10, from: 1995)),
            new("compensation growing 6% a year", Calm, Compensation.Growing(0.06, from: 1980)),
            new("personal auto growing 15% a year", Calm, PersonalAuto.Growing(0.15, from: 2005)),
            new("commercial auto growing 25% a year from 2016", Calm, CommercialAuto.Growing(0.25, from: 2016)),
            new("liability shrinking 10% a year", Calm, Liability.Growing(-0.10, from: 2008)),
            new("commercial auto shrinking 25% a year from 2016", Calm, CommercialAuto.Growing(-0.25, from: 2016)),
            new("homeowners shrinking 15% a year", Calm, Homeowners.Growing(-0.15, from: 2012))
        );

    private static IEnumerable<Scenario> StartUps()
    {
        static Insurer StartUp(Book book) => new(book.StartingIn(2015)) { FirstFiledYear = 2015 };

        return
        [
            .. WithAndWithoutScheduleP(
                new("liability start-up", Calm, StartUp(Liability)),
                new("personal auto start-up", Calm, StartUp(PersonalAuto)),
                new("auto damage start-up", Calm, StartUp(AutoDamage)),
                new("commercial auto start-up", Calm, StartUp(CommercialAuto)),
                new("homeowners start-up", Calm, StartUp(Homeowners)),
                new("medical start-up", Calm, StartUp(Medical)),
                new("compensation start-up", Calm, StartUp(Compensation)),
                new("products start-up", Calm, StartUp(Products))
            ),
            new("medical start-up beside an established insurer", Calm, StartUp(Medical), new Insurer(Medical)),
            new(
                "compensation start-up beside an established insurer",
                Calm,
                StartUp(Compensation),
                new Insurer(Compensation)
            ),
            new("products start-up beside an established insurer", Calm, StartUp(Products), new Insurer(Products)),
            new(
                "line added beside an established insurer",
                Calm,
                new Insurer(Homeowners, CommercialAuto.StartingIn(2016)),
                new Insurer(CommercialAuto)
            ),
        ];
    }

    private static IEnumerable<Scenario> Rates()
    {
        Dictionary<string, Economy> economies = new()
        {
            ["a tax cut"] = TaxCut,
            ["a jump in yields"] = YieldJump,
            ["a crash in yields"] = YieldCrash,
            ["a sloping curve"] = SlopingCurve,
        };
        foreach ((string name, Economy economy) in economies)
        {
            yield return new($"liability through {name}", economy, Liability);
            yield return new($"compensation through {name}", economy, Compensation);
            yield return new($"homeowners through {name}", economy, Homeowners);
            yield return new($"growing medical through {name}", economy, Medical.Growing(0.10, from: 2005));
            yield return new Scenario($"commercial auto through {name}", economy, CommercialAuto).WithoutScheduleP();
        }
    }

    private static IEnumerable<Scenario> Patterns()
    {
        static Timing Slowed(int year) => Timing.Claims(stages: 2, meanYears: year < 2017 ? 4 : 5);
        static Timing Mistaken(int year) => Timing.Claims(stages: 2, meanYears: year == 2017 ? 4.5 : 4);
        static Timing Drifting(int year) => Timing.Claims(stages: 2, meanYears: 2.5 + 0.1 * Math.Max(0, year - 2014));
        static Timing Quickened(int year) => Timing.Claims(stages: 1, meanYears: year < 2017 ? 1.5 : 1.2);

        return
        [
            new(
                "claims slow by a year, and the selected pattern follows",
                Calm,
                new Insurer(Liability with { ClaimsOf = Slowed }) { SelectedPayoutIn = Slowed }
            ),
            new(
                "the selected pattern is wrong for a year",
                Calm,
                new Insurer(Liability) { SelectedPayoutIn = Mistaken }
            )
            {
                MisledYear = 2017,
            },
            new("claims slow a little each year", Calm, CommercialAuto with { ClaimsOf = Drifting }),
            new("claims quicken by a fifth", Calm, PersonalAuto with { ClaimsOf = Quickened }),
            new("claims slow by a year", Calm, Liability with { ClaimsOf = Slowed }),
        ];
    }

    private static IEnumerable<Scenario> Groups()
    {
        Book quick = Liability with { ClaimsOf = _ => Timing.Claims(stages: 2, meanYears: 2.5) };
        Book slow = Liability with
        {
            ClaimsOf = _ => Timing.Claims(stages: 2, meanYears: 5),
            WritingOn = _ => 2 * Book.StandardPremium,
        };

        return
        [
            .. WithAndWithoutScheduleP(
                new Scenario(
                    "a group buys a slower company, and sells it two years later",
                    Calm,
                    new Insurer(quick) { GroupIn = _ => 1 },
                    new Insurer(slow) { GroupIn = year => year is 2016 or 2017 ? 1 : 2 }
                )
            ),
            new(
                "a group buys its way into a line",
                Calm,
                new Insurer(PersonalAuto, AutoDamage) { GroupIn = _ => 3 },
                new Insurer(Compensation) { GroupIn = year => year < 2017 ? null : 3 }
            ),
        ];
    }

    private static IEnumerable<Scenario> Events()
    {
        static Func<int, double> In2017(double amount) => year => year == 2017 ? amount : 0;

        return
        [
            new("reserves strengthened by 10%", Calm, Liability with { StrengtheningIn = In2017(0.10) }),
            new(
                "reserves released by 3% each year",
                Calm,
                Compensation with
                {
                    StrengtheningIn = year => year < 2014 ? 0 : -0.03,
                }
            ),
            new(
                "growing, and reserves strengthened by 15%",
                Calm,
                CommercialAuto.Growing(0.10, from: 2010) with
                {
                    StrengtheningIn = In2017(0.15),
                }
            ),
            new("growing, with yearly dividends", Calm, Participating().Growing(0.05, from: 2000)),
            .. WithAndWithoutScheduleP(
                new("a one-off dividend", Calm, AutoDamage with { SpecialDividendIn = In2017(5_000_000) }),
                new("a year of storms", Calm, Homeowners with { LossRatioIn = year => year == 2017 ? 1.10 : 0.62 }),
                new(
                    "an underwriting cycle",
                    Calm,
                    CommercialAuto with
                    {
                        LossRatioIn = year => 0.70 + 0.10 * Math.Sin(year * Math.PI / 4),
                    }
                )
            ),
        ];
    }

    private static Insurer MultiplePeril() =>
        new(
            new Book("5.1", "E", Timing.Claims(stages: 1, meanYears: 0.6)),
            new Book("5.2", "E", Timing.Claims(stages: 2, meanYears: 4))
        );

    /// <summary>A dividend of 5% is declared three months after a policy ends, and paid two months later.</summary>
    private static Book Participating() =>
        new("11.2", "F2", Timing.Claims(stages: 3, meanYears: 3.5))
        {
            Dividends = new(0.05, Timing.After(15), Timing.After(17)),
        };
}
