using CsCheck;

namespace Keepscore.Support;

/// <summary>Runs a property on the same cases every time. CsCheck's own seed fixes only the first.</summary>
public static class Seeded
{
    public static void ForAll<T>(this Gen<T> cases, Action<T> property, int count = 100)
    {
        var random = new PCG(1, 1);
        for (int i = 0; i < count; i++)
        {
            property(cases.Generate(random, null, out _));
        }
    }
}
