namespace Keepscore.Domain;

internal enum EntityType
{
    Company,
    Group,
    Industry,
}

/// <summary>Whoever a result is for: a company, a group of companies, or the industry.</summary>
/// <param name="Id">A company code, G plus a group code, or INDUSTRY.</param>
internal sealed record Entity(string Id, EntityType Type, string? Name)
{
    public static Entity Industry { get; } = new("INDUSTRY", EntityType.Industry, "Industry");

    /// <summary>Whether a company's code already stands for a group of insurers, as many in the CAS database do.</summary>
    public bool FilesAsGroup { get; init; }

    /// <summary>The id of the group that a company belonged to in its latest statement.</summary>
    public string? LatestGroup { get; init; }

    public static string GroupId(string groupCode) => "G" + groupCode;
}

/// <summary>A result with the key that most tables have.</summary>
internal readonly record struct Row<T>(string Entity, int Year, LineCode Line, T Value);
