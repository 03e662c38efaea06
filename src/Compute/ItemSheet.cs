using System.Runtime.CompilerServices;

namespace Keepscore.Compute;

/// <summary>The items of an exhibit for one line. One that is not yet filled in, or rests on an unknown amount, is unknown.</summary>
internal class ItemSheet<TItem>
    where TItem : struct, Enum
{
    private readonly double[] _amounts = new double[Figures<TItem>.Count];
    private readonly Trace?[]? _traces = Tracing.IsOn ? new Trace?[Figures<TItem>.Count] : null;

    public ItemSheet() => Array.Fill(_amounts, double.NaN);

    public Term this[TItem item] => new(_amounts[Names.Ordinal(item)], _traces?[Names.Ordinal(item)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(TItem item, Term amount, string reference)
    {
        _amounts[Names.Ordinal(item)] = amount.Value;
        _traces?[Names.Ordinal(item)] = amount.Formula.Named(Names.Of(item), amount.OrNull, reference);
    }

    public void PutSums(IReadOnlyList<ItemSheet<TItem>> lines, IReadOnlyList<TItem> items)
    {
        for (int place = 0; place < items.Count; place++)
        {
            Term sum = 0;
            for (int i = 0; i < lines.Count; i++)
            {
                sum += lines[i][items[place]];
            }

            Put(items[place], sum, "the sum of the lines");
        }
    }
}
