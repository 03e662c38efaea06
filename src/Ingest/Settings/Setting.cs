using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using Keepscore.Domain;

namespace Keepscore.Ingest.Settings;

/// <summary>One property that is marked as a setting.</summary>
internal sealed record Setting(string Key, PropertyInfo Property, SettingAttribute Declared)
{
    private static readonly ConcurrentDictionary<Type, Setting[]> ByRecord = [];

    /// <summary>The type of the value, where there is one.</summary>
    public Type Type => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    /// <summary>For a list of sections, the record that each one is.</summary>
    public Type? Section => Type.GenericTypeArguments is [var item] && Of(item).Count > 0 ? item : null;

    public bool IsRequired => Property.IsDefined(typeof(RequiredMemberAttribute));

    public object? Default => Property.GetValue(Activator.CreateInstance(Property.DeclaringType!));

    public IEnumerable<string> Choices => Enum.GetNames(Type).Select(Names.Snake);

    /// <summary>The values that are accepted, in words.</summary>
    public string Accepts =>
        Type switch
        {
            { IsEnum: true } => "one of " + string.Join(", ", Choices),
            var type when type == typeof(double) => "a number" + Range,
            var type when type == typeof(int) => "a whole number" + Range,
            var type when type == typeof(bool) => "true or false",
            var type when type == typeof(string) => "text",
            var type when type == typeof(IReadOnlyList<double>) => "a list of numbers"
                + Range
                + (Declared.IsPattern ? " with a positive sum" : ""),
            _ => Section is null ? "an object of names and text" : "a list of objects",
        };

    private string Range =>
        (Declared.Min > double.MinValue, Declared.Max < double.MaxValue) switch
        {
            (true, true) => FormattableString.Invariant($" from {Declared.Min:G6} to {Declared.Max:G6}"),
            (true, false) => FormattableString.Invariant($" from {Declared.Min:G6} up"),
            (false, true) => FormattableString.Invariant($" up to {Declared.Max:G6}"),
            _ => "",
        };

    /// <summary>The settings of a record, in the order of their declaration.</summary>
    public static IReadOnlyList<Setting> Of(Type record) =>
        ByRecord.GetOrAdd(record, static type =>
            [
                .. from property in type.GetProperties()
                let declared = property.GetCustomAttribute<SettingAttribute>()
                where declared is not null
                select new Setting(Names.Snake(property.Name), property, declared),
            ]
        );
}
