namespace Keepscore.Report.Text;

/// <summary>Prints sentences that may be longer than a terminal's line.</summary>
internal static class Paragraph
{
    private const int Width = 120;

    public static void Print(TextWriter output, string text, int indent = 0)
    {
        string rest = Cells.OneLine(text);
        int room = Width - indent;
        while (rest.Length > 0)
        {
            int space = rest.Length > room ? rest.LastIndexOf(' ', room) : -1;
            int end = space > 0 ? space : rest.Length;
            output.WriteLine(new string(' ', indent) + rest[..end]);
            rest = rest[end..].TrimStart();
        }
    }
}
