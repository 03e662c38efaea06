namespace Keepscore.Domain;

/// <summary>
/// Makes a property a setting, whose key is its name in snake_case. The settings reader, run.json and
/// the docs all go by this one declaration. The bounds apply to a number, or to each number of a list.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SettingAttribute(string meaning) : Attribute
{
    public string Meaning { get; } = meaning;

    public double Min { get; init; } = double.MinValue;

    public double Max { get; init; } = double.MaxValue;

    /// <summary>Whether the setting may be overridden for a line.</summary>
    public bool ByLine { get; init; }

    /// <summary>Whether a list is a payment pattern, which must have a positive sum.</summary>
    public bool IsPattern { get; init; }
}
