using Xunit;

namespace Keepscore.Support;

/// <summary>Holds a docs page to the declaration that it is generated from.</summary>
public static class GeneratedDoc
{
    /// <summary>Fails when the page is stale. With KEEPSCORE_UPDATE_DOCS=1 it rewrites the page first.</summary>
    public static void MustEqual(string page, string generated)
    {
        string path = Repository.PathTo("docs", page);
        if (Environment.GetEnvironmentVariable("KEEPSCORE_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, generated);
        }

        Assert.True(
            File.Exists(path) && File.ReadAllText(path) == generated,
            $"docs/{page} is stale. Run the tests with KEEPSCORE_UPDATE_DOCS=1 to rewrite it."
        );
    }
}
