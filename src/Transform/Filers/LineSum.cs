using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Filers;

/// <summary>
/// Adds companies' IEE rows of one year, line by line. Only losses incurred can be unknown in the sum.
/// </summary>
internal sealed class LineSum(int year)
{
    private readonly Sum?[] _lines = new Sum?[LineCode.All.Count];

    public void Add(LineAccounts[] lines)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            LineAccounts line = lines[i];
            Sum sum = _lines[line.Line.Index] ?? new(line.Line);
            _lines[line.Line.Index] = sum;
            line.Figures.AddKnownTo(sum.Amounts);
            sum.LossesKnown &= line.LossesIncurred is not null;
            sum.Payables = sum.Payables.Plus(line.Payables);
            sum.AgentsBalancesSource = LineAccounts.Combine(sum.AgentsBalancesSource, line.AgentsBalancesSource);
        }
    }

    public LineAccounts[] ToLines() =>
        [
            .. from sum in _lines.OfType<Sum>()
            let figures = Figures<IeeColumn>.Own(sum.Amounts)
            select new LineAccounts(
                year,
                sum.Line,
                sum.LossesKnown ? figures : figures.With((IeeColumn.LossesIncurred, null))
            )
            {
                Payables = sum.Payables,
                AgentsBalancesSource = sum.AgentsBalancesSource,
            },
        ];

    private sealed class Sum(LineCode line)
    {
        public LineCode Line => line;

        public double[] Amounts { get; } = new double[Figures<IeeColumn>.Count];

        public bool LossesKnown { get; set; } = true;

        public Payables Payables { get; set; }

        public AgentsBalancesSource? AgentsBalancesSource { get; set; }
    }
}
