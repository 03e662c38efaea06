using Keepscore.Domain;
using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Files;

/// <summary>All that one pass over one file has given.</summary>
internal sealed class FileContents(string path)
{
    public InputFile File { get; set; } = new(path, 0, "");

    public CappedFindings Log { get; } = new(Limits.FindingsPerFile);

    public SortedSet<InputKind> Kinds { get; } = [];

    public long RowsRead { get; set; }

    public long RowsRejected { get; set; }

    public Dictionary<string, PackedCompany> Companies { get; } = [];

    public HashSet<string> Groups { get; } = [];

    public List<StrayRow> Strays { get; } = [];

    /// <summary>For each Schedule P line, the latest accident year of the rows that have no statement year.</summary>
    public Dictionary<LineCode, int> LatestAccidentYears { get; } = [];

    public List<PatternRow> Patterns { get; } = [];

    /// <summary>The patterns that lost a row.</summary>
    public HashSet<PatternKey> SpoiltPatterns { get; } = [];

    public List<SuppliedRates> Rates { get; } = [];

    public List<DailyYield> Yields { get; } = [];

    /// <summary>The years of a download that lost a row.</summary>
    public HashSet<int> SpoiltYieldYears { get; } = [];

    public List<string> Sheets { get; } = [path];

    public List<UnknownSheet> Unknown { get; } = [];

    public List<TableReading> Tables { get; } = [];

    /// <summary>The tables that matched no kind, and were passed over for a reason.</summary>
    public List<(SourceRow Source, string Reason)> PassedOver { get; } = [];

    public Dictionary<SheetPlace, SheetEvidence> SheetEvidence { get; } = [];

    /// <summary>A unit that a cover sheet states, or that a title or footnote only mentions.</summary>
    public Unit? MentionedUnit { get; set; }

    public FileSummary Summary =>
        new(path, File.Bytes, File.Sha256, [.. Kinds], RowsRead, RowsRejected)
        {
            Tables = Tables,
            Unknown = Unknown,
            PassedOver = PassedOver,
        };

    public static FileContents Refused(InputFile file, FindingKind kind, string message)
    {
        var contents = new FileContents(file.Path) { File = file };
        contents.Log.Add(kind, new(file.Path, 0), message);
        return contents;
    }

    public SheetEvidence EvidenceOf(SheetPlace sheet)
    {
        SheetEvidence.TryAdd(sheet, new());
        return SheetEvidence[sheet];
    }

    public void PassOverTable(SourceRow source, string reason)
    {
        PassedOver.Add((source, reason));
        Log.Add(InputFindings.PassedOver, source, $"passed over {reason}.");
    }

    public PackedCompany Company(string code)
    {
        if (!Companies.TryGetValue(code, out PackedCompany? company))
        {
            if (Companies.Count >= Limits.Companies)
            {
                throw FileRefusal.OverLimit($"it has more than {Messages.Number(Limits.Companies)} company codes");
            }

            company = new PackedCompany(code);
            Companies[code] = company;
        }

        return company;
    }

    /// <summary>Reports the sheets that matched no kind. A cover sheet beside real ones, or a README, is no error.</summary>
    public void ReportUnknownSheets()
    {
        foreach (UnknownSheet sheet in Unknown)
        {
            bool meantAsData = IsNamedAsData(sheet.Source.File!) || (Kinds.Count == 0 && sheet.Source.File != path);
            FindingKind kind = sheet.HoldsNumbers ? InputFindings.UnreadNumbers : InputFindings.PassedOver;
            Log.Add(
                sheet.IsNear || (meantAsData && !sheet.IsBesideTable) ? InputFindings.UnknownLayout : kind,
                sheet.Source,
                sheet.Message
            );
        }

        bool hasOnlyRates = Kinds.SetEquals([InputKind.Rates]);
        if (
            hasOnlyRates
            && Rates.Count + Yields.Count == 0
            && Log.Close(path).All(finding => finding.Severity == Severity.Note)
        )
        {
            Log.Add(
                InputFindings.NoRows,
                new(path, 0),
                "the download has no yields, so the built-in ones are used. Download it again."
            );
        }

        if (Kinds.Count == 0 && !Log.Close(path).Any())
        {
            bool meantAsData =
                IsNamedAsData(path) || Path.GetExtension(path).Equals(".txt", StringComparison.OrdinalIgnoreCase);
            Log.Add(
                meantAsData ? InputFindings.UnreadableFile : InputFindings.PassedOver,
                new(path, 0),
                "it holds no rows. Export it again, or take it out of the input."
            );
        }
    }

    /// <summary>A name, a passing mention or a cover sheet is too weak a sign to scale amounts by, and too strong to pass in silence.</summary>
    public void ReportUnitHints()
    {
        foreach (TableReading table in Tables.Where(table => table.IsUnitAssumed))
        {
            SourceRow header = table.Header;
            Unit unit = table.Units.Min;
            string name = header.File!.Split('/', '\\', '!')[^1];
            if ((MentionedUnit ?? Units.Mentioned(name)) is { } hinted && hinted != unit)
            {
                table.Inferences.Add(
                    new("unit", unit, $"the default, though a name or a note says {Names.Of(hinted)}", IsDoubtful: true)
                );
                Log.Add(
                    InputFindings.DoubtfulReading,
                    header,
                    $"amounts were read in {Names.Of(unit)}, but its name, a note or a cover sheet says {Names.Of(hinted)}. Set unit in input.files to settle it."
                );
            }
        }
    }

    private static bool IsNamedAsData(string name) =>
        Path.GetExtension(name).ToUpperInvariant()
            is ".CSV"
                or ".TSV"
                or ".XLS"
                or ".XLSX"
                or ".XLSM"
                or ".XLSB"
                or ".ODS"
                or ".NUMBERS"
                or ".PARQUET"
                or ".ZIP"
                or ".GZ"
                or ".TGZ"
                or ".7Z"
                or ".ZST"
                or ".BZ2"
                or ".XZ";
}
