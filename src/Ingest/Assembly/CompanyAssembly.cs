using System.Buffers;
using System.Buffers.Binary;
using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Checks;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>Puts a company's packed rows together as its filings. It keeps no state, so any thread may call it at any time.</summary>
internal sealed class CompanyAssembly(FilingStore store)
{
    private readonly RowKey[] _yearsAndLines =
    [
        .. store.Lines.Select(line => new RowKey(
            store.LatestAccidentYears.TryGetValue(line.ScheduleP, out int year) ? year : null,
            line
        )),
    ];

    private readonly ILookup<string?, StrayRow> _strays = store.Strays.ToLookup(stray => stray.Source.File);

    public CompanyFilings Of(PackedCompany company)
    {
        var report = new CompanyReport(company);
        foreach (Segment segment in company.Segments.Where(segment => segment.Table.Form == RowForm.Rejection))
        {
            UnpackRejections(segment, report);
        }

        List<(Basis Basis, IeeLine Line)> iee = Rows(company, Schema.Iee, report, ToIeeLine);
        List<StateLine> states = Rows(company, Schema.StatePage, report, ToStateLine);
        TotalRows.Recognize(states, report);
        List<QuarterLine> quarters = Rows(company, Schema.Quarterly, report, ToQuarter);
        quarters.Sort((a, b) => Order(a) - Order(b));
        using MergedRows? cells = Merge(company, Schema.ScheduleP, report);
        return new(company.Code)
        {
            Name = company.Name,
            FilesAsGroup = company.FilesAsGroup,
            Statements = Rows(company, Schema.Statement, report, ToStatement),
            Net = IeePart(iee, Basis.Net, report),
            Direct = IeePart(iee, Basis.Direct, report),
            Triangles = cells is null ? [] : TriangleAssembly.Of(cells, report),
            StatePages = states,
            Quarters = quarters,
            Rejections = report.Rejections,
            SuspectTriangles = report.SuspectTriangles,
            SoundPayments = report.SoundPayments,
            HasSetUnits = company.Segments.TrueForAll(segment => segment.Table.Traits.IsUnitSet),
            Findings = report.Findings,
        };
    }

    private static string? Remedy(SourceRow row, CompanyReport report) =>
        report.TraitsOf(row.File).OtherColumns is { Length: > 0 } columns
            ? $"If the rows differ by {Messages.QuoteSome(columns)} and add up, set add to true in input.files; if not, remove the wrong row."
            : null;

    private static int Order(QuarterLine row) => (((row.Year * 4) + row.Quarter) << 8) + row.Line.Index;

    private static Statement ToStatement(MergedRows rows, int index) =>
        new(rows.Key(index).Year!.Value, Figures<StatementColumn>(rows, index))
        {
            Source = rows.Source(index),
            GroupCode = rows.Group(index).Code,
            GroupName = rows.Group(index).Name,
        };

    private static (Basis, IeeLine) ToIeeLine(MergedRows rows, int index)
    {
        RowKey key = rows.Key(index);
        var line = new IeeLine(key.Year!.Value, key.Line, Figures<IeeColumn>(rows, index))
        {
            Source = rows.Source(index),
        };
        return ((Basis)key.First, line);
    }

    private static StateLine ToStateLine(MergedRows rows, int index)
    {
        RowKey key = rows.Key(index);
        string state = States.Of(key.First, key.Unmarked().Second);
        return new(key.Year!.Value, state, key.Line, Figures<StateColumn>(rows, index)) { Source = rows.Source(index) };
    }

    private static QuarterLine ToQuarter(MergedRows rows, int index)
    {
        RowKey key = rows.Key(index);
        double premiums = rows.Amounts(index)[(int)QuarterColumn.PremiumsEarned];
        double losses = rows.Amounts(index)[(int)QuarterColumn.LossesIncurred];
        return new(key.Year!.Value, key.First, key.Line, premiums, losses);
    }

