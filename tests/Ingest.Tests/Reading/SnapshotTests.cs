using System.Text;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Tests;

public sealed class SnapshotTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private readonly CompanyFilings[] _loadedFromFile;

    private readonly Inputs _read = Inputs.Read([
        .. new RandomForm(1).Files(KnownFilings.Of(1)),
        (
            "bad.csv",
            Encoding.UTF8.GetBytes(
                $"{Inputs.IeeHeader}\n86,2024,16,x,2,3,4\n86,2023,4,1,2,3,4\n86,2024,1,1,2,3,4\n,2024,4,1,2,3,4"
            )
        ),
        ("patterns.csv", "line,age,cumulative_paid,company_code\nA,1,0.5,86"u8.ToArray()),
        ("rates.csv", "year,average_yield,year_end_yield\n2024,0.04,0.03"u8.ToArray()),
    ]);

    public SnapshotTests()
    {
        using IDisposable file = FilingSnapshot.MoveToFile(_read.Reading, Stored);
        _loadedFromFile = [.. _read.Reading.Filings.Companies.Select(_read.Reading.Filings.Load)];
    }

    private string Stored => _folder.PathTo("filings.bin");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_snapshot_gives_the_filings_with_their_sources_and_findings()
    {
        FilingSet filings = FilingSnapshot.Open(Stored);
        CompanyFilings[] companies = [.. filings.Companies.Select(filings.Load)];
        Assert.Equal(KnownFilings.Lines(_read.Companies), KnownFilings.Lines(companies));
        Assert.Equal(_read.Findings, [.. filings.Findings, .. companies.SelectMany(company => company.Findings)]);
        Assert.Equal(_read["86"].Rejections, companies[0].Rejections);
        Assert.Equal(
            _read.Companies.SelectMany(company => company.Net).Select(row => row.Source),
            companies.SelectMany(company => company.Net).Select(row => row.Source)
        );
        Assert.Equal(_read.Companies[1].Triangles[0].Sources, companies[1].Triangles[0].Sources);
        Assert.Equal(_read.Reading.Filings.Rates, filings.Rates);
        Assert.True(
            filings.Patterns is [{ Company: "86", CumulativePaid: [.5], TailRate: null, Sources: [{ First: 2 }] }]
        );
    }

    [Fact]
    public void Companies_load_as_before_once_their_rows_have_moved_to_the_file()
    {
        Assert.Equal(KnownFilings.Lines(_read.Companies), KnownFilings.Lines(_loadedFromFile));
        Assert.Equal(_read["86"].Rejections, _loadedFromFile[0].Rejections);
    }

    [Fact]
    public void Any_damage_is_refused_with_a_message()
    {
        byte[] whole = File.ReadAllBytes(Stored);
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            byte[] damaged = round % 10 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            if (damaged.Length == whole.Length)
            {
                damaged[random.Next(whole.Length)] ^= (byte)random.Next(1, 256);
            }

            File.WriteAllBytes(Stored, damaged);
            Assert.Contains("filings.bin", Assert.Throws<InputException>(() => FilingSnapshot.Open(Stored)).Message);
        }
    }

    [Fact]
    public void A_newer_format_asks_for_an_upgrade()
    {
        File.WriteAllBytes(Stored, [.. "keepscore filings\n"u8, 2, 0, 0, 0]);
        Assert.Contains("Upgrade", Assert.Throws<InputException>(() => FilingSnapshot.Open(Stored)).Message);
    }
}
