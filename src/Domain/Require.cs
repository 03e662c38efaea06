using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>Checks what a library user hands in, so that a slip fails aloud instead of giving a plausible figure.</summary>
internal static class Require
{
    public static void Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentException($"{name} must be a finite number.", name);
        }
    }

    public static void Within(
        double value,
        double least,
        double most,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        Finite(value, name);
        if (value >= least && value <= most)
        {
            return;
        }

        string range = most == double.MaxValue ? $"at least {Shown(least)}" : $"from {Shown(least)} to {Shown(most)}";
        bool looksLikePercent = most <= 2 && value / 100 >= least && value / 100 <= most;
        string hint = looksLikePercent ? $" Rates are fractions: {Shown(value)}% is {Shown(value / 100)}." : "";
        throw new ArgumentException($"{name} is {Shown(value)}, and must be {range}.{hint}", name);
    }

    public static void Yield(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(value, -0.5, 0.99, name);

    /// <summary>Holds each property that is marked as a setting to the bounds that the mark declares.</summary>
    public static void SettingsInRange(object settings)
    {
        foreach (PropertyInfo property in settings.GetType().GetProperties())
        {
            if (property.GetCustomAttribute<SettingAttribute>() is { } declared)
            {
                SettingInRange(property.GetValue(settings), declared, property.Name);
            }
        }
    }

    private static void SettingInRange(object? value, SettingAttribute declared, string name)
    {
        if (value is double number)
        {
            Within(number, declared.Min, declared.Max, name);
        }
        else if (value is Enum choice && !Enum.IsDefined(choice.GetType(), choice))
        {
            throw new ArgumentException($"{name} is {choice}, which is none of its choices.", name);
        }
        else if (value is IReadOnlyList<double> numbers)
        {
            foreach (double item in numbers)
            {
                Within(item, declared.Min, declared.Max, name);
            }

            if (declared.IsPattern && numbers.Sum() <= 0)
            {
                throw new ArgumentException($"{name} must have a positive sum.", name);
            }
        }
    }

    private static string Shown(double number) => number.ToString("G6", CultureInfo.InvariantCulture);
}
