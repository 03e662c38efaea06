using System.Buffers.Binary;
using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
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
        var report = new CompanyReport(company.Code);
        foreach (Segment segment in company.Segments.Where(segment => segment.Table.Form == RowForm.Rejection))
        {
            UnpackRejections(segment, report);
        }

        var iee = Rows(company, Schema.Iee, report, (rows, i) =>
            (
                Basis: (Basis)rows.Key(i).First,
                Line: new IeeLine(rows.Key(i).Year!.Value, rows.Key(i).Line, Figures<IeeColumn>(rows, i))
                {
                    Source = rows.Source(i),
                }
            )
        );
        List<IeeLine> Part(Basis basis)
        {
            List<IeeLine> lines = [.. iee.Where(row => row.Basis == basis).Select(row => row.Line)];
            TotalRows.Recognize(lines, report);
            IeeChecks.WarnOfNegativeCosts(lines, report);
            IeeChecks.ClaimStrays(lines, basis, _strays, report);
            return lines;
        }

        var states = Rows(company, Schema.StatePage, report, (rows, i) =>
            new StateLine(
                rows.Key(i).Year!.Value,
                States.Of(rows.Key(i).First, rows.Key(i).Second),
                rows.Key(i).Line,
                Figures<StateColumn>(rows, i)
            )
            {
                Source = rows.Source(i),
            }
        );
        TotalRows.Recognize(states, report);
        var quarters = Rows(company, Schema.Quarterly, report, (rows, i) =>
            new QuarterLine(
                rows.Key(i).Year!.Value,
                rows.Key(i).First,
                rows.Key(i).Line,
                rows.Amounts(i)[0],
                rows.Amounts(i)[1]
            )
        );
        using MergedRows? cells = Merge(company, Schema.ScheduleP, report);
        return new(company.Code)
        {
            Name = company.Name,
            FilesAsGroup = company.FilesAsGroup,
            Statements = Rows(company, Schema.Statement, report, (rows, i) => new Statement(
                    rows.Key(i).Year!.Value,
                    Figures<StatementColumn>(rows, i)
                )
                {
                    Source = rows.Source(i),
                    GroupCode = rows.Group(i).Code,
                    GroupName = rows.Group(i).Name,
                }),
            Net = Part(Basis.Net),
            Direct = Part(Basis.Direct),
            Triangles = cells is null ? [] : TriangleAssembly.Of(cells, report),
            StatePages = states,
            Quarters = [.. quarters.OrderBy(quarter => (quarter.Year * 4) + quarter.Quarter)],
            Rejections = report.Rejections,
            Findings = report.Findings,
        };
    }

    private static Figures<TColumn> Figures<TColumn>(MergedRows rows, int index)
        where TColumn : struct, Enum => Domain.Figures<TColumn>.Own(rows.Amounts(index).ToArray());

    private static bool IsComplete(Schema schema, MergedRows rows, int index, CompanyReport report)
    {
        foreach (int amount in schema.Required)
        {
            if (double.IsNaN(rows.Amounts(index)[amount]))
            {
                string column = schema.Amounts[amount];
                report.Reject(
                    schema.Kind,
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

    private List<T> Rows<T>(PackedCompany company, Schema schema, CompanyReport report, Func<MergedRows, int, T> make)
    {
        using MergedRows? rows = Merge(company, schema, report);
        var made = new List<T>(rows?.Count ?? 0);
        for (int index = 0; index < rows?.Count; index++)
        {
            if (IsComplete(schema, rows, index, report))
            {
                made.Add(make(rows, index));
            }
        }

        return made;
    }

    private MergedRows? Merge(PackedCompany company, Schema schema, CompanyReport report)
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
                schema.Kind,
                conflict.Key,
                InputFindings.ConflictingRows,
                conflict.Second,
                conflict.Column,
                $"{conflict.Column} is {conflict.SecondValue} here, but {conflict.FirstValue} in {Messages.Place(conflict.First)}, which has the same key. Remove the wrong row."
            );
        }

        if (rows.Repeats.Count > 0)
        {
            report.Add(
                InputFindings.RepeatedRows,
                rows.Repeats.First,
                null,
                null,
                $"{schema.Title} rows that repeat another count once: {Messages.Number(rows.Repeats.Count)}, this among them."
            );
        }

        return rows;
    }

    private void UnpackRejections(Segment segment, CompanyReport report)
    {
        for (int row = 0, at = segment.Start; row < segment.Rows; row++)
        {
            var key = new RowKey(BinaryPrimitives.ReadUInt32LittleEndian(segment.Block.AsSpan(at)));
            at += sizeof(uint);
            Packing.TakeWhole(segment.Block, ref at);
            InputKind kind = segment.Table.Schema.Kind;
            RowKey? known = key.LineIndex == RowKey.NoLine ? null : _yearsAndLines[key.LineIndex];
            report.Reject(CompanyReport.ExhibitOf(kind, key), key.Year, known?.Line);
        }
    }
}