    private static Figures<TColumn> Figures<TColumn>(MergedRows rows, int index)
        where TColumn : struct, Enum => Domain.Figures<TColumn>.Own(rows.Amounts(index).ToArray());

    private static bool IsComplete(FilingSchema schema, MergedRows rows, int index, CompanyReport report)
    {
        foreach (int amount in schema.Required)
        {
            if (double.IsNaN(rows.Amounts(index)[amount]))
            {
                string column = schema.Amounts[amount];
                report.Reject(
                    schema,
                    rows.Key(index),
                    InputFindings.MissingFigure,
                    rows.Source(index),
                    column,
                    $"{column} is empty or not given, so the {schema.Title} row cannot be used. Fill it in, with 0 if it is nil."
                );
                return false;
            }
        }

        return true;
    }

    private List<IeeLine> IeePart(List<(Basis Basis, IeeLine Line)> iee, Basis basis, CompanyReport report)
    {
        List<IeeLine> lines = [.. iee.Where(row => row.Basis == basis).Select(row => row.Line)];
        TotalRows.Recognize(lines, report);
        IeeChecks.WarnOfNegativeCosts(lines, report);
        Scales.CheckIee(lines, report);
        IeeChecks.ClaimStrays(lines, basis, _strays, report);
        return lines;
    }

    private List<T> Rows<T>(
        PackedCompany company,
        FilingSchema schema,
        CompanyReport report,
        Func<MergedRows, int, T> make
    )
    {
        using MergedRows? rows = Merge(company, schema, report);
        var made = new List<T>(rows?.Count ?? 0);
        for (int index = 0; index < rows?.Count; index++)
        {
            bool isCounted =
                !rows.Key(index).IsSubtotal || !SubtotalRows.CheckAgainstLines(schema, rows, index, report);
            if (isCounted && IsComplete(schema, rows, index, report))
            {
                made.Add(make(rows, index));
            }
        }

        return made;
    }

    private MergedRows? Merge(PackedCompany company, FilingSchema schema, CompanyReport report)
    {
        Segment[] segments =
        [
            .. company.Segments.Where(segment =>
                segment.Table.Schema == schema && segment.Table.Form != RowForm.Rejection
            ),
        ];
        if (segments.Length == 0)
        {
            return null;
        }

        var rows = new MergedRows(schema, segments, _yearsAndLines);
        foreach (Conflict conflict in rows.Conflicts)
        {
            report.Reject(
                schema,
                conflict.Key,
                InputFindings.ConflictingRows,
                conflict.Second,
                conflict.Column,
                $"{conflict.Column} is {conflict.SecondValue} here, but {conflict.FirstValue} in {Messages.Place(conflict.First)}, which has the same key. {Remedy(conflict.Second, report) ?? "Remove the wrong row."}"
            );
        }

        if (rows.Repeats.Count > 0)
        {
            string? remedy = Remedy(rows.Repeats.First, report);
            report.Add(
                remedy is null ? InputFindings.RepeatedRows : InputFindings.DoubtfulReading,
                rows.Repeats.First,
                null,
                null,
                $"{schema.Title} rows that repeat another count once: {Messages.Number(rows.Repeats.Count)}, this among them. {remedy}".TrimEnd()
            );
        }

        return rows;
    }

    private void UnpackRejections(Segment segment, CompanyReport report)
    {
        byte[] block = segment.Rent();
        int at = 0;
        for (int row = 0; row < segment.Rows; row++)
        {
            var key = new RowKey(BinaryPrimitives.ReadUInt32LittleEndian(block.AsSpan(at)));
            at += sizeof(uint);
            Packing.TakeWhole(block, ref at);

            RowKey? known = key.LineIndex == RowKey.NoLine ? null : _yearsAndLines[key.LineIndex];
            report.Reject(segment.Table.Schema.ExhibitOf(key), key.Year, known?.Line);
        }

        ArrayPool<byte>.Shared.Return(block);
    }
}
