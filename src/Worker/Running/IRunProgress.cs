namespace Keepscore.Worker.Running;

/// <summary>Shows how far a run has come.</summary>
internal interface IRunProgress
{
    /// <summary>Ends the stage before, and begins one of so many steps.</summary>
    void Begin(string stage, long steps);

    /// <summary>May be called from any thread.</summary>
    void Advance(long steps);
}
