using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Whose pattern it is. A null company or year means every one.</summary>
internal readonly record struct PatternKey(LineCode Line, string? Company, int? Year);

/// <summary>One age of a supplied pattern. NaN is not given.</summary>
internal sealed record PatternRow(PatternKey Key, int Age, double CumulativePaid, double TailRate, SourceRow Source);

/// <summary>Reads an actuary's own patterns, with one age to a row or ages across.</summary>
internal sealed class PatternTable : RatioTable
{
    private const int TailRate = (int)PatternColumn.TailRate;

    private readonly int?[] _acrossAges;

    public PatternTable(TableContext context)
        : base(context) => _acrossAges = AcrossAges();

    protected override bool TryPassOver() =>
        base.TryPassOver() || (Keys.IsTotal(Key.Line) && PassOver("rows that total or average other rows"));

    protected override bool TryAccept()
    {
        if (Keys.Line is not { IsTotal: false } line)
        {
            return Fail(Key.Line);
        }

        if (Keys.Company is null && !MeansEvery(Key.CompanyCode))
        {
            return Fail(Key.CompanyCode);
        }

        if (Keys.Year is null && !MeansEvery(Key.Year))
        {
            return Fail(Key.Year);
        }

        int? rowAge = Keys.WrittenAge(Key.Age) is { } written ? Keys.AgeInYears(written) : null;
        if (rowAge is null && !Layout.IsWide)
        {
            return Fail(Key.Age);
        }

        var rows = new List<PatternRow>();
        var key = new PatternKey(line.ScheduleP, Keys.Company, Keys.Year);
        foreach (var (column, acrossAge) in Layout.Columns.Zip(_acrossAges))
        {
            if (!TryFraction(column.Index, 0, 1, out double share))
            {
                return false;
            }

            if (column.Amount == TailRate && share is 0 or 1)
            {
                return Fail(
                    InputFindings.BadNumber,
                    column.Index,
                    "is not strictly between 0 and 1. Leave it empty to have it estimated"
                );
            }

            if (column.Amount != TailRate && (rowAge ?? acrossAge) is null)
            {
                return Fail(InputFindings.BadKey, column.Index, "stands under an age that is not whole years");
            }

            rows.Add(
                column.Amount == TailRate
                    ? new(key, 0, double.NaN, share, Source)
                    : new(key, (rowAge ?? acrossAge)!.Value, share, double.NaN, Source)
            );
        }

        Context.Contents.Patterns.AddRange(rows);
        Context.Reading.Lines.Add(key.Line);
        return true;
    }

    protected override void Reject(RowIdentity row)
    {
        if (row.Line is not null)
        {
            Context.Contents.SpoiltPatterns.Add(new(row.Line.ScheduleP, row.Company, row.Year));
        }
    }

    private bool MeansEvery(Key key) => Keys.IsEmpty(key) || Keys.Text(key).ToUpperInvariant() is "ALL" or "*";
}
