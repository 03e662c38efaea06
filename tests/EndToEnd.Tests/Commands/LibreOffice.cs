using System.Diagnostics;
using System.IO.Compression;
using System.Xml.Linq;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>Recalculates workbooks in a spreadsheet that shares no code with keepscore.</summary>
internal static class LibreOffice
{
    // It takes only so many files on one command line.
    private const int MostFiles = 200;

    private static readonly XNamespace Sheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /// <summary>The rows of each workbook's first sheet. The results stored in it are wiped first, so that none can be copied.</summary>
    public static Dictionary<string, string[][]> Recalculate(string folder)
    {
        const string TabsWithFullPrecision = "csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,false,false";
        string[] books = Directory.GetFiles(folder, "*.xlsx");
        foreach (string book in books)
        {
            Edit(book, "sheet1", sheet =>
                sheet.Descendants(Sheet + "f").SelectMany(formula => formula.ElementsAfterSelf()).Remove()
            );
        }

        foreach (string[] some in books.Chunk(MostFiles))
        {
            string profile = $"-env:UserInstallation={new Uri(Path.Combine(folder, "profile"))}";
            var start = new ProcessStartInfo(
                "soffice",
                [profile, "--headless", "--convert-to", TabsWithFullPrecision, "--outdir", folder, .. some]
            )
            {
                RedirectStandardOutput = true,
            };
            using Process office = Process.Start(start)!;
            office.StandardOutput.ReadToEnd();
            office.WaitForExit();
        }

        return books.ToDictionary(
            book => book,
            book =>
                File.ReadLines(Path.ChangeExtension(book, "csv"))
                    .Select(row => row.Replace("\"", "").Split('\t'))
                    .ToArray()
        );
    }

    /// <summary>Types a number into the input cell of this name.</summary>
    public static void SetInput(string book, string name, double value) => Edit(book, "sheet2", sheet =>
        {
            XElement row = Assert.Single(sheet.Descendants(Sheet + "row"), row => row.Elements().First().Value == name);
            row.Elements().ElementAt(1).SetElementValue(Sheet + "v", value);
        });

    private static void Edit(string book, string sheet, Action<XDocument> change)
    {
        using ZipArchive zip = ZipFile.Open(book, ZipArchiveMode.Update);
        using Stream part = zip.GetEntry($"xl/worksheets/{sheet}.xml")!.Open();
        var document = XDocument.Load(part);
        change(document);
        part.SetLength(0);
        document.Save(part, SaveOptions.DisableFormatting);
    }
}
