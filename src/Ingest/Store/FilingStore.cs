using Keepscore.Domain;
using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Store;

/// <summary>All the files' contents together, still packed. It is what a snapshot holds.</summary>
/// <param name="Companies">In their fixed order.</param>
/// <param name="Lines">The line that each line byte of a packed key stands for.</param>
/// <param name="LatestAccidentYears">By Schedule P line, the valuation year of rows that have no statement year.</param>
internal sealed record FilingStore(
    IReadOnlyList<PackedCompany> Companies,
    IReadOnlyList<LineCode> Lines,
    IReadOnlyDictionary<LineCode, int> LatestAccidentYears,
    IReadOnlyList<StrayRow> Strays,
    IReadOnlyList<SuppliedPattern> Patterns,
    IReadOnlyList<SuppliedRates> Rates,
    IReadOnlyList<Finding> Findings
)
{
    /// <summary>The code under which state pages' rows for a whole market are kept. No company can have it.</summary>
    public const string MarketTotals = "Industry total";

    /// <param name="files">In the order of their paths.</param>
    public static FilingStore Of(IReadOnlyList<FileContents> files, IEnumerable<Finding> otherFindings)
    {
        var companies = new Dictionary<string, PackedCompany>();
        foreach (PackedCompany company in files.SelectMany(file => file.Companies.Values))
        {
            if (!companies.TryAdd(company.Code, company))
            {
                companies[company.Code].Absorb(company);
            }
        }

        List<Finding> findings =
        [
            .. files.SelectMany(file => file.Log.Close(file.File.Path, new(file.File.Path, 0))),
            .. otherFindings,
        ];
        foreach (string group in files.SelectMany(file => file.Groups).Order(Codes.Order))
        {
            if (companies.Remove(Entity.GroupId(group), out PackedCompany? company))
            {
                findings.Add(
                    Messages.At(
                        InputFindings.ReservedCode,
                        new(company.Segments.FirstOrDefault().Table?.File, 0),
                        $"company {Messages.Quote(company.Code)} has the entity id of group {Messages.Quote(group)}, and is left out. Give it another code."
                    )
                );
            }
        }

        var log = new CappedFindings(Limits.FindingsPerFile * 2);
        IReadOnlyList<SuppliedPattern> patterns = files.Any(file => file.Patterns.Count > 0)
            ? PatternAssembly.Of(files, log)
            : [];
        IReadOnlyList<SuppliedRates> rates = files.Any(file => file.Rates.Count + file.Yields.Count > 0)
            ? RatesAssembly.Of(files, log)
            : [];
        return new(
            [
                .. companies
                    .Values.Where(company => company.Segments.Count > 0)
                    .OrderBy(company => company.Code, Codes.Order),
            ],
            LineCode.All,
            files
                .SelectMany(file => file.LatestAccidentYears)
                .GroupBy(latest => latest.Key)
                .ToDictionary(line => line.Key, line => line.Max(latest => latest.Value)),
            [.. files.SelectMany(file => file.Strays)],
            patterns,
            rates,
            [.. findings, .. log.Close("Patterns and rates")]
        );
    }

    public FilingSet ToFilingSet()
    {
        var byCode = Companies.ToDictionary(company => company.Code);
        var assembly = new CompanyAssembly(this);
        CompanyFilings? markets = byCode.TryGetValue(MarketTotals, out PackedCompany? totals)
            ? assembly.Of(totals)
            : null;
        return new([.. Companies.Select(company => company.Code).Except([MarketTotals])], code =>
            assembly.Of(byCode[code])
        )
        {
            MarketTotals = markets?.StatePages ?? [],
            Patterns = Patterns,
            Rates = Rates,
            Findings = [.. Findings, .. markets?.Findings.Select(finding => finding with { Entity = null }) ?? []],
        };
    }
}
