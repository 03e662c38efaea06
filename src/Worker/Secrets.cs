using System.CommandLine;
using System.Text.RegularExpressions;
using Keepscore.Report.Postgres;

namespace Keepscore.Worker;

/// <summary>Keeps a password that stands in the wrong place on the command line out of the complaint about it.</summary>
internal static partial class Secrets
{
    private const string Hidden = "(hidden)";

    public static string Hide(string message, ParseResult arguments)
    {
        string[] words = [.. arguments.Tokens.Select(token => token.Value)];
        for (int i = 0; i < words.Length; i++)
        {
            string word = words[i];
            Match joined = OptionWithValue().Match(word);
            bool followsSecretOption = i > 0 && SecretOption().IsMatch(words[i - 1]) && !word.StartsWith('-');
            if (
                joined.Success
                && (SecretOption().IsMatch(joined.Groups["option"].Value) || ConnectionText.HoldsPassword(word))
            )
            {
                message = message.Replace(word, joined.Groups["option"].Value + Hidden, StringComparison.Ordinal);
            }
            else if (ConnectionText.HoldsPassword(word))
            {
                message = message.Replace(word, Hidden, StringComparison.Ordinal);
            }
            else if (followsSecretOption)
            {
                message = message.Replace($"'{word}'", Hidden, StringComparison.Ordinal);
            }
        }

        return message;
    }

    [GeneratedRegex(@"^(?<option>--?[\w-]+[=:])")]
    private static partial Regex OptionWithValue();

    [GeneratedRegex(@"^--?[\w-]*(pass|pwd|post|pg|conn|hook)[\w-]*[=:]?$", RegexOptions.IgnoreCase)]
    private static partial Regex SecretOption();
}
