namespace Keepscore.Ingest.Cells;

/// <summary>
/// Decides a sheet's decimal mark from its own numbers. 100,50 and 1,234.5 are evidence; 1,234 and 1.234 read both ways,
/// and are taken by the custom of the separator until the whole sheet has been seen.
/// </summary>
/// <param name="settled">The mark, if a setting or an earlier pass settled it. Auto means that it was found to be in doubt.</param>
/// <param name="separator">The sheet's separator, or none for a workbook.</param>
internal sealed class DecimalEvidence(DecimalMark? settled, char? separator)
{
    private readonly DecimalMark _presumed = separator == ';' ? DecimalMark.Comma : DecimalMark.Point;
    private long _points;
    private long _commas;
    private long _doubtfulPoints;
    private long _doubtfulCommas;

    /// <summary>Whether numbers such as 1.234 were read as decimals only because commas separate the cells.</summary>
    public bool RestsOnCustom => settled is null && _doubtfulPoints > 0 && _points + _commas == 0;

    /// <summary>The mark that numbers such as 1,234 were read with, if there were any and it was decided.</summary>
    public DecimalMark? Inferred =>
        _doubtfulPoints + _doubtfulCommas + _commas > 0 && settled != DecimalMark.Auto ? settled ?? Verdict() : null;

    /// <summary>Why <see cref="Resolve"/> refused a number.</summary>
    public string Objection =>
        (
            settled == DecimalMark.Auto
                ? "reads differently with a decimal point and a decimal comma, and the file does not settle which it uses"
                : $"does not fit the decimal {(settled == DecimalMark.Comma ? "comma" : "point")} that the file is read with"
        ) + ". Correct it, or set input.decimal_mark";

    /// <summary>The mark to read the sheet again with, or null if this reading stands.</summary>
    public DecimalMark? Revision
    {
        get
        {
            DecimalMark verdict = Verdict();
            bool misread =
                (_doubtfulPoints + _doubtfulCommas > 0 && verdict != _presumed) || (_points > 0 && _commas > 0);
            return settled is null && misread ? verdict : null;
        }
    }

    /// <summary>The number's value, or NaN if it does not fit the sheet's mark.</summary>
    public double Resolve(in WrittenNumber number)
    {
        if (number.ByPoint == number.ByComma)
        {
            return number.ByPoint;
        }

        bool fitsPoint = !double.IsNaN(number.ByPoint);
        bool fitsComma = !double.IsNaN(number.ByComma);
        if (fitsPoint && fitsComma)
        {
            bool hasPoint = Math.Abs(number.ByPoint) < Math.Abs(number.ByComma);
            _doubtfulPoints += hasPoint ? 1 : 0;
            _doubtfulCommas += hasPoint ? 0 : 1;
        }
        else
        {
            _points += fitsPoint ? 1 : 0;
            _commas += fitsPoint ? 0 : 1;
        }

        return MarkFor(fitsPoint, fitsComma) switch
        {
            DecimalMark.Point => number.ByPoint,
            DecimalMark.Comma => number.ByComma,
            DecimalMark.Auto => double.NaN,
        };
    }

    private DecimalMark MarkFor(bool fitsPoint, bool fitsComma)
    {
        if (fitsPoint && fitsComma)
        {
            return settled ?? _presumed;
        }

        DecimalMark own = fitsPoint ? DecimalMark.Point : DecimalMark.Comma;
        return settled is null or DecimalMark.Auto ? own : settled.Value;
    }

    private DecimalMark Verdict()
    {
        if (_points + _commas == 0)
        {
            return separator == ',' || (_presumed == DecimalMark.Point && _doubtfulPoints == 0)
                ? DecimalMark.Point
                : DecimalMark.Auto;
        }

        // One mistyped 1,23 must not turn every 1,234 of an American file into a decimal.
        long forPoint = _points + (_presumed == DecimalMark.Point ? _doubtfulCommas : 0);
        if (forPoint != _commas)
        {
            return forPoint > _commas ? DecimalMark.Point : DecimalMark.Comma;
        }

        return _points == 0 ? DecimalMark.Auto : _presumed;
    }
}
