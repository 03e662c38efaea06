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
        where T : struct, Enum =>
        Array.IndexOf(Cache<T>.Names, name) is var place and >= 0
            ? System.Runtime.CompilerServices.Unsafe.BitCast<int, T>(place)
            : null;

    public static int Ordinal<T>(T value)
        where T : struct, Enum => System.Runtime.CompilerServices.Unsafe.BitCast<T, int>(value);

    private static class Cache<T>
        where T : struct, Enum
    {
        public static readonly string[] Names = Array.ConvertAll(Enum.GetNames<T>(), Snake);
    }
}
