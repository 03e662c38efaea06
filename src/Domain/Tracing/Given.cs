namespace Keepscore.Domain;

/// <summary>The inputs of formulas, each marked with where it came from.</summary>
internal static class Given
{
    /// <summary>A setting, which is unknown where it was left to its default rule.</summary>
    /// <param name="property">Its property of <see cref="Assumptions"/>, by <c>nameof</c>.</param>
    public static Term Setting(string property, double? value) =>
        new(value ?? double.NaN, Tracing.IsOn ? SettingTrace(property, value) : null);

    /// <summary>A setting that is a choice or a list.</summary>
    public static Traced<T> Choice<T>(string property, T value) =>
        new(value, Tracing.IsOn ? SettingTrace(property, value) : null);

    /// <summary>An amount in the entity's rows of an exhibit.</summary>
    public static Term Filed(string name, double? amount, Exhibit exhibit, int year, LineCode line) =>
        new(amount ?? double.NaN, Tracing.IsOn ? FiledTrace(name, amount, exhibit, year, line) : null);

    /// <summary>The entity's rows of an exhibit as a whole, such as a triangle.</summary>
    public static Trace? Rows(string name, Exhibit exhibit, int year, LineCode line) =>
        Tracing.IsOn ? new InputTrace($"{name}[{line}, {year}]", "", new FilingOrigin(exhibit, year, line)) : null;

    /// <summary>A figure that comes with the program.</summary>
    public static Term BuiltIn(string name, double value, string source) =>
        new(value, Tracing.IsOn ? new InputTrace(name, value, new OtherOrigin(source)) : null);

    private static InputTrace FiledTrace(string name, double? amount, Exhibit exhibit, int year, LineCode line)
    {
        string which = line.IsTotal && exhibit != Exhibit.Statement ? $"all lines, {year}" : $"{year}";
        return new($"{name}[{which}]", amount, new FilingOrigin(exhibit, year, line)) { Line = line };
    }

    private static InputTrace SettingTrace(string property, object? value)
    {
        string key = Names.Snake(property);
        return new(key, value, new SettingOrigin(key, value));
    }
}
