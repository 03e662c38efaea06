using System.Text.RegularExpressions;
using Keepscore.Domain;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>The part of the printed Schedule P that a title or a sheet's name says a table is, such as Part 2D.</summary>
/// <param name="Line">That of its letter and section, or the total for a summary.</param>
internal sealed partial record SchedulePart(int Number, LineCode? Line)
{
    public const string RestOfPartOne = "Part 1's losses, which Parts 2 to 4 give by age";

    /// <summary>What a table of it holds that is not read; null for Parts 2 to 4.</summary>
    public string? WhyNotRead =>
        Number switch
        {
            1 => RestOfPartOne,
            > 4 => $"Part {Number}, which holds counts or premiums",
            _ => null,
        };

    /// <param name="titles">The nearest first.</param>
    public static SchedulePart? In(string[] titles, string sheetName) =>
        titles.Append(sheetName.Split('/', '\\', '!')[^1]).Select(In).FirstOrDefault(part => part is not null);

    public static SchedulePart? In(string text)
    {
        if (
            !text.Contains("part", StringComparison.OrdinalIgnoreCase)
            || Name().Match(text) is not { Success: true } match
        )
        {
            return null;
        }

        string letter = match.Groups["letter"].Value.ToUpperInvariant();
        LineCode? line =
            letter.Length == 0
                ? LineCode.Total
                : LineCode.Find(letter + match.Groups["section"].Value) ?? LineCode.Find(letter);
        return new(match.Groups["part"].ValueSpan[0] - '0', line);
    }

    [GeneratedRegex(
        @"(?<![a-z])part[ _]?(?<part>[1-7])(?:(?<letter>[A-U])(?:(?:[\W_]*sec(?:tion|\.)?[ _]?|-)?(?<section>[12])(?![0-9]))?(?![a-z])|[\W_]*summary)",
        AnyCase
    )]
    private static partial Regex Name();
}
