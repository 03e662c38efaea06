using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Keepscore.Ingest.Sheets;

/// <summary>Finds the broken cells of an xlsx workbook.</summary>
internal static class XlsxErrors
{
    public static BrokenCells In(ZipArchive workbook)
    {
        var broken = new BrokenCells();
        var targets = Elements(workbook, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        foreach (
            XElement sheet in Elements(workbook, "xl/workbook.xml", "sheet")
                .Where(sheet => Attribute(sheet, "id").Length > 0)
        )
        {
            string target = targets[Attribute(sheet, "id")];
            using XmlReader cells = Open(workbook, target.StartsWith('/') ? target[1..] : $"xl/{target}");
            Scan(cells, Attribute(sheet, "name"), broken);
        }

        return broken;
    }

    private static void Scan(XmlReader xml, string sheet, BrokenCells broken)
    {
        int row = 0;
        int column = -1;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                if (!xml.IsEmptyElement && Fault(xml) is { } fault)
                {
                    broken.Add(sheet, row, column, fault);
                }
            }
        }
    }

    /// <summary>Reads to the end of a cell. A formula whose result is text may rightly be empty.</summary>
    private static string? Fault(XmlReader xml)
    {
        string? type = xml.GetAttribute("t");
        string? element = null;
        string? error = null;
        bool hasFormula = false;
        bool hasValue = false;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth; )
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            hasFormula |= element == "f";
            if (xml.NodeType == XmlNodeType.Text && element != "f")
            {
                hasValue = true;
                error = type == "e" ? xml.Value : null;
            }
        }

        if (type == "e")
        {
            return error is ['#', ..] and { Length: < 20 } ? error : "#ERROR!";
        }

        return hasFormula && !hasValue && type != "str" ? BrokenCells.Uncalculated : null;
    }

    private static int ColumnOf(string address)
    {
        int column = 0;
        for (int i = 0; i < address.Length && char.IsAsciiLetter(address[i]); i++)
        {
            column = (column * 26) + char.ToUpperInvariant(address[i]) - 'A' + 1;
        }

        return column - 1;
    }

    private static string Attribute(XElement element, string name) =>
        element.Attributes().First(attribute => attribute.Name.LocalName == name).Value;

    private static List<XElement> Elements(ZipArchive workbook, string part, string name)
    {
        using XmlReader xml = Open(workbook, part);
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static XmlReader Open(ZipArchive workbook, string part) =>
        XmlReader.Create(
            (
                workbook.Entries.FirstOrDefault(entry =>
                    entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase)
                ) ?? throw new InvalidDataException($"it lacks {part}")
            ).Open(),
            new XmlReaderSettings { CloseInput = true }
        );
}
