using System.Data;
using System.Globalization;
using Dapper;
using Keepscore.Domain;
using Keepscore.Report.Text;

namespace Keepscore.Report.Peers;

/// <summary>Finds the entity of a run that a user means by a code or a name.</summary>
internal sealed class EntityDirectory(IDbConnection run)
{
    private const int MostListed = 20;
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private readonly Dictionary<string, Entity> _entities = run.Query<(string Id, string Type, string? Name)>(
            "SELECT entity, entity_type, name FROM entities"
        )
        .ToDictionary(row => row.Id, row => new Entity(row.Id, Names.Find<EntityType>(row.Type)!.Value, row.Name));

    public Entity this[string id] => _entities[id];

    public static string Describe(Entity entity) =>
        Cells.OneLine(entity.Name is null ? entity.Id : $"{entity.Name} ({entity.Id})");

    /// <summary>A code wins over a whole name, and a whole name over one that has all the words.</summary>
    /// <exception cref="QueryException">None fits, or several do.</exception>
    public Entity Find(string codeOrName)
    {
        string text = codeOrName.Trim();
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        CompareInfo names = CultureInfo.InvariantCulture.CompareInfo;

        // A mistyped code must not find some other company by the digits in its name.
        bool isNumber = text.All(char.IsAsciiDigit);
        Func<Entity, bool>[] tests =
        [
            entity =>
                text.Length > 0
                && entity.Id.TrimStart('0').Equals(text.TrimStart('0'), StringComparison.OrdinalIgnoreCase),
            entity => names.Compare(entity.Name, text, Loosely) == 0,
            entity =>
                !isNumber && entity.Name is { } name && words.All(word => names.IndexOf(name, word, Loosely) >= 0),
        ];
        List<Entity> found = tests
            .Select(test => _entities.Values.Where(test).ToList())
            .FirstOrDefault(fits => fits.Count > 0)
            ?? throw new QueryException($"No company or group in this run has the code or name '{text}'.");
        if (found.Count > 1)
        {
            string[] lines = [$"'{text}' fits {found.Count} names. Give one of their codes:", .. Listed(found)];
            throw new QueryException(string.Join(Environment.NewLine + "  ", lines));
        }

        return found[0];
    }

    private static IEnumerable<string> Listed(List<Entity> entities) =>
        entities
            .Select(Describe)
            .Order(StringComparer.Ordinal)
            .Take(MostListed)
            .Concat(entities.Count > MostListed ? [$"and {entities.Count - MostListed} more"] : []);
}
