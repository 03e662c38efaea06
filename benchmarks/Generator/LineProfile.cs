namespace Keepscore.Generator;

/// <summary>What a line of business is like across the made-up industry. Ratios are to premium.</summary>
/// <param name="Volume">The line's usual size within a company.</param>
/// <param name="LossRatio">Loss and DCC, without catastrophes.</param>
/// <param name="Catastrophes">A normal year's catastrophe losses.</param>
/// <param name="DccShare">DCC as a share of loss and DCC.</param>
/// <param name="Unearned">The share of a year's written premium that is unearned at its end.</param>
/// <param name="WorstYear">A year in which the line's underwriting cycle is at its worst.</param>
/// <param name="PaymentRates">The share of what is unpaid that is paid at each age; the last holds from then on.</param>
internal sealed record LineProfile(
    string Code,
    double Volume,
    double LossRatio,
    double Catastrophes,
    double DccShare,
    double Commission,
    double Unearned,
    int WorstYear,
    double[] PaymentRates
)
{
    /// <summary>The lines that are sold together, and how likely a company is to sell them.</summary>
    public static readonly (double Popularity, LineProfile[] Lines)[] Products =
    [
        (.45, [new("1", 0.5, .46, .07, .02, .12, .50, 2018, [.52, .72, .60, .50])]),
        (.25, [new("2.1", 0.5, .40, .19, .03, .11, .48, 2020, [.55, .72, .58, .50])]),
        (.50, [new("4", 2.0, .46, .12, .025, .125, .53, 2022, [.70, .74, .50, .48, .45])]),
        (
            .40,
            [
                new("5.1", 0.7, .45, .11, .03, .16, .50, 2020, [.60, .72, .52, .45]),
                new("5.2", 0.4, .60, 0, .24, .16, .49, 2019, [.13, .19, .26, .31, .33, .31, .28, .25]),
            ]
        ),
        (.12, [new("8", 0.2, .55, .04, .07, .16, .40, 2018, [.30, .48, .42, .38, .35])]),
        (.07, [new("11.1", 0.3, .76, 0, .30, .06, .47, 2019, [.01, .04, .11, .19, .24, .26, .26, .25, .23])]),
        (.14, [new("11.2", 0.6, .74, 0, .32, .07, .47, 2019, [.04, .18, .26, .29, .29, .28, .27, .25])]),
        (.45, [new("16", 1.3, .61, 0, .11, .08, .32, 2011, [.22, .32, .28, .24, .19, .15, .12, .11, .10])]),
        (.60, [new("17.1", 1.0, .66, 0, .17, .13, .48, 2019, [.08, .14, .21, .25, .27, .26, .23, .21, .19, .18])]),
        (.30, [new("17.2", 0.6, .60, 0, .24, .12, .52, 2018, [.06, .19, .24, .25, .26, .25, .23, .22])]),
        (.20, [new("18.1", 0.15, .64, 0, .38, .13, .46, 2017, [.05, .10, .16, .19, .20, .19, .17, .15, .14])]),
        (
            .45,
            [
                new("19.2", 2.6, .71, 0, .055, .085, .32, 2023, [.39, .50, .47, .50, .50, .45, .38, .33]),
                new("21.1", 1.8, .62, .03, .005, .085, .33, 2022, [.93, .92, .60]),
            ]
        ),
        (
            .40,
            [
                new("19.4", 0.8, .75, 0, .09, .125, .47, 2018, [.17, .28, .35, .41, .44, .42, .38, .34]),
                new("21.2", 0.25, .57, .03, .015, .125, .47, 2022, [.84, .90, .60]),
            ]
        ),
        (.18, [new("24", 0.25, .26, 0, .12, .26, .56, 2020, [.27, .42, .36, .33])]),
    ];

    public LineCode Line { get; } = LineCode.Of(Code);

    /// <summary>Whether Schedule P long showed only two accident years for this line.</summary>
    public bool IsShortTailed => Line.ScheduleP.Code is "I" or "J" or "K";

    public double DividendRatio =>
        Code switch
        {
            "16" => .02,
            "11.1" or "11.2" => .025,
            "4" or "19.2" or "21.1" => .004,
            _ => 0,
        };

    /// <summary>The code under which a year's blank asks for this line.</summary>
    public LineCode FiledAs(int year) =>
        (Code is "21.1" or "21.2") && year < Economy.SplitOfLine21 ? LineCode.Of("21") : Line;

    /// <summary>A cycle of eleven years, from 1 in the worst year to -1 in the best.</summary>
    public double Cycle(int year) => Math.Cos(2 * Math.PI * (year - WorstYear) / 11);

    public double PaymentRate(int age) => PaymentRates[Math.Min(age, PaymentRates.Length) - 1];
}
