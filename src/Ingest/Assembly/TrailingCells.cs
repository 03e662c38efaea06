namespace Keepscore.Ingest.Assembly;

/// <summary>Looks at where a triangle's rows end. Rows and diagonals count from 0, at the first accident year.</summary>
/// <param name="wasCumulated">Whether paid was added up from increments, so that a zero left it flat.</param>
internal readonly struct TrailingCells(double[] paid, double[] incurred, double[] bulk, int ages, bool wasCumulated)
{
    private int Rows => paid.Length / ages;

    /// <summary>
    /// Makes unknown the zeros with which a spreadsheet fills the cells after a triangle's last diagonal, and returns
    /// that diagonal. They are known by every amount ending at once, with the newest accident year.
    /// </summary>
    public int? DropPadding()
    {
        if (!wasCumulated && !paid.AsSpan().Contains(0))
        {
            return null;
        }

        int diagonal = -1;
        int newestRow = -1;
        for (int row = Rows - 1; row >= 0; row--)
        {
            int age = ages - 1;
            while (age >= 0 && !HasAmount(row, age))
            {
                age--;
            }

            diagonal = Math.Max(diagonal, age < 0 ? -1 : row + age);
            newestRow = Math.Max(newestRow, age < 0 ? -1 : row);
        }

        int drops = 0;
        for (int row = Math.Max(diagonal - ages + 2, 0); row <= Math.Min(diagonal, Rows - 1); row++)
        {
            int cell = (row * ages) + diagonal - row;
            drops += Payment(row, diagonal - row) > 0 && !double.IsNaN(paid[cell + 1]) ? 1 : 0;
        }

        // Payments do come to an end, so among increments only the newest year's end is a sign.
        if (drops == 0 || (diagonal != newestRow && (drops < 2 || wasCumulated)))
        {
            return null;
        }

        for (int row = 0; row < Rows; row++)
        {
            int kept = Math.Clamp(diagonal - row + 1, 0, ages);
            paid.AsSpan((row * ages) + kept, ages - kept).Fill(double.NaN);
            incurred.AsSpan((row * ages) + kept, ages - kept).Fill(double.NaN);
            bulk.AsSpan((row * ages) + kept, ages - kept).Fill(double.NaN);
        }

        return diagonal;
    }

    /// <summary>The first row whose paid ends before the triangle's last diagonal and its last age.</summary>
    public int? FirstCutShort()
    {
        Span<int> ends = stackalloc int[Rows];
        int diagonal = 0;
        for (int row = 0; row < Rows; row++)
        {
            ends[row] = paid.AsSpan(row * ages, ages).LastIndexOfAnyExcept(double.NaN);
            diagonal = Math.Max(diagonal, ends[row] < 0 ? 0 : row + ends[row]);
        }

        for (int row = 0; row < Rows; row++)
        {
            if (ends[row] >= 0 && ends[row] < Math.Min(diagonal - row, ages - 1))
            {
                return row;
            }
        }

        return null;
    }

    private bool HasAmount(int row, int age) =>
        Payment(row, age) is not (0 or double.NaN) || incurred[(row * ages) + age] is not (0 or double.NaN);

    /// <summary>The paid amount as the file gave it.</summary>
    private double Payment(int row, int age)
    {
        int cell = (row * ages) + age;
        return wasCumulated && age > 0 ? paid[cell] - paid[cell - 1] : paid[cell];
    }
}
