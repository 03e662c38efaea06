using System.Text.Json;
using Keepscore.Domain;

namespace Keepscore.Ingest.Store;

/// <summary>
/// Writes a store: its packed blocks as they are, and around them, in words, all that their bytes refer to.
/// <see cref="SnapshotReader"/> reads the same things in the same order.
/// </summary>
internal sealed class SnapshotWriter(Stream stream) : BinaryWriter(stream)
{
    /// <summary>Where in the stream each block has been written.</summary>
    public List<(PackedBlock Block, long Position)> Blocks { get; } = [];

    public void Write(FilingStore store)
    {
        Segment[] segments = [.. store.Companies.SelectMany(company => company.Segments)];
        WriteAll(store.Lines, WriteLine);
        var tables = WriteIndexed(segments.Select(segment => segment.Table), table =>
        {
            Write(table.File);
            Write(table.Schema.Kind.ToString());
            Write($"{table.Form} {JsonSerializer.Serialize(table.Traits)}");
            WriteAll(table.Amounts, amount => Write(table.Schema.Amounts[amount]));
        });
        var blocks = WriteIndexed(segments.Select(segment => segment.Block), block =>
        {
            Write7BitEncodedInt(block.Bytes.Length);
            Blocks.Add((block, OutStream.Position));
            Write(block.Bytes);
        });
        WriteAll(store.Companies, company =>
        {
            Write(company.Code);
            WriteText(company.Name);
            Write(company.FilesAsGroup);
            WriteAll(company.Segments, segment =>
                WriteWholes(tables[segment.Table], blocks[segment.Block], segment.Start, segment.Length, segment.Rows)
            );
        });
        WriteAll(store.LatestAccidentYears, latest =>
        {
            WriteLine(latest.Key);
            WriteWholes(latest.Value);
        });
        WriteAll(store.Strays, stray =>
        {
            WritePlace(stray.Source, stray.Year, stray.Line);
            WriteText(stray.Basis?.ToString());
        });
        WriteAll(store.Patterns, WritePattern);
        WriteAll(store.Rates, rates =>
        {
            WritePlace(rates.Source, rates.Year, null);
            IEnumerable<double> curve = rates.Curve.SelectMany(term =>
                new[] { term.Years, term.Average, term.YearEnd }
            );
            WriteAll([rates.AverageYield, rates.YearEndYield, rates.TaxRate ?? double.NaN, .. curve], Write);
        });
        WriteAll(store.Findings, finding =>
        {
            WritePlace(finding.Source, finding.Year, finding.Line);
            WriteAll(
                [finding.Severity.ToString(), finding.Code, finding.Message, finding.Entity, finding.Column],
                WriteText
            );
        });
    }

    private void WritePattern(SuppliedPattern pattern)
    {
        WriteLine(pattern.Line);
        WriteAll(pattern.CumulativePaid, Write);
        Write(pattern.TailRate ?? double.NaN);
        WriteText(pattern.Company);
        WriteWholes(pattern.Year ?? 0);
        WriteAll(pattern.Sources, rows =>
        {
            Write(rows.File);
            WriteWholes(rows.First, rows.Last);
        });
    }

    private void WritePlace(SourceRow source, int? year, LineCode? line)
    {
        WriteText(source.File);
        WriteWholes(source.Row, year ?? 0);
        WriteLine(line);
    }

    private void WriteLine(LineCode? line) => WriteText(line?.Code);

    private void WriteText(string? text) => Write(text ?? "");

    private void WriteWholes(params ReadOnlySpan<int> wholes)
    {
        foreach (int whole in wholes)
        {
            Write7BitEncodedInt(whole);
        }
    }

    private void WriteAll<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Write7BitEncodedInt(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    /// <summary>Writes each distinct object once, and returns the places by which they are then referred to.</summary>
    private Dictionary<T, int> WriteIndexed<T>(IEnumerable<T> items, Action<T> write)
        where T : class
    {
        T[] distinct = [.. items.Distinct<T>(ReferenceEqualityComparer.Instance)];
        WriteAll(distinct, write);
        return distinct
            .Index()
            .ToDictionary<(int Index, T Item), T, int>(
                entry => entry.Item,
                entry => entry.Index,
                ReferenceEqualityComparer.Instance
            );
    }
}
