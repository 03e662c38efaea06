using System.Text.RegularExpressions;

namespace Keepscore.Compute.Explaining;

/// <summary>Reads the source text of a formula, as the compiler recorded it.</summary>
internal static partial class Formula
{
    /// <summary>The values that a formula names, each as a variable and the members read from it.</summary>
    public static IEnumerable<string[]> Paths(string formula) =>
        Value().Matches(Plain(formula)).Select(match => match.Value).Distinct().Select(path => path.Split('.'));

    /// <summary>The members and their formulas, if the formula does nothing but fill in a new object.</summary>
    public static IEnumerable<(string Member, string Formula)> Members(string formula) =>
        Member().Matches(formula).Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    /// <summary>The formula in the names that users know.</summary>
    public static string Readable(string formula) =>
        Word()
            .Replace(Plain(formula), word => Names.Snake(word.Value.Replace("McC", "Mcc", StringComparison.Ordinal)))
            .Replace("??", "or else", StringComparison.Ordinal);

    // An item of this year's EVA sheet goes by its own name, and one of the opening sheet as a member of it.
    private static string Plain(string formula) =>
        Noise()
            .Replace(
                Item()
                    .Replace(formula, item =>
                        item.Groups[1].Value == "eva"
                            ? char.ToLowerInvariant(item.Groups[2].Value[0]) + item.Groups[2].Value[1..]
                            : $"{item.Groups[1].Value}.{item.Groups[2].Value}"
                    ),
                ""
            );

    [GeneratedRegex(@"\b(eva|opening)\[(\w+)\]")]
    private static partial Regex Item();

    [GeneratedRegex(@"\bMath\.|\.Value\b|(?<=\w)[?!](?=\.)|\bnew (?=[A-Z])|, (equityFlows, surplusChanges|work)(?=\))")]
    private static partial Regex Noise();

    [GeneratedRegex(@"(?<![\w.])[a-z]\w*(\.[A-Z]\w*)*")]
    private static partial Regex Value();

    [GeneratedRegex(@"^\s+(\w+) = (.+),\r?$", RegexOptions.Multiline)]
    private static partial Regex Member();

    [GeneratedRegex(@"\b[A-Za-z][A-Za-z0-9]*\b")]
    private static partial Regex Word();
}
