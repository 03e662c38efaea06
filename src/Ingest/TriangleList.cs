using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest;

/// <summary>Reads a CSV file that names triangles by its columns company_code and line.</summary>
internal static class TriangleList
{
    /// <exception cref="InputException">The file cannot be read, or is no such list.</exception>
    public static HashSet<(string Company, LineCode Line)> Read(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            using var sheet = new TextSheet(path, file, null, ',', oneLineRows: true, () => { });
            return Read(sheet);
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or ArgumentException or Files.FileRefusal)
        {
            throw new InputException($"{path} cannot be read as a list of triangles: {problem.Message}");
        }
    }

    private static HashSet<(string Company, LineCode Line)> Read(Sheet sheet)
    {
        string[] header = sheet.Next() ? sheet.Texts() : [];
        int companyColumn = Array.FindIndex(header, name =>
            name.Equals("company_code", StringComparison.OrdinalIgnoreCase)
        );
        int lineColumn = Array.FindIndex(header, name => name.Equals("line", StringComparison.OrdinalIgnoreCase));
        if (companyColumn < 0 || lineColumn < 0)
        {
            throw new InputException($"{sheet.Name} must begin with a header that has company_code and line.");
        }

        HashSet<(string, LineCode)> triangles = [];
        while (sheet.Next())
        {
            if (sheet.IsBlankFrom(0))
            {
                continue;
            }

            string code = sheet.Text(companyColumn);
            string name = sheet.Text(lineColumn);
            string place = $"{sheet.Name}, row {sheet.Row}";
            string company = Codes.Company(code)
                ?? throw new InputException($"{place}: '{code}' is not a company code.");
            LineCode line = LineNames.Parse(name) ?? throw new InputException($"{place}: '{name}' is not a line.");
            triangles.Add((company, line.ScheduleP));
        }

        return triangles;
    }
}
