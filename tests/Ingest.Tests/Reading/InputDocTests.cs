using System.Text;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Tests;

public sealed class InputDocTests
{
    [Fact]
    public void The_page_of_columns_is_current()
    {
        var page = new StringBuilder(
            """
            # Input columns

            Every column of each [kind of input](inputs.md), with the other captions that stand for it. Required columns are bold.
            Case, spacing and punctuation do not count. This page is generated from the reader's own lists.

            """.ReplaceLineEndings("\n")
        );
        foreach (Schema schema in Schema.All.OrderBy(schema => schema.Kind))
        {
            page.Append(Table(schema));
        }

        GeneratedDoc.MustEqual("input-columns.md", page.ToString());
    }

    private static string Table(Schema schema)
    {
        var captions = new Captions(new Dictionary<string, string>());
        var synonyms = Synonyms
            .Common.Concat(Synonyms.ScheduleP)
            .Concat(Synonyms.Patterns)
            .SelectMany(synonym => synonym.Captions.Split('|'))
            .Distinct()
            .ToLookup(text => captions.Of(schema, new Caption(text))?.Column);
        string[] required =
        [
            .. schema.RequiredKeys.Select(Names.Of),
            .. schema.Required.Select(amount => schema.Amounts[amount]),
        ];
        var rows =
            from column in schema.Keys.Select(Names.Of).Concat(schema.Amounts)
            select $"| {(required.Contains(column) ? $"**{column}**" : column)} | {string.Join("; ", synonyms[column])} |\n";
        return $"\n## {char.ToUpperInvariant(schema.Title[0])}{schema.Title[1..]}\n\n| column | also |\n|---|---|\n{string.Concat(rows)}";
    }
}
