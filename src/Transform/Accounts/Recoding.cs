namespace Keepscore.Transform.Accounts;

/// <summary>
/// Restates an earlier year's lines under a later year's codes, so that a recoding looks like neither a run-off nor a
/// new line.
/// </summary>
internal static class Recoding
{
    /// <summary>
    /// The later lines, with a zero row for each earlier line that still had a balance and has no successor.
    /// </summary>
    public static LineAccounts[] WithRunOff(LineAccounts[] later, LineAccounts[] earlier, int laterYear)
    {
        LineAccounts[] gone =
        [
            .. earlier.Where(old => old.HasBalances && !later.Any(line => line.Line.Overlaps(old.Line))),
        ];
        if (gone.Length == 0)
        {
            return later;
        }

        IEnumerable<LineAccounts> runOff = gone.Select(old => LineAccounts.Zero(laterYear, old.Line));
        return [.. later.Concat(runOff).OrderBy(line => line.Line.Index)];
    }

    /// <summary>
    /// One earlier row for each later line, in the same order. Merged lines add; a split line goes to the finer
    /// ones column by column, in proportion to their later amounts; a new line gets zeros.
    /// </summary>
    public static LineAccounts[] Align(LineAccounts[] earlier, int earlierYear, LineAccounts[] later)
    {
        var aligned = new LineAccounts?[later.Length];
        foreach (LineAccounts old in earlier)
        {
            int[] heirs = Heirs(old.Line, earlier, later);
            LineAccounts[] parts = heirs.Length == 1 ? [old] : Split(old, Array.ConvertAll(heirs, heir => later[heir]));
            for (int i = 0; i < heirs.Length; i++)
            {
                int heir = heirs[i];
                LineCode code = later[heir].Line;
                LineAccounts part = parts[i].Line == code ? parts[i] : parts[i] with { Line = code };
                aligned[heir] = aligned[heir]?.Plus(part) ?? part;
            }
        }

        return [.. aligned.Select((line, i) => line ?? LineAccounts.Zero(earlierYear, later[i].Line))];
    }

    /// <summary>The places of the later lines that carry on an earlier line's business.</summary>
    public static int[] Heirs(LineCode old, IeeLine[] earlier, IeeLine[] later)
    {
        var overlapping = new List<int>(1);
        for (int i = 0; i < later.Length; i++)
        {
            if (later[i].Line == old)
            {
                return [i];
            }

            if (later[i].Line.Overlaps(old))
            {
                overlapping.Add(i);
            }
        }

        int[] newCodes = [.. overlapping.Where(i => !earlier.Any(line => line.Line == later[i].Line))];
        return newCodes.Length > 0 ? newCodes : [.. overlapping];
    }

    public static bool SameCodes(LineAccounts[] earlier, LineAccounts[] later)
    {
        if (earlier.Length != later.Length)
        {
            return false;
        }

        for (int i = 0; i < later.Length; i++)
        {
            if (earlier[i].Line != later[i].Line)
            {
                return false;
            }
        }

        return true;
    }

    private static LineAccounts[] Split(LineAccounts old, LineAccounts[] heirs)
    {
        if (heirs.Length == 0)
        {
            return [];
        }

        double[][] amounts = Array.ConvertAll(heirs, _ => new double[Figures<IeeColumn>.Count]);
        foreach (IeeColumn column in Figures<IeeColumn>.Columns)
        {
            double[] shares = Spread.Over(heirs, old.Figures[column], heir => heir.Figures.OrZero(column));
            for (int i = 0; i < heirs.Length; i++)
            {
                amounts[i][Names.Ordinal(column)] = old.Figures[column] is null ? double.NaN : shares[i];
            }
        }

        double[] Shares(Func<Payables, double> payable) =>
            Spread.Over(heirs, payable(old.Payables), heir => payable(heir.Payables));

        double[] ceded = Shares(payables => payables.CededPremiums);
        double[] contingent = Shares(payables => payables.ContingentCommissions);
        double[] taxes = Shares(payables => payables.TaxesLicensesFees);
        double[] dividends = Shares(payables => payables.Dividends);
        double[] other = Shares(payables => payables.OtherExpenses);

        var parts = new LineAccounts[heirs.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = old with
            {
                Figures = Figures<IeeColumn>.Own(amounts[i]),
                Payables = new(ceded[i], contingent[i], taxes[i], dividends[i], other[i]),
            };
        }

        return parts;
    }
}
