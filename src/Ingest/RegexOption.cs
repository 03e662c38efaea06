using System.Text.RegularExpressions;

namespace Keepscore.Ingest;

internal static class RegexOption
{
    /// <summary>For a regular expression that ignores case in the same way in every locale.</summary>
    public const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
}
