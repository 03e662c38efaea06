using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Keepscore.Report.Files;

/// <summary>What keepscore's Excel workbooks have in common.</summary>
internal static class Workbook
{
    /// <summary>The format that keeps a name such as =Acme from turning into a formula when its cell is edited.</summary>
    public const string TextFormat = "@";

    /// <exception cref="OutputException">The file cannot be written. An earlier one of that name is then as it was.</exception>
    public static async Task SaveAsync(string path, Func<Spreadsheet, Task> addSheets)
    {
        string draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            await using (FileStream file = File.Create(draft))
            await using (Spreadsheet workbook = await Spreadsheet.CreateNewAsync(file))
            {
                await addSheets(workbook);
                await workbook.FinishAsync();
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            string cause = problem.Message.Replace(
                Path.GetFileName(draft),
                Path.GetFileName(path),
                StringComparison.Ordinal
            );
            throw new OutputException($"The workbook could not be saved as '{path}'. {cause}", problem);
        }
    }

    public static StyleId Formatted(this Spreadsheet workbook, string format) =>
        workbook.AddStyle(new() { Format = NumberFormat.Custom(format) });

    public static StyleId Heading(this Spreadsheet workbook) =>
        workbook.AddStyle(
            new()
            {
                Font = { Bold = true },
                Alignment = { WrapText = true },
                Border = { Bottom = { BorderStyle = BorderStyle.Thin } },
            }
        );

    /// <summary>One character that XML forbids, or a cell beyond Excel's limit, would make the whole workbook unreadable.</summary>
    public static string? Clean(string? text)
    {
        const int LongestCell = 32_000;
        return text is null
            ? null
            : string.Concat(
                text.Where(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter)).Take(LongestCell)
            );
    }
}
