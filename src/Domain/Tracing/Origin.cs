namespace Keepscore.Domain;

/// <summary>Where an input came from.</summary>
internal abstract record Origin;

/// <summary>A setting. A null value is one that was left to its default rule.</summary>
internal sealed record SettingOrigin(string Key, object? Value) : Origin;

/// <summary>The rows of an exhibit that hold a line's business in a year, filed by the entity or its members.</summary>
internal sealed record FilingOrigin(Exhibit Exhibit, int Year, LineCode Line) : Origin;

/// <summary>Rows of a file that belong to no company, or without rows something built in.</summary>
internal sealed record OtherOrigin(string What, SourceRows? Rows = null) : Origin;

/// <summary>A setting of the whole run that shaped the filings before any formula read them.</summary>
internal sealed record RunSettingOrigin(string Property) : Origin;
