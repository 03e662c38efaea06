using System.Runtime.CompilerServices;

namespace Keepscore.Compute.Eva;

/// <summary>One line's Exhibit IV while it is being filled in. An item that rests on an unknown amount stays unknown.</summary>
internal sealed class EvaSheet
{
    private readonly double[] _items = new double[Figures<EvaItem>.Count];

    public EvaSheet(Workings? work = null)
    {
        Array.Fill(_items, double.NaN);
        Work = work;
    }

    public Workings? Work { get; }

    public Figures<EvaItem> Figures => Figures<EvaItem>.Own(_items);

    public double this[EvaItem item] => _items[(int)item];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(
        EvaItem item,
        double? amount,
        string reference,
        [CallerArgumentExpression(nameof(amount))] string formula = ""
    )
    {
        _items[(int)item] = amount ?? double.NaN;
        Work?.Add(new(item.ToString(), Figures[item], formula, reference));
    }
}
