namespace Keepscore.Support;

/// <summary>Pieces of the generated docs pages.</summary>
public static class Markdown
{
    /// <summary>A table, without a line end after its last row.</summary>
    public static string Table(string[] header, IEnumerable<string[]> rows)
    {
        static string Line(string[] cells) =>
            $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal).Replace("*", "\\*", StringComparison.Ordinal)))} |";
        return string.Join('\n', [Line(header), "|" + string.Concat(header.Select(_ => "---|")), .. rows.Select(Line)]);
    }
}
