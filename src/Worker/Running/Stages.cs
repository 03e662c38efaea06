namespace Keepscore.Worker.Running;

/// <summary>Times a run's stages, and announces them.</summary>
internal sealed class Stages(IRunProgress progress, TimeProvider time)
{
    private readonly List<(string Key, long Start)> _stages = [];

    /// <summary>The seconds of each stage so far, and their total.</summary>
    public Dictionary<string, double> Timings
    {
        get
        {
            long now = time.GetTimestamp();
            var timings = new Dictionary<string, double>();
            for (int i = 0; i < _stages.Count; i++)
            {
                long end = i + 1 < _stages.Count ? _stages[i + 1].Start : now;
                timings[_stages[i].Key] = Seconds(_stages[i].Start, end);
            }

            timings["total"] = Seconds(_stages[0].Start, now);
            return timings;
        }
    }

    /// <param name="key">The stage's name in run.json.</param>
    /// <param name="doing">Its name for the user.</param>
    public void Begin(string key, string doing, long steps)
    {
        _stages.Add((key, time.GetTimestamp()));
        progress.Begin(doing, steps);
    }

    public void Advance(long steps) => progress.Advance(steps);

    public void Step() => progress.Advance(1);

    private double Seconds(long from, long to) => Math.Round(time.GetElapsedTime(from, to).TotalSeconds, 3);
}
