using System.Runtime.CompilerServices;

namespace Keepscore.Compute.Eva;

/// <summary>One line's Exhibit IV. An item that is not yet filled in, or rests on an unknown amount, is unknown.</summary>
internal sealed class EvaSheet
{
    private static readonly EvaItem[] Items = Enum.GetValues<EvaItem>();

    private readonly double[] _amounts = new double[Items.Length];
    private readonly Trace?[]? _traces = Tracing.IsOn ? new Trace?[Items.Length] : null;

    public EvaSheet() => Array.Fill(_amounts, double.NaN);

    public Term this[EvaItem item] => new(_amounts[(int)item], _traces?[(int)item]);

    /// <summary>Whether Schedule P gave an estimate of its losses, or in a total of some line's.</summary>
    public bool LossesEstimated => this[EvaItem.PremiumOfEstimates].Value > 0;

    public Term EstimatedProfitRatio => Ratio(this[EvaItem.EstimatedEconomicProfit], this[EvaItem.EarnedPremium]);

    public static EvaSheet Total(IReadOnlyList<EvaSheet> lines)
    {
        var total = new EvaSheet();
        foreach (EvaItem item in Items)
        {
            Term sum = 0;
            for (int i = 0; i < lines.Count; i++)
            {
                sum += lines[i][item];
            }

            total.Put(item, sum, "the sum of the lines");
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(EvaItem item, Term amount, string reference)
    {
        _amounts[(int)item] = amount.Value;
        _traces?[(int)item] = amount.Formula.Named(Names.Of(item), amount.OrNull, reference);
    }
}
