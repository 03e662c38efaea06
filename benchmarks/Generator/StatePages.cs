namespace Keepscore.Generator;

/// <summary>Spreads a company's direct business over its states, so that the pages add up to IEE Part III.</summary>
internal sealed class StatePages
{
    // Largest market first.
    private static readonly string[] States = (
        "CA TX FL NY IL PA NJ GA MI OH NC MA WA VA CO TN AZ MN MD MO IN LA WI SC AL CT OK OR KY IA KS NV UT AR MS NE NM ID WV HI NH MT DE RI ME ND SD DC AK VT WY"
    ).Split(' ');

    private static readonly IeeColumn[] PartIII =
    [
        .. Names.All<StateColumn>().Select(name => (IeeColumn)Names.All<IeeColumn>().ToList().IndexOf(name)),
    ];

    private readonly Market[] _markets;
    private readonly Dice _dice;

    public StatePages(Insurer insurer, int seed, Dice dice)
    {
        _dice = dice;
        _markets =
        [
            .. States
                .Select((state, rank) => (State: state, Rank: rank, Appeal: dice.Factor(1) / (rank + 3)))
                .OrderByDescending(market => market.Appeal)
                .Take(Math.Max(1, insurer.StateCount))
                .Select(market => Market.Of(market.State, market.Appeal, new Dice(seed, -1, market.Rank)))
                .OrderBy(market => market.State, StringComparer.Ordinal),
        ];
    }

    public IEnumerable<StateLine> Of(IeeLine direct)
    {
        bool struck = direct.Year == Economy.CatastropheYear && direct.Line.ScheduleP.Code is "A" or "I";
        double[] premiums = Shares(market => 1);
        double[] incurred = Shares(market =>
            market.LossLevel * _dice.Factor(.1) * (struck && market.State is "CA" or "FL" or "TX" ? 1.6 : 1)
        );
        double[] unpaid = Shares(market => market.LossLevel * market.Slowness);
        double[] taxes = Shares(market => market.TaxLevel);
        for (int i = 0; i < _markets.Length; i++)
        {
            double[] amounts = new double[PartIII.Length];
            for (int column = 0; column < amounts.Length; column++)
            {
                double[] shares = (StateColumn)column switch
                {
                    StateColumn.LossesIncurred or StateColumn.DccIncurred => incurred,
                    StateColumn.LossesUnpaid or StateColumn.DccUnpaid => unpaid,
                    StateColumn.TaxesLicensesFees => taxes,
                    _ => premiums,
                };
                amounts[column] = Math.Round(shares[i] * direct.Figures.OrZero(PartIII[column]));
            }

            yield return new(direct.Year, _markets[i].State, direct.Line, Figures<StateColumn>.Own(amounts));
        }
    }

    private double[] Shares(Func<Market, double> level)
    {
        double[] weights = Array.ConvertAll(_markets, market => market.Size * level(market));
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>A company's size in a state, and the state's own character, which is the same for every company.</summary>
    private sealed record Market(string State, double Size, double LossLevel, double Slowness, double TaxLevel)
    {
        public static Market Of(string state, double size, Dice character) =>
            new(state, size, character.Factor(.07), character.Factor(.15), character.Factor(.2));
    }
}
