using System.Reflection;
using System.Text;

namespace Keepscore.Report.Html;

/// <summary>The parts of the page that are the same in every run: the files under Page/, put into one document.</summary>
internal static class PageAssets
{
    private const string DataMark = "<!-- data -->";

    private static readonly Assembly Resources = typeof(PageAssets).Assembly;

    /// <summary>Writes all that comes before the data.</summary>
    public static void WriteOpening(Stream page) =>
        page.Write(
            Encoding.UTF8.GetBytes(
                Read("page.html")
                    .Split(DataMark)[0]
                    .Replace(
                        "<!-- styles -->",
                        $"<style>\n{string.Concat(Named(".css").Select(Read))}</style>",
                        StringComparison.Ordinal
                    )
                    .Replace("<!-- licence -->", Read("LICENSE.txt"), StringComparison.Ordinal)
            )
        );

    /// <summary>Writes the scripts, and the end of the document.</summary>
    public static void WriteClosing(Stream page)
    {
        // An import map of data: addresses lets the scripts stay modules in a file that has no neighbours.
        IEnumerable<string> modules = Named(".js")
            .Where(name => name.StartsWith("report/", StringComparison.Ordinal))
            .Select(name =>
                $"\"{name.Replace('\\', '/')}\": \"data:text/javascript;charset=utf-8;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(Read(name)))}\""
            );
        page.Write(
            Encoding.UTF8.GetBytes(
                $$"""
                <script>{{Read("chart.umd.min.js")}}</script>
                <script type="importmap">{ "imports": { {{string.Join(",\n", modules)}} } }</script>{{Read(
                        "page.html"
                    ).Split(DataMark)[1]}}
                """
            )
        );
    }

    private static IEnumerable<string> Named(string ending) =>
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
