using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Keepscore.Domain;

/// <summary>The snake_case names by which users know columns, settings and choices.</summary>
internal static class Names
{
    public static string Snake(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    public static string Of<T>(T value)
        where T : struct, Enum => Cache<T>.Names[Ordinal(value)];

    /// <summary>The names of an enum whose values count up from zero, in that order.</summary>
    public static IReadOnlyList<string> All<T>()
        where T : struct, Enum => Cache<T>.Names;

    /// <summary>The value of that name, or null if there is none.</summary>
    public static T? Find<T>(string name)
        where T : struct, Enum
    {
        int place = Array.IndexOf(Cache<T>.Names, name);
        return place < 0 ? null : Unsafe.BitCast<int, T>(place);
    }

    /// <summary>The place of a value in an array that has one entry for each.</summary>
    public static int Ordinal<T>(T value)
        where T : struct, Enum => Unsafe.BitCast<T, int>(value);

    private static class Cache<T>
        where T : struct, Enum
    {
        public static readonly string[] Names = Array.ConvertAll(Enum.GetNames<T>(), Snake);
    }
}
