using Keepscore.Domain;
using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Headers;

namespace Keepscore.Ingest.Store;

/// <summary>Reads what <see cref="SnapshotWriter"/> wrote, finding today's lines and columns by their names.</summary>
internal sealed class SnapshotReader(Stream stream) : BinaryReader(stream)
{
    public FilingStore ReadStore()
    {
        List<LineCode> lines = ReadAll(() => LineCode.Of(ReadString()));
        List<PackedTable> tables = ReadAll(ReadTable);
        List<byte[]> blocks = ReadAll(() => ReadBytes(ReadWhole()));
        List<PackedCompany> companies = ReadAll(() =>
        {
            var company = new PackedCompany(ReadString()) { Name = ReadText(), FilesAsGroup = ReadBoolean() };
            company.Segments.AddRange(
                ReadAll(() =>
                    new Segment(tables[ReadWhole()], blocks[ReadWhole()], ReadWhole(), ReadWhole(), ReadWhole())
                )
            );
            return company;
        });
        return new(
            companies,
            lines,
            ReadAll(() => (LineCode.Of(ReadString()), ReadWhole())).ToDictionary(),
            ReadAll(() =>
                new StrayRow(
                    ReadSource(),
                    ReadYear(),
                    ReadLine(),
                    ReadText() is { } basis ? Enum.Parse<Basis>(basis) : null
                )
            ),
            ReadAll(() =>
                new SuppliedPattern(LineCode.Of(ReadString()), ReadAll(ReadDouble), Arithmetic.OrNull(ReadDouble()))
                {
                    Company = ReadText(),
                    Year = ReadYear(),
                    Sources = ReadAll(() => new SourceRows(ReadString(), ReadWhole(), ReadWhole())),
                }
            ),
            ReadAll(ReadRates),
            ReadAll(ReadFinding)
        );
    }

    private PackedTable ReadTable()
    {
        var (file, schema, form) = (
            ReadString(),
            Schema.Of(Enum.Parse<InputKind>(ReadString())),
            Enum.Parse<RowForm>(ReadString())
        );
        return new(
            file,
            schema,
            form,
            ReadAll(() =>
                ReadString() is var name && schema.Ordinal(name) is >= 0 and var amount
                    ? amount
                    : throw new InvalidDataException($"It has a column, {name}, that only a newer keepscore knows.")
            )
        );
    }

    private SuppliedRates ReadRates()
    {
        var (source, year, _, rates) = (ReadSource(), ReadWhole(), ReadLine(), ReadAll(ReadDouble));
        return new(year, rates[0], rates[1], Arithmetic.OrNull(rates[2])) { Source = source };
    }

    private Finding ReadFinding()
    {
        var (source, year, line, texts) = (ReadSource(), ReadYear(), ReadLine(), ReadAll(ReadText));
        return new(Enum.Parse<Severity>(texts[0]!), texts[1]!, texts[2]!)
        {
            Entity = texts[3],
            Column = texts[4],
            Source = source,
            Year = year,
            Line = line,
        };
    }

    private SourceRow ReadSource() => new(ReadText(), ReadWhole());

    private int? ReadYear() => ReadWhole() is > 0 and var year ? year : null;

    private LineCode? ReadLine() => ReadText() is { } code ? LineCode.Of(code) : null;

    private string? ReadText() => ReadString() is { Length: > 0 } text ? text : null;

    private int ReadWhole() => Read7BitEncodedInt();

    private List<T> ReadAll<T>(Func<T> read) => [.. Enumerable.Range(0, ReadWhole()).Select(_ => read())];
}
