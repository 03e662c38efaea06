using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Keepscore.Support;

/// <summary>Waits for another process to get somewhere. The limit only ends a test that has hung.</summary>
public static class Eventually
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(4);

    public static async Task TrueAsync(
        Func<bool> condition,
        [CallerArgumentExpression(nameof(condition))] string what = ""
    )
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            await (clock.Elapsed < Limit ? Task.Delay(25) : throw new TimeoutException($"It never came true: {what}"));
        }
    }
}
