using Keepscore.Domain;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>What one part of a table, its name or a rule says of how to read it.</summary>
/// <param name="Source">Which part, in words.</param>
internal sealed record Clue<T>(T Value, string Source)
    where T : struct, Enum;

/// <summary>Weighs clues, so that none is overruled in silence.</summary>
internal static class Clue
{
    public const string Rule = "its rule in input.files";

    public static string Title(string text) => $"the title {Messages.Quote(text)}";

    public static string Name(string text) => $"the name {Messages.Quote(text)}";

    /// <summary>Follows the first clue, warns if another says otherwise, and records an inference unless it is a rule.</summary>
    /// <param name="clues">The surest first: a rule, then whatever stands nearest to the data.</param>
    public static T? Settle<T>(TableContext table, string setting, IReadOnlyList<Clue<T>> clues)
        where T : struct, Enum
    {
        if (clues.Count == 0)
        {
            return null;
        }

        Clue<T> followed = clues[0];
        Clue<T>? dissent = clues.FirstOrDefault(clue => !clue.Value.Equals(followed.Value));
        if (dissent is not null)
        {
            Disagree(
                table,
                setting,
                (Names.Of(followed.Value), followed.Source),
                (Names.Of(dissent.Value), dissent.Source)
            );
        }

        if (followed.Source != Rule)
        {
            table.Infer(new(setting, followed.Value, followed.Source, IsDoubtful: dissent is not null));
        }

        return followed.Value;
    }

    public static void Disagree(
        TableContext table,
        string setting,
        (string Value, string Source) followed,
        (string Value, string Source) other
    ) =>
        table.Report(
            InputFindings.ConflictingClues,
            $"{setting} was read as {followed.Value}, by {followed.Source}, but {other.Source} says {other.Value}. Correct whichever is wrong."
        );
}
