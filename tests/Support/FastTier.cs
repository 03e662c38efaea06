namespace Keepscore.Support;

/// <summary>The tests that tests/fast.runsettings chooses, which must run on a machine that has only the SDK.</summary>
public static class FastTier
{
    /// <summary>Fails in the fast tier, even where what is needed is installed.</summary>
    public static void Refuse(string need)
    {
        if (Environment.GetEnvironmentVariable("KEEPSCORE_FAST_TIER") is not null)
        {
            throw new InvalidOperationException($"A test of the fast tier needs {need}. Mark it [Slow].");
        }
    }
}
