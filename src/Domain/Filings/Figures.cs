namespace Keepscore.Domain;

/// <summary>The amounts of one filed row, by column. An amount is a finite number or unknown.</summary>
internal readonly struct Figures<TColumn>
    where TColumn : struct, Enum
{
    // NaN stands for unknown, and never leaves this type.
    private readonly double[] _amounts;

    private Figures(double[] amounts) => _amounts = amounts;

    public static int Count => Names.All<TColumn>().Count;

    public static IReadOnlyList<TColumn> Columns { get; } = Enum.GetValues<TColumn>();

    public static Figures<TColumn> Zero { get; } = new(new double[Count]);

    public double? this[TColumn column] => Arithmetic.OrNull(_amounts[Names.Ordinal(column)]);

    /// <summary>Takes over an array with one amount for each column, NaN where it is unknown.</summary>
    public static Figures<TColumn> Own(double[] amounts) => new(amounts);

    /// <summary>The given amounts, with every other column unknown.</summary>
    public static Figures<TColumn> Of(params ReadOnlySpan<(TColumn Column, double? Amount)> amounts)
    {
        double[] unknown = new double[Count];
        Array.Fill(unknown, double.NaN);
        return new Figures<TColumn>(unknown).With(amounts);
    }

    public double OrZero(TColumn column)
    {
        double amount = _amounts[Names.Ordinal(column)];
        return double.IsNaN(amount) ? 0 : amount;
    }

    public Figures<TColumn> With(params ReadOnlySpan<(TColumn Column, double? Amount)> amounts)
    {
        double[] copy = [.. _amounts];
        foreach (var (column, amount) in amounts)
        {
            copy[Names.Ordinal(column)] = amount ?? double.NaN;
        }

        return new(copy);
    }

    /// <summary>Adds column by column. A sum with an unknown part is unknown.</summary>
    public Figures<TColumn> Plus(Figures<TColumn> other)
    {
        double[] sum = [.. _amounts];
        other.AddTo(sum);
        return new(sum);
    }

    /// <summary>Adds into a running total that <see cref="Own"/> will take over.</summary>
    public void AddTo(Span<double> total)
    {
        for (int i = 0; i < _amounts.Length; i++)
        {
            total[i] += _amounts[i];
        }
    }

    /// <summary>Likewise, with an unknown amount as zero.</summary>
    public void AddKnownTo(Span<double> total)
    {
        for (int i = 0; i < _amounts.Length; i++)
        {
            total[i] += double.IsNaN(_amounts[i]) ? 0 : _amounts[i];
        }
    }

    public Figures<TColumn> Times(double factor) => new(Array.ConvertAll(_amounts, amount => amount * factor));
}
