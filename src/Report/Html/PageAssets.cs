using System.Reflection;
using System.Text;

namespace Keepscore.Report.Html;

/// <summary>The parts of the page that are the same in every run: the files under Page/, put into one document.</summary>
internal static class PageAssets
{
    private const string DataMark = "<!-- data -->";

    private static readonly Assembly Resources = typeof(PageAssets).Assembly;

    /// <summary>Writes all that comes before the data.</summary>
    public static void WriteOpening(Stream page)
    {
        string styles = string.Concat(NamesEndingIn(".css").Select(Read));
        string opening = Read("page.html")
            .Split(DataMark)[0]
            .Replace("<!-- styles -->", $"<style>\n{styles}</style>", StringComparison.Ordinal)
            .Replace("<!-- licence -->", Read("LICENSE.txt"), StringComparison.Ordinal);
        page.Write(Encoding.UTF8.GetBytes(opening));
    }

    /// <summary>Writes the scripts, and the end of the document.</summary>
    public static void WriteClosing(Stream page)
    {
        IEnumerable<string> modules = NamesEndingIn(".js")
            .Where(name => name.StartsWith("report/", StringComparison.Ordinal));
        string imports = string.Join(",\n", modules.Select(Import));
        string end = Read("page.html").Split(DataMark)[1];
        string closing = $$"""
            <script>{{Read("chart.umd.min.js")}}</script>
            <script type="importmap">{ "imports": { {{imports}} } }</script>{{end}}
            """;
        page.Write(Encoding.UTF8.GetBytes(closing));
    }

    // An import map of data: addresses lets the scripts stay modules in a file that has no neighbours.
    private static string Import(string module)
    {
        string name = module.Replace('\\', '/');
        string source = Convert.ToBase64String(Encoding.UTF8.GetBytes(Read(module)));
        return $"\"{name}\": \"data:text/javascript;charset=utf-8;base64,{source}\"";
    }

    private static IEnumerable<string> NamesEndingIn(string ending) =>
        Resources
            .GetManifestResourceNames()
            .Where(name => name.EndsWith(ending, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    private static string Read(string name)
    {
        using var reader = new StreamReader(Resources.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
