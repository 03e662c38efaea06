namespace Keepscore.Domain;

/// <summary>A year and a line as a key. It is looked up much faster than a tuple that holds a reference.</summary>
internal readonly record struct YearLine(int Year, LineCode Line)
{
    public bool Equals(YearLine other) => Year == other.Year && ReferenceEquals(Line, other.Line);

    public override int GetHashCode() => (Year << 8) + Line.Index;
}
